package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridwork.samples.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Ajax requests that redraw more than the control, in a browser. */
@Tag("browser")
class WholeRedrawTest {
    private final Shop shop = new Shop();

    @Test
    void renderingAllWorksOnAPageWithNoXhtmlNamespace() {
        TestApplication application = TestApplication.SERVER_STATE;
        application.server().publish("shop", shop);
        application.writeAsItIs("all.xhtml", """
            <!DOCTYPE html>
            <html xmlns:h='jakarta.faces.html' xmlns:f='jakarta.faces.core' xmlns:g='gridwork'><h:head><title>All</title></h:head><h:body><h:form>%s</h:form></h:body></html>""".formatted(PageTest.grid(
                "allowSorting='true' allowFiltering='true' selectionMode='multiple'", "<f:ajax render='@all'/>")));
        try (Chromium browser = Chromium.start(true)) {
            browser.open(application.server().uri().resolve("all.xhtml"));
            browser.click("Name");
            assertThat(browser.texts("tbody td:last-child")).containsExactly("Bread", "Coffee", "Jam", "Milk", "Tea");
            browser.click("Name");
            assertThat(browser.texts("tbody td:last-child")).containsExactly("Tea", "Milk", "Jam", "Coffee", "Bread");
        }
    }
}
