package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridwork.faces.guest.Pantry;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Visit;
import org.gridwork.samples.testing.WebRoot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** CDI beans, and what else belongs to a whole application: its sessions, its context path and its URLs. */
@ParameterizedClass
@ValueSource(strings = {"server", "client"})
class ScopesTest {
    /** Faces 2.3 maps no view without its extension. */
    private static final String EXTENSION = FacesServer.isFaces("2.3") ? ".xhtml" : "";

    @Parameter
    String stateSaving;

    @TempDir
    Path folder;

    private WebRoot root;
    private FacesServer server;

    @BeforeEach
    void deploy() throws IOException {
        root = new WebRoot(folder)
                .addClass(Pantry.class)
                .write(
                        "META-INF/context.xml",
                        "<Context><Manager pathname='" + folder.resolve("WEB-INF/sessions") + "'/></Context>");
        for (String bean : List.of("ofRequest", "ofView", "ofSession")) {
            root.page(bean + ".xhtml", "locale='en'", """
                    <h:form>
                      <g:dataGrid id="g" value="#{BEAN.jars}" var="j" dataKeyField="id" autoGenerateColumns="false"
                                  allowSorting="true" allowPaging="true" pageSize="2" bookmarkable="#{view.viewId eq '/ofRequest.xhtml'}">
                        <g:boundColumn dataField="name"/>
                        <g:editCommandColumn/>
                        <g:buttonColumn text="Remove" action="#{BEAN.remove(j)}"/>
                        <g:hyperLinkColumn text="Home" navigateUrl="~/HOME"/>
                      </g:dataGrid>
                    </h:form>
                    <p>#{BEAN.last}</p>""".replace("BEAN", bean).replace("HOME", "ofView" + EXTENSION));
        }
        start(0);
    }

    private void start(int port) throws IOException {
        server = new FacesServer(
                root.folder(),
                "/deep/shop",
                port,
                Map.of(
                        "jakarta.faces.STATE_SAVING_METHOD",
                        stateSaving,
                        "jakarta.faces.AUTOMATIC_EXTENSIONLESS_MAPPING",
                        "true"));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void eachScopeTakesCommandsUnderAContextPathAndWithoutAnExtension() {
        for (String bean : List.of("ofView", "ofSession")) {
            Visit page = Visit.open(server.uri().resolve(bean + EXTENSION))
                    .click("Name")
                    .click("Rice", "Edit")
                    .fill("Name", "Rye")
                    .click("Update")
                    .click("Oats", "Remove");
            assertThat(page.column(1)).containsExactly("Rye", "Salt");
            assertThat(page.go(bean + EXTENSION).column(1))
                    .containsExactly("Salt", bean.equals("ofView") ? "Rice" : "Rye");
        }

        Visit page = Visit.open(server.uri().resolve("ofRequest" + EXTENSION))
                .follow("Name")
                .click("Rice", "Remove");
        assertThat(page.one("p").text()).isEqualTo("Rice");
        assertThat(page.go(page.one("link").attr("href")).html()).contains(".gw-table");
        assertThat(page.follow("Home").uri().getPath()).isEqualTo("/deep/shop/ofView" + EXTENSION);
        Visit reversed = page.follow("Name");
        assertThat(reversed.uri()).hasPath("/deep/shop/ofRequest" + EXTENSION).hasParameter("g.sort", "name DESC");
        assertThat(reversed.column(1)).containsExactly("Salt", "Rice");
    }

    @Test
    void anOpenEditorOutlastsItsSessionBeingSerialised() throws IOException {
        assumeTrue(stateSaving.equals("server"), "client-side state is encrypted with a new key at each start");
        Visit editing = Visit.open(server.uri().resolve("ofSession" + EXTENSION))
                .click("Name")
                .click("Oats", "Remove")
                .click("Salt", "Edit");
        int port = server.uri().getPort();
        server.close();
        assertThat(folder.resolve("WEB-INF/sessions")).isNotEmptyFile();
        start(port);

        assertThat(editing.go("ofSession" + EXTENSION).column(1)).containsExactly("Salt", "Rice");
        assertThat(editing.fill("Name", "Barley").click("Update").column(1)).containsExactly("Barley", "Rice");
    }
}
