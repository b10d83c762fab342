package org.gridwork.samples.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gridwork.samples.server.FacesServer;

/** The application that serves the benchmarks' pages, in the Production stage. */
final class Site implements AutoCloseable {
    private static final Path ROOT = Path.of("target/webapp");
    private static final String JAKARTA = " xmlns='https://jakarta.ee/xml/ns/jakartaee'";

    private final FacesServer server;
    private int pages;

    Site() throws IOException {
        Files.createDirectories(ROOT.resolve("WEB-INF"));
        write("WEB-INF/beans.xml", "");
        write(
                "WEB-INF/web.xml",
                "<web-app" + JAKARTA + " version='6.0'><listener><listener-class>" + Meter.class.getName()
                        + "</listener-class></listener></web-app>");
        write(
                "WEB-INF/faces-config.xml",
                "<faces-config" + JAKARTA
                        + " version='4.0'><component><component-type>floor</component-type><component-class>"
                        + Floor.class.getName() + "</component-class></component></faces-config>");
        write(
                "WEB-INF/floor.taglib.xml",
                "<facelet-taglib" + JAKARTA
                        + " version='4.0'><namespace>floor</namespace><tag><tag-name>table</tag-name><component><component-type>floor</component-type></component></tag></facelet-taglib>");
        server = new FacesServer(
                ROOT,
                "",
                0,
                Map.of(
                        "jakarta.faces.PROJECT_STAGE",
                        "Production",
                        // PrimeFaces would add these to every page.
                        "primefaces.THEME",
                        "none",
                        "primefaces.PRIME_ICONS",
                        "false",
                        "jakarta.faces.FACELETS_LIBRARIES",
                        "/WEB-INF/floor.taglib.xml"));
    }

    private static void write(String name, String content) {
        try {
            Files.writeString(ROOT.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A new page with this content in a form. */
    URI page(String content) {
        return page("", content);
    }

    URI page(String viewAttributes, String content) {
        String name = "page" + ++pages + ".xhtml";
        write(
                name,
                "<!DOCTYPE html><html xmlns='http://www.w3.org/1999/xhtml' xmlns:h='jakarta.faces.html' xmlns:f='jakarta.faces.core' xmlns:ui='jakarta.faces.facelets' xmlns:p='primefaces' xmlns:g='gridwork' xmlns:floor='floor'>"
                        + "<f:view locale='en_US' " + viewAttributes + "><h:head/><h:body><h:form id='f'>" + content
                        + "</h:form></h:body></f:view></html>");
        return server.uri().resolve(name);
    }

    void publish(String name, Object bean) {
        server.publish(name, bean);
    }

    @Override
    public void close() {
        server.close();
    }
}
