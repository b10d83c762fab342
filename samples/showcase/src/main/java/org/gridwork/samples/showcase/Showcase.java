package org.gridwork.samples.showcase;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.gridwork.samples.server.FacesServer;

/** Serves the showcase from this module's folder. */
public final class Showcase {
    private Showcase() {}

    /** The one argument is the port; 0 takes any free one. */
    public static void main(String[] arguments) {
        String port = arguments.length == 0 ? "8080" : arguments[0];
        if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 65_535) {
            System.err.println("'" + port + "' is no port. Give a number from 0 to 65535.");
            System.exit(2);
        }
        try {
            FacesServer server = start(Integer.parseInt(port));
            System.out.println("The showcase is at " + server.uri() + " (Ctrl+C stops it)");
            server.await();
        } catch (IOException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    static FacesServer start(int port) throws IOException {
        return new FacesServer(
                Path.of("src/main/webapp"), "", port, Map.of("jakarta.faces.FACELETS_SKIP_COMMENTS", "true"));
    }
}
