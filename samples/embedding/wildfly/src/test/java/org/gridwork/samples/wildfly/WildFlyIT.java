package org.gridwork.samples.wildfly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.gridwork.samples.testing.HostCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WildFlyIT {
    private static final Path HOME = Path.of(System.getProperty("wildfly.home"));

    @TempDir
    Path base;

    @Test
    void theWarSortsPagesEditsAndDeletes() throws Exception {
        Path configuration = Files.createDirectories(base.resolve("configuration"));
        for (File file : HOME.resolve("standalone/configuration").toFile().listFiles(File::isFile)) {
            Files.copy(file.toPath(), configuration.resolve(file.getName()));
        }
        Path deployments = Files.createDirectories(base.resolve("deployments"));
        Files.copy(Path.of("target/teas.war"), deployments.resolve("teas.war"));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }

        ProcessBuilder start = new ProcessBuilder(
                        "sh",
                        HOME.resolve("bin/standalone.sh").toString(),
                        "-b",
                        "127.0.0.1",
                        "-bmanagement",
                        "127.0.0.1",
                        "-Djboss.server.base.dir=" + base,
                        "-Djboss.http.port=" + port,
                        "-Djboss.https.port=0",
                        "-Djboss.management.http.port=0")
                .redirectErrorStream(true)
                .redirectOutput(new File("target/wildfly.log"));
        start.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process server = start.start();
        try {
            for (int i = 0;
                    i < 600
                            && server.isAlive()
                            && !Files.readString(Path.of("target/wildfly.log")).contains("WFLYSRV0025");
                    i++) {
                Thread.sleep(500);
            }
            assertThat(deployments.resolve("teas.war.deployed"))
                    .as("see target/wildfly.log")
                    .exists();
            HostCheck.sortPageEditAndDelete(URI.create("http://127.0.0.1:" + port + "/teas/index.xhtml"));
        } finally {
            server.descendants().forEach(ProcessHandle::destroy);
            server.waitFor(1, TimeUnit.MINUTES);
        }
    }
}
