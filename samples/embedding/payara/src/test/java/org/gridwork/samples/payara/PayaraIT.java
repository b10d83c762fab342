package org.gridwork.samples.payara;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.gridwork.samples.testing.HostCheck;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PayaraIT {
    private static final Path SERVER = Path.of("target/dependency/payara-micro.jar");
    private static final Path LOG = Path.of("target/payara.log");

    @TempDir
    Path base;

    /** The server's own configuration, changed so that nothing listens beyond the loopback address. */
    private Path loopbackDomain(int port) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(SERVER)) {
            Document domain =
                    Jsoup.parse(Files.readString(jar.getPath("MICRO-INF/domain/domain.xml")), Parser.xmlParser());
            domain.select("network-listener, jmx-connector").attr("address", "127.0.0.1");
            domain.expectFirst("network-listener[name=http-listener]").attr("port", String.valueOf(port));
            // In spite of --nohazelcast, the data grid would start, and listen on every address.
            domain.expectFirst("hazelcast-config-specific-configuration").attr("enabled", "false");
            domain.expectFirst("hazelcast-runtime-configuration").attr("interface", "127.0.0.1");
            // The default data source would start an H2 server on every address.
            domain.expectFirst("jdbc-connection-pool > property[name=URL]")
                    .attr("value", "jdbc:h2:mem:teas;DB_CLOSE_DELAY=-1");
            return Files.writeString(base.resolve("domain.xml"), domain.outerHtml());
        }
    }

    @Test
    void theWarSortsPagesEditsAndDeletes() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + base,
                        "-Dhazelcast.socket.bind.any=false",
                        "-jar",
                        SERVER.toString(),
                        "--nocluster",
                        "--nohazelcast",
                        "--disablephonehome",
                        "--domainconfig",
                        loopbackDomain(port).toString(),
                        "--deploy",
                        "../wildfly/target/teas.war")
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        try {
            for (int i = 0;
                    i < 600 && server.isAlive() && !Files.readString(LOG).contains(" ready in ");
                    i++) {
                Thread.sleep(500);
            }
            assertThat(LOG).content().contains("teas was successfully deployed").doesNotContain("Data Grid Status");
            HostCheck.sortPageEditAndDelete(URI.create("http://127.0.0.1:" + port + "/teas/index.xhtml"));
        } finally {
            server.destroy();
            if (!server.waitFor(1, TimeUnit.MINUTES)) {
                server.destroyForcibly();
            }
        }
    }
}
