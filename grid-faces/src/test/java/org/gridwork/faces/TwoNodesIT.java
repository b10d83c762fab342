package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.faces.guest.Db;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;
import org.h2.tools.Server;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two processes with no sticky sessions serve alternate requests of one user. */
class TwoNodesIT {
    private static final String STATELESS =
            "<context-param><param-name>org.gridwork.SIGNING_KEY</param-name><param-value>a secret that only this test knows</param-value></context-param>";
    private static final String CLIENT_STATE =
            "<context-param><param-name>jakarta.faces.STATE_SAVING_METHOD</param-name><param-value>client</param-value></context-param>";
    private static final String MYFACES_KEYS = Stream.of("SECRET", "MAC_SECRET")
            .map(name -> "<context-param><param-name>org.apache.myfaces." + name + "</param-name><param-value>"
                    + Base64.getEncoder().encodeToString(new byte[32]) + "</param-value></context-param>")
            .collect(Collectors.joining());
    private static final String MOJARRA_KEY =
            "<env-entry><env-entry-name>faces/ClientSideSecretKey</env-entry-name><env-entry-type>java.lang.String</env-entry-type><env-entry-value>"
                    + Base64.getEncoder().encodeToString(new byte[32]) + "</env-entry-value></env-entry>";

    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void sortPageEditAndDelete(boolean stateless) throws Exception {
        Server tcp = Server.createTcpServer("-tcpPort", "0").start();
        try (Database database = new Database(Database.Engine.H2)
                        .execute(
                                "CREATE TABLE teas (id INT PRIMARY KEY, name VARCHAR(9))",
                                "INSERT INTO teas VALUES (1, 'Sencha'), (2, 'Assam'), (3, 'Mate'), (4, 'Chai')");
                GuestApplication application = new GuestApplication(
                        root,
                        Db.class,
                        "transient='" + stateless + "'",
                        "<g:dataGrid value='#{db.teas}' allowSorting='true' allowPaging='true' pageSize='2'><g:editCommandColumn/><g:buttonColumn commandName='Delete'/></g:dataGrid>")) {
            application.root.webXml(
                    stateless ? STATELESS : CLIENT_STATE + (FacesServer.isMyFaces() ? MYFACES_KEYS : MOJARRA_KEY));
            String url = "-Durl=" + database.url().replace("mem:", "tcp://127.0.0.1:" + tcp.getPort() + "/mem:");
            URI a = application.start(url);
            URI b = application.start(url);
            Visit second = Visit.open(a).at(b).click("Name").at(a).click("Next page");
            assertThat(second.column(4)).containsExactly("Mate", "Sencha");
            Visit done = second.at(b)
                    .click("Mate", "Edit")
                    .fill("Name", "Maté")
                    .at(a)
                    .click("Update")
                    .at(b)
                    .click("Sencha", "Delete");
            assertThat(done.column(4)).containsExactly("Maté");
            assertThat(database.rows("SELECT name FROM teas ORDER BY id")).containsExactly("Assam", "Maté", "Chai");
        } finally {
            tcp.stop();
        }
    }
}
