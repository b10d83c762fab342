package org.gridwork.samples.showcase;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Chromium;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The order desk in Chromium, under the strict content security policy. */
class OrderDeskTest {
    private static final String NUMBERS = "[id='desk:orders'] > div > table > tbody > tr > td:nth-child(3)";

    private static FacesServer server;

    private Chromium browser;

    @BeforeAll
    static void start() throws IOException {
        server = Showcase.start("--port", "0");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private void open(boolean javaScript, String page) {
        browser = Chromium.start(javaScript);
        browser.open(server.uri().resolve(page));
    }

    @AfterEach
    void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    static List<String> violations(Chromium browser) {
        Results results = new AxeBuilder()
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"))
                .analyze(browser.driver());
        assertThat(results.getPasses()).as("%s", results.getErrorMessage()).isNotEmpty();
        return results.getViolations().stream()
                .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                .toList();
    }

    private Object script(String code) {
        return browser.driver().executeScript(code);
    }

    private String first() {
        return browser.find(NUMBERS).getText();
    }

    private void enter(String label, String text) {
        browser.load(() -> browser.find("[aria-label='" + label + "']").sendKeys(text, Keys.ENTER));
    }

    private void tick(boolean javaScript, int row) {
        Runnable click = () -> browser.driver()
                .findElements(By.cssSelector("[aria-label='Select row']"))
                .get(row)
                .click();
        if (javaScript) {
            browser.load(click);
        } else {
            click.run();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSameFlowWorksWithAndWithoutJavaScript(boolean javaScript, @TempDir Path downloads) throws IOException {
        open(javaScript, "index.xhtml?from=mail");
        script("window.stayed = true");
        enter("Filter Order", "4801..4830");
        assertThat(browser.find(".gw-range").getText()).isEqualTo("1–10 of 30");
        assertThat(browser.find("tfoot").getText()).startsWith("30");
        browser.click("Select page");
        browser.click("Last page");
        tick(javaScript, 0);
        browser.click("Details");
        assertThat(browser.find(".gw-count").getText()).isEqualTo("11 selected");
        assertThat(browser.find(".gw-detail").getText()).contains("Quantity");
        browser.click("Mark as shipped");
        assertThat(browser.find(".badge").getText()).isEqualTo("Shipped");
        browser.click("Order");
        browser.click("25 rows per page");
        assertThat(browser.texts(NUMBERS)).hasSize(25).startsWith("4801");
        browser.click("Edit");
        enter("City", "!");
        enter("Search", "!");
        assertThat(browser.texts(NUMBERS)).containsExactly("4801");

        browser.button("Columns").click();
        browser.load(() -> browser.driver()
                .findElement(By.xpath("//details//button[.='Customer']"))
                .click());
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior",
                        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        browser.button("Export CSV").click();
        browser.until(() -> Files.exists(downloads.resolve("Orders.csv")));
        assertThat(Files.readAllLines(downloads.resolve("Orders.csv")))
                .hasSize(2)
                .first()
                .asString()
                .contains("\"Order\",\"City\"");
        assertThat(script("return window.stayed === true")).isEqualTo(javaScript);
        assertThat(browser.errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theAddressFollowsAndBackAndReloadWork(boolean javaScript) {
        open(javaScript, "index.xhtml?from=mail");
        enter("Filter Order", "< 4100");
        browser.click("Next page");
        assertThat(browser.driver().getCurrentUrl()).endsWith("?from=mail&orders.page=2&orders.f.number=%3C+4100");
        browser.load(browser.driver().navigate()::refresh);
        assertThat(first()).isEqualTo("4089");
        browser.click("Clear");
        browser.load(browser.driver().navigate()::back);
        assertThat(first()).isEqualTo("4089");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCarrierIsALabelVatIsComputedAndTimesFollowTheZone(boolean javaScript) {
        open(javaScript, "index.xhtml?orders.f.number=4001..4004&orders.sort=carrier");
        assertThat(browser.texts(NUMBERS.replace("(3)", "(10)"))).containsExactly("Barge", "Barge", "Rail", "Van");
        Runnable choose = () -> browser.find("[aria-label='Filter Carrier']").sendKeys("V");
        if (javaScript) {
            browser.load(choose);
        } else {
            choose.run();
            browser.click("Apply filters");
        }
        assertThat(browser.texts(NUMBERS)).containsExactly("4001");
        assertThat(browser.find(NUMBERS.replace("(3)", "(6)")).getText()).isEqualTo("Jan 2, 07:00");
        browser.find("[id$=zone]").sendKeys("Asia/Tokyo");
        browser.click("Set");
        assertThat(browser.find(NUMBERS.replace("(3)", "(6)")).getText()).isEqualTo("Jan 2, 15:00");
        enter("Filter VAT", browser.find(NUMBERS.replace("(3)", "(9)")).getText());
        assertThat(browser.texts(NUMBERS)).containsExactly("4001");
        assertThat(browser.texts(".gw-error")).isEmpty();
    }

    @Test
    void theKeyboardKeepsItsPlaceAndChangesAreAnnounced() {
        open(true, "index.xhtml?orders.size=100");
        script("document.querySelector('.gw-scroll').scrollTop = 900");
        assertThat(browser.button("City").getRect().getY())
                .as("the header sticks")
                .isBetween(0, 400);
        browser.load(() -> browser.button("Next page").sendKeys(Keys.ENTER));
        browser.load(() -> browser.driver().switchTo().activeElement().sendKeys(Keys.ENTER));
        assertThat(browser.find(".gw-live").getDomProperty("textContent")).isEqualTo("201–300 of 830");
        assertThat(script("return document.querySelector('.gw-scroll').scrollTop"))
                .as("a new page opens at its first row")
                .isEqualTo(0L);

        browser.click("City");
        browser.load(() -> new Actions(browser.driver())
                .keyDown(Keys.SHIFT)
                .click(browser.button("Amount"))
                .keyUp(Keys.SHIFT)
                .perform());
        assertThat(browser.find(".gw-live").getDomProperty("textContent")).isEqualTo("Sorted by: city, amount");
        assertThat(browser.driver().switchTo().activeElement().getText()).isEqualTo("Amount");
        assertThat(browser.find("th:has([data-gw-rank='2'])").getText()).isEqualTo("Amount");
    }

    @Test
    void noStateOfTheDeskBreaksWcagAndAPhoneScrollsOnlyTheTable() {
        open(true, "index.xhtml?orders.f.amount=many");
        tick(true, 1);
        browser.click("Details");
        browser.click("Edit");
        enter("Ordered", "x");
        assertThat(violations(browser)).isEmpty();
        browser.driver().manage().window().setSize(new Dimension(400, 800));
        assertThat(
                        script(
                                "const box = document.querySelector('.gw-scroll'); return [box.scrollWidth > box.clientWidth, document.documentElement.scrollWidth > innerWidth]"))
                .isEqualTo(List.of(true, false));
    }

    @Test
    void aSlowRequestShowsBusyAndLosesNoTickAndAFailedOneIsTold() {
        open(true, "index.xhtml");
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        Consumer<Boolean> offline = off -> browser.driver()
                .executeCdpCommand(
                        "Network.emulateNetworkConditions",
                        Map.of("offline", off, "latency", 700, "downloadThroughput", -1, "uploadThroughput", -1));
        offline.accept(false);
        assertThat(
                        script(
                                "const boxes = document.querySelectorAll('[data-gw-selects]'); boxes[0].click(); boxes[1].click(); boxes[2].click(); return document.querySelector('.gw-grid').ariaBusy"))
                .isEqualTo("true");
        browser.rest();
        assertThat(browser.find(".gw-count").getText()).isEqualTo("3 selected");

        offline.accept(true);
        browser.button("Next page").click();
        browser.until(() -> browser.find(".gw-failure").getText().contains("request failed"));
        offline.accept(false);
        browser.driver().manage().deleteAllCookies();
        script("document.forms.desk.action = 'index.xhtml'");
        browser.button("Next page").click();
        browser.until(() -> browser.find(".gw-failure").getText().contains("expired"));
    }

    @Test
    void ajaxTagsRedrawWhatTheyNameAndGridsWithoutAFormShareTheUrl() {
        open(true, "master-detail.xhtml");
        browser.click("AUD");
        assertThat(browser.find("[id$=details]").getText()).contains("Australia");
        browser.open(server.uri().resolve("looks.xhtml?mirrored.page=2"));
        enter("Price filtern", "> 11,5");
        assertThat(browser.texts(".gw-range")).containsExactly("4–6 von 12");
        assertThat(browser.texts(".dark tbody tr")).hasSize(3);
        assertThat(browser.errors()).isEmpty();
    }
}
