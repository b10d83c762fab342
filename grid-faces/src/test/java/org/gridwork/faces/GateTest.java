package org.gridwork.faces;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.WebRoot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** A test of how scripts arrive: behind a {@link ResourceGate}, in a browser that has nothing in its cache. */
abstract class GateTest extends LineTest {
    private static final String FILTER = """
            <filter><filter-name>gate</filter-name><filter-class>org.gridwork.faces.ResourceGate</filter-class></filter>
            <filter-mapping><filter-name>gate</filter-name><url-pattern>/*</url-pattern></filter-mapping>""";

    private static WebRoot root;
    private static int pages;
    static FacesServer server;

    /** It is left running, since stopping it would stop the Weld container of the other tests too. */
    @BeforeAll
    static void serve() throws IOException {
        if (server == null) {
            root = new WebRoot(Files.createTempDirectory(Path.of("target"), "webapp")).webXml(FILTER);
            server = new FacesServer(root.folder(), "/app", 0, Map.of());
        }
    }

    @BeforeEach
    void startAfresh() {
        server.publish("shop", shop);
        server.publish("towns", towns);
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        browser.driver().executeCdpCommand("Network.setCacheDisabled", Map.of("cacheDisabled", true));
        browser.errors();
        ResourceGate.reset();
    }

    @AfterEach
    void letGo() {
        ResourceGate.release();
    }

    @Override
    void open(String content) {
        openPage("", form(content));
    }

    static String form(String content) {
        return "<h:form id='f'>" + content + "</h:form>";
    }

    /** {@code mapping} is empty for {@code *.xhtml}. */
    static void openPage(String mapping, String body) {
        root.page(++pages + ".xhtml", "locale='en'", body);
        browser.open(server.uri().resolve(mapping + pages + ".xhtml"));
        browser.script("window.samePage = true");
    }

    static boolean isSamePage() {
        return Boolean.TRUE.equals(browser.script("return window.samePage"));
    }
}
