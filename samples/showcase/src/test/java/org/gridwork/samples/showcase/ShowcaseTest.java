package org.gridwork.samples.showcase;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.stream.Stream;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Chromium;
import org.gridwork.samples.testing.Visit;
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
        server = Showcase.start(0);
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
        assertThat(page.all(".example [type=submit]")).isNotEmpty();
        for (int i = 0; i < page.all(".example [type=submit]").size(); i++) {
            Visit fresh = open(name);
            assertThat(fresh.click(fresh.all(".example [type=submit]").get(i)).alerts())
                    .isEmpty();
        }
    }

    @Test
    void theRootIsTheOneLineGrid() {
        assertThat(Visit.open(server.uri()).click("Name").column(2))
                .startsWith("Afghanistan", "Åland Islands", "Albania");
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
    void noPageBreaksTheStrictPolicyAndALinkLoadsIntoItsFrame() {
        try (Chromium browser = Chromium.start(true)) {
            pages().forEach(page -> browser.open(server.uri().resolve(page + ".xhtml")));
            assertThat(browser.errors()).isEmpty();

            browser.open(server.uri().resolve("columns.xhtml"));
            browser.driver().findElement(By.linkText("Sencha")).click();
            browser.driver().manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
            browser.driver().switchTo().frame("details");
            assertThat(browser.find("tbody").getText()).contains("Sencha", "8.90");
        }
    }
}
