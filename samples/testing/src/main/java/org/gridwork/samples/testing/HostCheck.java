package org.gridwork.samples.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.util.List;

/** What every host must manage with a grid of Sencha, Assam, Mate and Chai. */
public final class HostCheck {
    private HostCheck() {}

    public static void sortPageEditAndDelete(URI uri) {
        Visit first = Visit.open(uri);
        assertTrue(
                first.go(first.one("link[href*=gridwork]").attr("href")).html().contains(".gw-table"));
        Visit second = first.click("Name").click("Next page");
        assertEquals(List.of("Mate", "Sencha"), second.column(1));
        Visit edited = second.click("Mate", "Edit").fill("Name", "Maté").click("Update");
        assertEquals(List.of("Maté"), edited.click("Sencha", "Delete").column(1));
        assertEquals(1, edited.click("Sencha", "Delete").alerts().size());
        assertEquals(List.of("Assam", "Maté"), Visit.open(uri).column(1));

        try (Chromium browser = Chromium.start(true)) {
            browser.open(uri);
            browser.driver().executeScript("window.samePage = true");
            browser.click("Name");
            assertEquals(List.of("Assam", "Chai"), browser.texts("tbody td:first-child"));
            assertEquals(true, browser.driver().executeScript("return window.samePage"));
        }
    }
}
