package org.gridwork.samples.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridwork.samples.server.FacesServer;

/** Runs the benchmark that the one argument names. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        try (FacesServer server = new FacesServer(
                Path.of("src/main/webapp"), "", 0, Map.of("jakarta.faces.PROJECT_STAGE", "Production"))) {
            switch (arguments.length == 0 ? "" : arguments[0]) {
                case "database" -> new LargeTables(server).farEnd();
                case "export" -> new LargeTables(server).export();
                default -> System.err.println("Give -Dargs=database");
            }
        }
    }

    static double median(List<Double> samples) {
        return samples.stream().sorted().toList().get(samples.size() / 2);
    }
}
