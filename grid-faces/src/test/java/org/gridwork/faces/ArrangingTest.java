package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.gridwork.samples.testing.Line;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;

/** Dragging, freezing, cutting and cards, with a real mouse and keys, under the strict policy. */
class ArrangingTest extends GateTest {
    private static final String ON =
            "allowResizingColumns='true' allowReorderingColumns='true' allowSorting='true' columnLayout='#{shop.text}' ";
    private static final String STOCK = "<g:boundColumn dataField='stock'/>";
    private static final String LONG = "A name that is much too long for the room that its column has been given";

    @BeforeEach
    void forget() {
        shop.setText("");
    }

    @Override
    void open(String content) {
        line.close();
        line = new Line(server.uri());
        super.open(content);
        browser.open(line.to(URI.create(browser.driver().getCurrentUrl())));
    }

    @AfterEach
    void brokeNoPolicy() {
        browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        assertThat(browser.errors()).allMatch(error -> error.contains("favicon"));
    }

    private static WebElement heading(String key) {
        return browser.find("[data-gw-column='" + key + "']");
    }

    private static WebElement handle(String key) {
        return heading(key).findElement(By.className("gw-handle"));
    }

    private static int width(String key) {
        return heading(key).getRect().width;
    }

    private static List<String> headings() {
        return browser.texts("th[scope=col]");
    }

    private static Point grab(WebElement element, int by) {
        Point from = hand.at(element);
        hand.press(from, 1);
        hand.move(from.moveBy(by / 2, 0));
        hand.move(from.moveBy(by, 0));
        return from.moveBy(by, 0);
    }

    private static void drag(WebElement element, int by) {
        hand.release(grab(element, by), 1);
    }

    private static void dragOnto(WebElement element, WebElement target) {
        drag(element, hand.at(target).x - hand.at(element).x);
    }

    private static void window(int width) {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    @ParameterizedTest
    @CsvSource({"ltr, 1, true", "rtl, -1, true", "ltr, 1, false"})
    void anEdgeFollowsThePointerAndTheWidthIsStoredWhenTheDragEnds(String direction, int sign, boolean partial) {
        open("<div dir='" + direction + "'>"
                + townGrid(
                        ON + "horizontalAlign='justify' selectionMode='multiple' partialUpdates='" + partial + "'",
                        STOCK)
                + "</div>");
        int before = width("city");
        int edge = hand.at(handle("city")).x;

        Point end = grab(handle("city"), -90 * sign);
        assertThat(hand.at(handle("city")).x).isCloseTo(edge - 90 * sign, within(8));
        assertThat(shop.getText()).isEmpty();
        browser.load(() -> hand.release(end, 1));

        assertThat(width("city")).isCloseTo(before - 90, within(1));
        assertThat(shop.getText()).contains("city:w" + width("city"));
        assertThat(firstId()).as("it has not sorted").isEqualTo("1");
    }

    @Test
    void dragsOnASlowLineAllCountAndAnAnswerDoesNotEndOne() {
        open(townGrid(ON, STOCK));
        List<Integer> before = List.of(width("id"), width("city"), width("stock"));
        line.hold();
        drag(handle("id"), 50);
        drag(handle("city"), 60);
        Point end = grab(handle("stock"), 30);
        line.release();
        browser.rest();
        hand.move(end.moveBy(40, 0));
        browser.load(() -> hand.release(end.moveBy(40, 0), 1));

        browser.driver().navigate().refresh();

        assertThat(width("id")).isCloseTo(before.get(0) + 50, within(1));
        assertThat(width("city")).isCloseTo(before.get(1) + 60, within(1));
        assertThat(width("stock")).isCloseTo(before.get(2) + 70, within(1));
    }

    @Test
    void keysAndTheListsButtonsSizeFromTheWidthThatIsThere() {
        open(townGrid(ON, STOCK));
        int before = width("city");

        browser.load(
                () -> handle("city").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT));
        browser.until(() -> shop.getText().contains("city:w" + width("city")));
        browser.rest();
        assertThat(width("city")).isCloseTo(before + 32, within(1));
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(handle("city"));
        assertThat(handle("city").getDomAttribute("aria-valuenow")).isEqualTo(Integer.toString(width("city")));

        browser.button("Columns").click();
        browser.click("Make City wider");
        assertThat(width("city")).isCloseTo(before + 64, within(1));
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.button("Make City wider"));
    }

    @Test
    void cutTextCanBeReadAndADoubleClickFitsIt() {
        towns.findByKey(1).orElseThrow().put("city", LONG);
        shop.setText("1;declared;city:w100;.");
        open(townGrid(ON, STOCK));
        browser.until(() -> LONG.equals(browser.find(".city").getDomAttribute("title")));
        int height = browser.find(".city").getRect().height;
        assertThat(nth(".city", 1).getDomAttribute("title")).isNull();

        handle("stock").sendKeys(Keys.TAB);
        assertThat(browser.find(".city").getRect().height).isGreaterThan(2 * height);

        Point at = hand.at(handle("city"));
        browser.load(() -> {
            hand.click(at, 1);
            hand.click(at, 2);
        });
        assertThat(browser.script("return arguments[0].scrollWidth - arguments[0].clientWidth", browser.find(".city")))
                .isEqualTo(0L);
        assertThat(width("city")).isBetween(300, 600);
        assertThat(shop.getText()).contains("city:w" + width("city"));
    }

    @Test
    void aHeadingIsDraggedOverOthersAndEscapeGivesUp() {
        open(townGrid(ON, STOCK));
        Point end = grab(browser.button("Id"), 100);
        hand.escape();
        hand.release(end, 1);
        browser.rest();
        assertThat(List.of(shop.getText(), firstId())).containsExactly("", "1");

        whileHeld(() -> {
            dragOnto(browser.button("Id"), heading("stock"));
            dragOnto(browser.button("City"), heading("stock"));
        });

        assertThat(headings()).containsExactly("Stock", "City", "Id");
        browser.click("City");
        assertThat(browser.find(".city").getText()).isEqualTo("Leeds");
    }

    @Test
    void aHandThatSlipsStillSorts() {
        open(townGrid(ON, STOCK));

        browser.load(() -> drag(browser.button("City"), 8));

        assertThat(List.of(shop.getText(), firstId())).containsExactly("", "3");
    }

    @Test
    void aResizeLeavesRoomForEditingAndIsTakenBackIfItIsCancelled() {
        open(townGrid(ON, EDITABLE));
        int before = width("stock");
        browser.script("document.addEventListener('gridwork:before', (event) => event.preventDefault(), {once: true})");
        drag(handle("stock"), 40);
        assertThat(width("stock")).isEqualTo(before);

        browser.load(() -> drag(handle("stock"), -30));
        browser.click("Edit");

        assertThat(browser.button("Update").getRect().height).isLessThan(30);
        assertThat(browser.button("Cancel").getRect().y)
                .isEqualTo(browser.button("Update").getRect().y);
        assertThat(browser.find(".gw-editor").getRect().width).isLessThan(width("stock"));
    }

    @Test
    void aTapUnfoldsCutTextAndAClickMovesNoRow() {
        towns.findByKey(1).orElseThrow().put("city", LONG);
        shop.setText("1;declared;city:w100;.");
        open(townGrid(ON, STOCK));
        browser.until(() -> !browser.texts(".gw-cut").isEmpty());
        int height = browser.find(".city").getRect().height;

        clickInto(".city");
        assertThat(browser.find(".city").getRect().height).isEqualTo(height);

        hand.tap(hand.at(browser.find(".city")).moveBy(-35, 0));
        browser.until(() -> browser.find(".city").getRect().height > 2 * height);
    }

    @ParameterizedTest
    @CsvSource({"ltr, true", "rtl, true", "ltr, false"})
    void frozenColumnsStayInSight(String direction, boolean javaScript) {
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !javaScript));
        shop.setText("1;declared;id:w90:frozen;city:w150:frozen;stock:w3000;.");
        open("<div dir='" + direction + "'>" + townGrid(ON + "selectionMode='multiple'", STOCK) + "</div>");
        if (javaScript) {
            browser.click("Next page");
        }
        List<Integer> before =
                List.of(browser.find(".id").getRect().x, browser.find(".city").getRect().x);
        assertThat(width("stock")).isEqualTo(3000);

        browser.script(
                "document.querySelector('.gw-scroll').scrollBy(arguments[0], 0)", direction.equals("rtl") ? -700 : 700);

        assertThat(browser.find(".id").getRect().x)
                .isCloseTo(
                        javaScript ? before.get(0) : browser.find(".gw-scroll").getRect().x, within(2));
        assertThat(browser.find(".city").getRect().x).isCloseTo(before.get(1) - (javaScript ? 0 : 700), within(2));
    }

    @Test
    void inANarrowPlaceRowsAreCardsThatStillSortAndFilter() {
        shop.setText("1;declared;id:w900:frozen;.");
        window(360);
        open(townGrid(
                ON + "responsive='true' allowFiltering='true'",
                "<g:columnGroup headerText='Now'>" + STOCK
                        + "</g:columnGroup><g:boundColumn dataField='id' headerText='Stock'/>"));

        assertThat(browser.find(".city").getRect().y)
                .isGreaterThan(browser.find(".id").getRect().y);
        assertThat(browser.script("return getComputedStyle(document.querySelector('.city + td'), '::before').content")
                        .toString())
                .contains("Now · Stock");
        assertThat(
                        browser.script(
                                "return [document.documentElement, document.querySelector('.gw-scroll')].some((box) => box.scrollWidth > box.clientWidth)"))
                .isEqualTo(false);
        browser.load(() -> browser.find("[aria-label='Filter City']").sendKeys("Porto", Keys.ENTER));
        browser.click("Id");
        browser.click("Id");
        assertThat(firstId()).isEqualTo("98");

        window(1200);
        assertThat(browser.find(".city").getRect().y)
                .isEqualTo(browser.find(".id").getRect().y);
    }
}
