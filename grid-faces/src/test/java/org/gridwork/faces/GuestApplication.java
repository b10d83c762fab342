package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.data.RowSource;
import org.gridwork.samples.server.FacesServer;

/** The packaged jars in the WEB-INF/lib of an application that has nothing else, in JVMs that have only a server. */
final class GuestApplication implements AutoCloseable {
    private static final Pattern SERVER = Pattern.compile(
            ".*[/\\\\](org[/\\\\](apache[/\\\\]tomcat|jboss|glassfish)|jakarta[/\\\\](?!validation|persistence)\\w+|h2database)[/\\\\].*");

    private final Path root;
    private final List<Process> nodes = new ArrayList<>();

    /** It has one bean, and one page with this content in a form. */
    GuestApplication(Path root, Class<?> bean, String viewAttributes, String content) throws Exception {
        this.root = root;
        Path lib = Files.createDirectories(root.resolve("WEB-INF/lib"));
        for (Path jar : List.of(home(RowSource.class), home(DataGrid.class))) {
            assertThat(jar).isRegularFile().hasExtension("jar");
            Files.copy(jar, lib.resolve(jar.getFileName()));
        }
        String folder = bean.getPackageName().replace('.', '/');
        Path classes = Files.createDirectories(root.resolve("WEB-INF/classes").resolve(folder));
        for (File file : home(bean)
                .resolve(folder)
                .toFile()
                .listFiles((parent, name) -> name.startsWith(bean.getSimpleName()))) {
            Files.copy(file.toPath(), classes.resolve(file.getName()));
        }
        Files.writeString(root.resolve("WEB-INF/beans.xml"), "");
        Files.writeString(root.resolve("WEB-INF/faces-config.xml"), TestApplication.FACES_CONFIG);
        Files.writeString(
                root.resolve("index.xhtml"),
                "<!DOCTYPE html><html xmlns='http://www.w3.org/1999/xhtml' xmlns:h='jakarta.faces.html' xmlns:f='jakarta.faces.core' xmlns:g='gridwork'>"
                        + "<f:view locale='en_US' " + viewAttributes + "><h:head/><h:body><h:form>" + content
                        + "</h:form></h:body></f:view></html>");
    }

    private static Path home(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    /** Starts one more process with a system property, and gives the page's address there. */
    URI start(String property) throws Exception {
        String classPath = Stream.concat(
                        Stream.of(home(FacesServer.class).toString()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(SERVER.asMatchPredicate()))
                .collect(Collectors.joining(File.pathSeparator));
        Process node = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-D" + property,
                        "-cp",
                        classPath,
                        FacesServer.class.getName(),
                        root.toString())
                .redirectError(ProcessBuilder.Redirect.appendTo(new File("target/guest.log")))
                .start();
        nodes.add(node);
        String address = node.inputReader().readLine();
        assertThat(address).as("the server's address; see target/guest.log").isNotNull();
        return URI.create(address + "index.xhtml");
    }

    @Override
    public void close() throws InterruptedException {
        for (Process node : nodes) {
            node.destroy();
            node.waitFor(1, TimeUnit.MINUTES);
        }
    }
}
