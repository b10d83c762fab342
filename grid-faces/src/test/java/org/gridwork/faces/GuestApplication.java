package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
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
import org.gridwork.samples.testing.WebRoot;

/** The packaged jars in an application that has nothing else, in JVMs that have only a server. */
final class GuestApplication implements AutoCloseable {
    private static final Pattern SERVER = Pattern.compile(
            ".*[/\\\\](org[/\\\\](apache[/\\\\](tomcat|myfaces)|jboss|glassfish)|jakarta[/\\\\](?!validation|persistence)\\w+|h2database)[/\\\\].*");
    private static final List<Path> JARS = List.of(WebRoot.home(RowSource.class), WebRoot.home(DataGrid.class));

    final WebRoot root;
    private final List<Path> serverJars = new ArrayList<>(List.of(WebRoot.home(FacesServer.class)));
    private final List<Process> nodes = new ArrayList<>();

    /** It has one bean, one page with this content in a form, and the jars in its {@code WEB-INF/lib}. */
    GuestApplication(Path folder, Class<?> bean, String viewAttributes, String content) throws IOException {
        root = new WebRoot(folder)
                .addClass(bean)
                .page("index.xhtml", "locale='en_US' " + viewAttributes, "<h:form>" + content + "</h:form>");
        Files.createDirectories(folder.resolve("WEB-INF/lib"));
        for (Path jar : JARS) {
            assertThat(jar).isRegularFile().hasExtension("jar");
            Files.copy(jar, inLib(jar));
        }
    }

    private Path inLib(Path jar) {
        return root.folder().resolve("WEB-INF/lib").resolve(jar.getFileName());
    }

    /** Moves the jars to the server, where they outlive the application. */
    void shareJars() throws IOException {
        for (Path jar : JARS) {
            Files.delete(inLib(jar));
            serverJars.add(jar);
        }
    }

    /** Starts one more process with an option for its JVM, and gives the page's address there. */
    URI start(String option) throws IOException {
        String classPath = Stream.concat(
                        serverJars.stream().map(Path::toString),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(SERVER.asMatchPredicate()))
                .collect(Collectors.joining(File.pathSeparator));
        Process node = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        option,
                        "-cp",
                        classPath,
                        FacesServer.class.getName(),
                        root.folder().toString())
                .redirectError(ProcessBuilder.Redirect.appendTo(new File("target/guest.log")))
                .start();
        nodes.add(node);
        String address = node.inputReader().readLine();
        assertThat(address).as("the server's address; see target/guest.log").isNotNull();
        return URI.create(address + "index.xhtml");
    }

    /** Undeploys the application from the first process, and gives what that says of its class loader. */
    String undeploy() throws IOException {
        nodes.get(0).getOutputStream().close();
        return nodes.get(0).inputReader().readLine();
    }

    @Override
    public void close() throws InterruptedException {
        for (Process node : nodes) {
            node.destroy();
            node.waitFor(1, TimeUnit.MINUTES);
        }
    }
}
