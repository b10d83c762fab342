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
import org.gridwork.faces.guest.OrderDesk;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Conformance;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars in the WEB-INF/lib of an application that has nothing else, in a JVM that has only a server. */
class TwoJarsIT {
    private static final Pattern SERVER =
            Pattern.compile(".*[/\\\\](org[/\\\\](apache[/\\\\]tomcat|jboss|glassfish)|jakarta)[/\\\\].*");
    private static final String PAGE = """
            <!DOCTYPE html>
            <html xmlns="http://www.w3.org/1999/xhtml" xmlns:h="jakarta.faces.html" xmlns:f="jakarta.faces.core" xmlns:g="gridwork">
            <f:view locale="en_US"><h:head/><h:body><h:form>
              <g:dataGrid value="#{orderDesk.orders}" dataKeyField="id" autoGenerateColumns="false" allowSorting="true"
                          allowPaging="true" pageSize="25" itemCommandListener="#{orderDesk.onCommand}">
                <g:boundColumn dataField="id"/>
                <g:boundColumn dataField="country" sortExpression="country DESC, freight DESC"/>
                <g:boundColumn dataField="freight" dataFormatString="{0:c}"/>
                <g:boundColumn dataField="orderDate" dataFormatString="{0:d}"/>
                <g:buttonColumn commandName="Select"/>
                <g:buttonColumn commandName="Ship"/>
              </g:dataGrid>
              <p id="last">#{orderDesk.last}</p>
            </h:form></h:body></f:view></html>""";

    @TempDir
    Path root;

    private Process server;

    private static Path home(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private URI start() throws Exception {
        Path orders = Conformance.file("orders.tsv");
        Path lib = Files.createDirectories(root.resolve("WEB-INF/lib"));
        for (Path jar : List.of(home(RowSource.class), home(DataGrid.class))) {
            assertThat(jar).isRegularFile().hasExtension("jar");
            Files.copy(jar, lib.resolve(jar.getFileName()));
        }
        String bean = OrderDesk.class.getPackageName().replace('.', '/');
        Path classes = Files.createDirectories(root.resolve("WEB-INF/classes").resolve(bean));
        for (File file : home(OrderDesk.class).resolve(bean).toFile().listFiles()) {
            Files.copy(file.toPath(), classes.resolve(file.getName()));
        }
        Files.writeString(root.resolve("WEB-INF/beans.xml"), "");
        Files.writeString(root.resolve("WEB-INF/faces-config.xml"), TestApplication.FACES_CONFIG);
        Files.writeString(root.resolve("index.xhtml"), PAGE);

        String classPath = Stream.concat(
                        Stream.of(home(FacesServer.class).toString()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(SERVER.asMatchPredicate()))
                .collect(Collectors.joining(File.pathSeparator));
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dorders=" + orders,
                        "-cp",
                        classPath,
                        FacesServer.class.getName(),
                        root.toString())
                .redirectError(new File("target/two-jars-server.log"))
                .start();
        String address = server.inputReader().readLine();
        assertThat(address)
                .as("the server's address; see target/two-jars-server.log")
                .isNotNull();
        return URI.create(address + "index.xhtml");
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (server != null) {
            server.destroy();
            server.waitFor(1, TimeUnit.MINUTES);
        }
    }

    @Test
    void theOrdersPageSortSelectAndTakeCommands() throws Exception {
        Visit first = Visit.open(start());
        assertThat(first.texts("tbody > tr:first-child > td")).startsWith("10248", "France", "$32.38", "7/4/1996");
        assertThat(first.go(first.one("link[rel=stylesheet]").attr("href")).html())
                .contains(".gw-table");

        Visit page = first.click("10250", "Select").click("Country");
        List<String> ids = new ArrayList<>();
        List<String> selected = new ArrayList<>();
        for (int i = 0; i < 34; i++) {
            page = i == 0 ? page : page.click("Next page");
            ids.addAll(page.column(1));
            selected.addAll(page.texts("tr[aria-current=true] > td:first-child"));
        }
        List<String> reference = Conformance.lines("sorts.tsv").stream()
                .filter(line -> line.get(0).equals("country DESC,freight DESC"))
                .findFirst()
                .orElseThrow();
        assertThat(ids).hasSize(830);
        assertThat(Conformance.crc32(ids)).isEqualTo(reference.get(3));
        assertThat(selected).containsExactly("10250");
        assertThat(page.all("[aria-label='Next page']")).isEmpty();

        Visit shipped = page.click(ids.get(826), "Ship");
        assertThat(shipped.one("#last").text()).isEqualTo("Ship " + ids.get(826));
        assertThat(shipped.column(1)).containsExactly(ids.get(825), ids.get(827), ids.get(828), ids.get(829));
        Visit again = page.click(ids.get(826), "Ship");
        assertThat(again.alerts()).hasSize(1);
        assertThat(again.column(1)).isEqualTo(shipped.column(1));
    }
}
