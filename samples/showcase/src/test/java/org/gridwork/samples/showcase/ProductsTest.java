package org.gridwork.samples.showcase;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ProductsTest {
    private static FacesServer server;

    @BeforeAll
    static void start() throws IOException {
        server = Showcase.start("--port", "0");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Visit open(String mode) {
        return Visit.open(server.uri().resolve("products.xhtml" + mode));
    }

    private static List<String> names(Visit page) {
        return page.texts(".products tbody td:nth-child(2)");
    }

    private static Visit press(Visit page, String product, String button) {
        return page.click(Visit.button(page.one(".products tbody tr:contains(" + product + ")"), button));
    }

    private static Visit add(Visit page, String name, String price) {
        return page.type("#add\\:name", name).type("#add\\:price", price).click("Add");
    }

    @Test
    void theFilterTheRadioButtonsAndThePageSizeSteerTheGrid() {
        Visit second = open("").click("Page 2");
        assertThat(names(second.type("#list\\:filter", "price >= 20 and name like 'c*'")
                        .click("Apply")))
                .containsExactly("Cast-iron teapot");
        assertThat(second.type("#list\\:filter", "")
                        .type("#list\\:size", "11")
                        .click("Apply")
                        .alerts())
                .singleElement()
                .asString()
                .contains("3 and 10");
        second.all("[type=radio]")
                .forEach(radio -> radio.attr("checked", radio.val().equals("true")));
        Visit down = second.type("#list\\:size", "3").click("Apply");
        assertThat(names(down)).containsExactly("Sencha", "Rooibos", "Quince jelly");
        assertThat(down.click("Name").one("[type=radio][checked]").val()).isEqualTo("false");
    }

    @Test
    void changesShowByRowStateToEveryVisitorUntilTheyAreRejected() {
        Visit page = open("");
        assertThat(add(page, " ", "-1").alerts())
                .containsExactly("A product needs a name.", "A price cannot be negative.");
        assertThat(add(page, "sencha", "1").alerts()).hasSize(1);
        page = press(add(page, "Yerba mate", "5"), "Assam", "Delete");
        press(page, "Decaf", "Edit").fill("Price", "$7").click("Update");
        Visit other = open("");
        assertThat(other.texts(".states > div:gt(0) tbody"))
                .containsExactly(
                        "Yerba mate $5.00", "Assam breakfast $6.50", "Decaf filter $6.50", "Decaf filter $7.00");
        assertThat(other.click("Reject").all(".states .gw-empty")).hasSize(4);
    }

    private static String price(Visit page, String product) {
        return page.one(".products tbody tr:contains(" + product + ") td:nth-child(4)")
                .text();
    }

    private static Visit reprice(Visit page, String product, String price) {
        return press(page, product, "Edit").fill("Price", price).click("Update");
    }

    @Test
    void aCachedTableWritesThroughAndRefreshKeepsTheFilter() {
        Visit cached = open("?mode=CACHED").type("#list\\:filter", "price < 70").click("Apply");
        reprice(open("?mode=DIRECT"), "Fig jam", "5");
        Visit saved = reprice(cached, "Darjeeling", "10");
        assertThat(price(open("?mode=DIRECT"), "Darjeeling")).isEqualTo("$10.00");
        assertThat(price(saved, "Fig jam")).isEqualTo("$4.60");
        Visit refreshed = saved.click("Page 2").click("Refresh");
        assertThat(price(refreshed, "Fig jam")).isEqualTo("$5.00");
        assertThat(names(refreshed)).doesNotContain("Copper kettle");
    }

    @Test
    void changesWaitForSynchroniseThroughAnOutageAndAConflictIsNamed() {
        Visit batch = reprice(open("?mode=BATCH"), "Genmaicha", "8");
        assertThat(price(open("?mode=DIRECT"), "Genmaicha")).isEqualTo("$7.10");
        Visit down = batch.click("Switch the database off").click("Synchronise");
        assertThat(down.one("h1").text()).isEqualTo("The database is down");
        assertThat(open("?mode=CACHED").one("h1").text()).isEqualTo("The database is down");
        batch = down.click("Switch it on").click("Synchronise");
        assertThat(price(open("?mode=DIRECT"), "Genmaicha")).isEqualTo("$8.00");
        reprice(open("?mode=DIRECT"), "Cold brew", "6");
        assertThat(reprice(batch, "Cold brew", "7").click("Synchronise").alerts())
                .containsExactly("Cold brew: Someone else has changed this row.");
    }
}
