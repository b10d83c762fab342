package org.gridwork.samples.showcase;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gridwork.samples.server.FacesServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Serves the showcase from this module's folder. */
@CommandLine.Command(name = "showcase", footer = "The password is read from GRIDWORK_PASSWORD.")
public final class Showcase implements Callable<Integer> {
    @Option(names = "--port", description = "On loopback; 0 takes any free one. Default: 8080.")
    int port = 8080;

    @CommandLine.ArgGroup(exclusive = false, heading = "A table of your own:%n")
    @Nullable
    OwnTable own;

    @Option(names = "--help", usageHelp = true, description = "Shows this.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Showcase()).execute(arguments));
    }

    @Override
    public Integer call() {
        try {
            FacesServer server = start();
            System.out.println("The showcase is at " + server.uri() + (own == null ? "" : "own-table.xhtml")
                    + " (Ctrl+C stops it)");
            server.await();
            return 0;
        } catch (IOException | IllegalArgumentException e) {
            System.err.println(e.getMessage());
            return 1;
        }
    }

    static FacesServer start(String... arguments) throws IOException {
        return CommandLine.populateCommand(new Showcase(), arguments).start();
    }

    private FacesServer start() throws IOException {
        if (port < 0 || port > 65_535) {
            throw new IllegalArgumentException(port + " is no port. Give a number from 0 to 65535.");
        }
        if (own != null) {
            own.connect();
        }
        FacesServer server = new FacesServer(
                Path.of("src/main/webapp"), "", port, Map.of("jakarta.faces.FACELETS_SKIP_COMMENTS", "true"));
        if (own != null) {
            server.publish("own", own);
        }
        return server;
    }
}
