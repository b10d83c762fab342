package org.gridwork.faces;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.gridwork.samples.server.FacesServer;

/** A real Faces application whose pages the tests write. Each one starts when it is first needed. */
enum TestApplication {
    SERVER_STATE(Map.of()),
    CLIENT_STATE(Map.of("jakarta.faces.STATE_SAVING_METHOD", "client")),
    STATELESS(Map.of()),
    DEVELOPMENT(Map.of("jakarta.faces.PROJECT_STAGE", "Development"));

    static final String FACES_CONFIG = "<faces-config xmlns='https://jakarta.ee/xml/ns/jakartaee' version='4.0'/>";

    private static final AtomicInteger PAGES = new AtomicInteger();

    private final Map<String, String> parameters;
    private Path root;
    private FacesServer server;

    TestApplication(Map<String, String> parameters) {
        this.parameters = parameters;
    }

    FacesServer server() {
        if (server == null) {
            try {
                root = Files.createTempDirectory(Path.of("target"), "webapp");
                write("WEB-INF/beans.xml", "");
                Files.writeString(
                        root.resolve("WEB-INF/faces-config.xml"),
                        FACES_CONFIG.replace(
                                "/>",
                                "><application><message-bundle>words</message-bundle></application></faces-config>"));
                server = new FacesServer(root, "/app", 0, parameters);

            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return server;
    }

    /** Writes a file with the usual namespaces on its first element. */
    void write(String name, String content) {
        String namespaces =
                " xmlns='http://www.w3.org/1999/xhtml' xmlns:h='jakarta.faces.html' xmlns:f='jakarta.faces.core'"
                        + " xmlns:ui='jakarta.faces.facelets' xmlns:c='jakarta.tags.core' xmlns:pt='jakarta.faces.passthrough'"
                        + " xmlns:cc='jakarta.faces.composite' xmlns:my='jakarta.faces.composite/my' xmlns:g='gridwork'";
        try {
            Files.createDirectories(root.resolve(name).getParent());
            Files.writeString(root.resolve(name), content.replaceFirst("<[a-z:]+", "$0" + namespaces));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Publishes a new page with this body. */
    URI page(String locale, String body) {
        String name = "page" + PAGES.incrementAndGet() + ".xhtml";
        URI uri = server().uri().resolve(name);
        write(
                name,
                "<!DOCTYPE html><html><f:view locale='" + locale + "' transient='" + (this == STATELESS)
                        + "'><h:head/><h:body>" + body + "</h:body></f:view></html>");
        return uri;
    }
}
