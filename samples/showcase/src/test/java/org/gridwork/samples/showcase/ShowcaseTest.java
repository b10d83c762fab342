package org.gridwork.samples.showcase;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Chromium;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;

class ShowcaseTest {
    private static FacesServer server;

    @BeforeAll
    static void start() throws IOException {
        server = Showcase.start("--port", "0");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Visit open(String page) {
        return Visit.open(server.uri().resolve(page + ".xhtml"));
    }

    static Stream<String> pages() {
        return new Site().getExamples().stream().map(Site.Example::page);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyPageShowsItsSourceAndTakesEachOfItsButtons(String name) {
        Visit page = open(name);
        assertThat(page.one(".source > pre").text()).contains("<g:");
        assertThat(page.all(".example [type=submit], .gw-empty")).isNotEmpty();
        for (int i = 0; i < page.all(".example [type=submit]").size(); i++) {
            Visit fresh = open(name);
            List<Element> buttons = fresh.all(".example [type=submit]");
            // An empty form is refused, and rows that are deleted take their buttons along.
            if (i < buttons.size()
                    && !buttons.get(i).val().equals("Add")
                    && buttons.get(i).closest("form") != null) {
                assertThat(fresh.click(buttons.get(i)).alerts()).isEmpty();
            }
        }
    }

    @Test
    void oneLineSorts() {
        assertThat(open("one-line").click("Name").column(2)).startsWith("Afghanistan", "Åland Islands", "Albania");
    }

    @Test
    void theLogShowsTheEventsOfASecondClick() {
        assertThat(open("sorting").click("Price").click("Price").texts(".log li"))
                .startsWith("SortCommand: price, name DESC", "ItemCommand: Sort(price DESC, name)");
    }

    @Test
    void columnsFromJavaSortAndTakeCommands() {
        Visit page = open("java-columns").click("Stock").click("Sencha", "Reorder");
        assertThat(page.column(3)).startsWith("0", "2", "3");
        assertThat(page.texts(".log li")).startsWith("ItemCommand: Reorder() on Sencha, key 2");
    }

    @Test
    void theCustomPagerSortsInItsBean() {
        assertThat(open("custom-paging")
                        .click("Page 2")
                        .click("UTC offset")
                        .click("UTC offset")
                        .column(1))
                .startsWith("Pacific/Kiritimati");
    }

    @Test
    void theDetailFollowsTheSelectedKey() {
        Visit page = open("master-detail");
        assertThat(page.texts(".gw-empty")).containsExactly("Select a currency.");
        assertThat(page.click("AUD").click("Next page").texts(".beside > div + div td"))
                .contains("Australia", "Nauru");
    }

    @Test
    void theXmlSourceSortsBySeveralFields() {
        assertThat(open("xml").click("Kind").column(1))
                .containsExactly("Jupiter", "Saturn", "Uranus", "Neptune", "Earth");
    }

    @Test
    void aSecondTabIsToldThatItsRowIsGone() {
        Visit first = open("row-safety");
        first.go("row-safety.xhtml").click("Sencha", "Remove");
        assertThat(first.click("Sencha", "Remove").alerts()).hasSize(1);
        assertThat(first.typeIn("Rooibos", "2")
                        .click("Save quantities")
                        .row("Rooibos")
                        .text())
                .contains("$9.50");
    }

    @Test
    void noPageBreaksTheStrictPolicyOrWcagAndALinkLoadsIntoItsFrame() {
        try (Chromium browser = Chromium.start(true)) {
            assertThat(pages().flatMap(page -> {
                        browser.open(server.uri().resolve(page + ".xhtml"));
                        return OrderDeskTest.violations(browser).stream().map(violation -> page + ": " + violation);
                    }))
                    .isEmpty();
            assertThat(browser.errors()).isEmpty();

            browser.open(server.uri().resolve("columns.xhtml"));
            browser.driver().findElement(By.linkText("Sencha")).click();
            browser.driver().manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
            browser.driver().switchTo().frame("details");
            assertThat(browser.find("tbody").getText()).contains("Sencha", "8.90");
        }
    }

    @Test
    void allThreeControlsRaiseTheSameEvent() {
        Visit page = open("three-controls");
        for (int i = 0; i < 3; i++) {
            page = page.click(Visit.button(
                    page.all(".example tr:contains(Sencha), .example li:contains(Sencha)")
                            .get(i),
                    "Buy"));
        }
        assertThat(page.texts(".log li")).hasSize(3).containsOnly("ItemCommand: Buy() on Sencha, key 2");
    }

    @Test
    void anAnswerOpensBySelection() {
        Visit page = open("faq");
        assertThat(page.all(".answer")).isEmpty();
        assertThat(page.click("Does it need JavaScript?").one(".answer").text()).startsWith("No.");
    }

    @Test
    void subscribingShowsTheLastPageAndRefusesADuplicate() {
        Visit page = open("subscriptions");
        for (String offer : List.of("Sencha", "Rooibos", "Decaf filter")) {
            page = page.click(page.one(".offers tr:contains(" + offer + ") button"))
                    .click("Subscribe");
        }
        assertThat(page.texts(".mine b")).containsExactly("Decaf filter");
        assertThat(page.texts(".mine tfoot button")).containsExactly("Previous");
        page = page.click("Previous");
        assertThat(page.texts(".mine tfoot button")).containsExactly("Next");
        page = page.click("Next").click("Subscribe");
        assertThat(page.alerts()).containsExactly("You already subscribe to Decaf filter.");
        assertThat(page.click("Remove").texts(".mine b")).containsExactly("Sencha", "Rooibos");
    }

    @Test
    void eachCustomersOrdersPageOnTheirOwn() {
        Visit page = open("nested");
        List<String> before = page.texts(".gw-grid tbody > tr:first-child");
        List<String> after = page.click("Next page").texts(".gw-grid tbody > tr:first-child");
        assertThat(after.get(0)).isNotEqualTo(before.get(0));
        assertThat(after.get(1)).isEqualTo(before.get(1));
    }

    @Test
    void itemEventsMarkLowStockAndAddUpThePage() {
        Visit page = open("item-events");
        assertThat(page.texts("tr.low > td:first-child")).containsExactly("Rooibos", "Café de olla");
        assertThat(page.texts("tfoot td")).containsExactly("Stock value on this page", "$1,211.80");
    }
}
