package org.gridwork.samples.primefaces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Chromium;
import org.gridwork.samples.testing.WebRoot;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The features' scripts under PrimeFaces' Content-Security-Policy, here with nothing but its nonce. */
class NoncePolicyTest {
    private static final String PAGE = """
            <h:form>
              <h:outputScript library="jakarta.faces" name="faces.js" target="head"/>
              <p:commandButton value="Show" action="#{shop.setText('shown')}" update="@form"/>
              <c:if test="#{shop.text eq 'shown'}"><g:dataGrid value="#{shop.table}" allowFiltering="true"/></c:if>
            </h:form>""";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theyLoadWithThePageAndWhenPrimeFacesRevealsAControl(boolean revealed, @TempDir Path folder)
            throws IOException {
        PrimeFacesTest.Shop shop = new PrimeFacesTest.Shop();
        List.of("Sencha", "Assam").forEach(name -> shop.table.addValues(name, 1, "green", null));
        shop.setText(revealed ? "" : "shown");
        new WebRoot(folder).page("index.xhtml", "locale='en'", PAGE);
        Map<String, String> policy = Map.of("primefaces.CSP", "true", "primefaces.CSP_POLICY", "script-src");
        try (FacesServer server = new FacesServer(folder, "/app", 0, policy);
                Chromium browser = Chromium.start(true)) {
            server.publish("shop", shop);
            browser.open(server.uri().resolve("index.xhtml"));
            browser.script("window.samePage = true");
            if (revealed) {
                browser.click("Show");
            }
            browser.load(() -> browser.find(".gw-filters .gw-filter").sendKeys("Ass", Keys.ENTER));
            assertThat(browser.texts("tbody td:first-child")).containsExactly("Assam");
            assertThat(browser.texts(".gw-alert")).isEmpty();
            assertThat(browser.texts(".gw-pick")).hasSize(1);
            assertThat(browser.script("return window.samePage")).isEqualTo(true);
            assertThat(browser.errors()).allMatch(error -> error.contains("favicon.ico"));
        }
    }
}
