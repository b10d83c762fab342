package org.gridwork.faces;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.WebRoot;

/** A real Faces application whose pages the tests write. Each one starts when it is first needed. */
enum TestApplication {
    SERVER_STATE(Map.of()),
    CLIENT_STATE(Map.of("jakarta.faces.STATE_SAVING_METHOD", "client")),
    STATELESS(Map.of()),
    DEVELOPMENT(Map.of("jakarta.faces.PROJECT_STAGE", "Development"));

    private static final String RECORDS = FacesServer.isFaces("2.3") || FacesServer.isFaces("4.0")
            ? "<el-resolver>" + RecordProperties.class.getName() + "</el-resolver>"
            : "";

    private static final String FILTER = """
            <filter><filter-name>errors</filter-name><filter-class>org.gridwork.faces.ErrorPages</filter-class></filter>
            <filter-mapping><filter-name>errors</filter-name><url-pattern>/*</url-pattern></filter-mapping>""";

    private static final AtomicInteger PAGES = new AtomicInteger();

    private final Map<String, String> parameters;
    private WebRoot root;
    private FacesServer server;

    TestApplication(Map<String, String> parameters) {
        this.parameters = parameters;
    }

    FacesServer server() {
        if (server == null) {
            try {
                root = new WebRoot(Files.createTempDirectory(Path.of("target"), "webapp"))
                        .webXml(FILTER)
                        .facesConfig(
                                "<application><message-bundle>words</message-bundle>" + RECORDS + "</application>");
                Map<String, String> all = new HashMap<>(parameters);
                all.put("jakarta.faces.FACELETS_BUFFER_SIZE", "65536");
                // As many steps back as Mojarra allows.
                all.put("org.apache.myfaces.NUMBER_OF_SEQUENTIAL_VIEWS_IN_SESSION", "15");
                server = new FacesServer(root.folder(), "/app", 0, all);

            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return server;
    }

    /** Writes a file with the usual namespaces on its first element. */
    void write(String name, String content) {
        server();
        root.facelet(name, content);
    }

    void writeAsItIs(String name, String content) {
        server();
        root.write(name, content);
    }

    /** Publishes a new page with this body. */
    URI page(String locale, String body) {
        String name = "page" + PAGES.incrementAndGet() + ".xhtml";
        URI uri = server().uri().resolve(name);
        root.page(name, "locale='" + locale + "' transient='" + (this == STATELESS) + "'", body);
        return uri;
    }
}
