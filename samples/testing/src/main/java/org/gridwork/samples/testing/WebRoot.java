package org.gridwork.samples.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that is laid out as a WAR file is, for a test to fill with pages and beans. */
public final class WebRoot {
    private static final String JAKARTA = " xmlns='https://jakarta.ee/xml/ns/jakartaee'";
    private static final String NAMESPACES =
            " xmlns='http://www.w3.org/1999/xhtml' xmlns:h='jakarta.faces.html' xmlns:f='jakarta.faces.core'"
                    + " xmlns:ui='jakarta.faces.facelets' xmlns:c='jakarta.tags.core' xmlns:pt='jakarta.faces.passthrough'"
                    + " xmlns:cc='jakarta.faces.composite' xmlns:my='jakarta.faces.composite/my' xmlns:p='primefaces' xmlns:g='gridwork'";

    private final Path folder;

    /** It starts with what switches CDI and Faces on. */
    public WebRoot(Path folder) {
        this.folder = folder;
        write("WEB-INF/beans.xml", "");
        facesConfig("");
        String name = AnyClass.class.getName().replace('.', '/') + ".class";
        try (InputStream in = requireNonNull(AnyClass.class.getResourceAsStream("/" + name))) {
            write("WEB-INF/classes/" + name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Weld 3 does not start for an application that has no class. */
    private interface AnyClass {}

    public Path folder() {
        return folder;
    }

    public WebRoot facesConfig(String content) {
        return write(
                "WEB-INF/faces-config.xml",
                "<faces-config" + JAKARTA + " version='4.0'>" + content + "</faces-config>");
    }

    public WebRoot webXml(String content) {
        return write("WEB-INF/web.xml", "<web-app" + JAKARTA + " version='6.0'>" + content + "</web-app>");
    }

    /** Writes a Facelet, with the usual namespaces on its first element. */
    public WebRoot facelet(String name, String content) {
        return write(name, content.replaceFirst("<[a-z:]+", "$0" + NAMESPACES));
    }

    /** Writes a whole page around a body. */
    public WebRoot page(String name, String viewAttributes, String body) {
        return facelet(
                name,
                "<!DOCTYPE html><html><f:view " + viewAttributes + "><h:head/><h:body>" + body
                        + "</h:body></f:view></html>");
    }

    public WebRoot write(String name, String content) {
        return write(name, content.getBytes(UTF_8));
    }

    private WebRoot write(String name, byte[] content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.write(folder.resolve(name), content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a class and those nested in it to {@code WEB-INF/classes}, where CDI finds beans. */
    public WebRoot addClass(Class<?> type) throws IOException {
        String name = type.getPackageName().replace('.', '/');
        Path classes = Files.createDirectories(folder.resolve("WEB-INF/classes").resolve(name));
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(home(type).resolve(name), type.getSimpleName() + "[.$]*")) {
            for (Path file : files) {
                Files.copy(file, classes.resolve(file.getFileName()));
            }
        }
        return this;
    }

    /** The jar or the folder that a class comes from. */
    public static Path home(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
