package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.gridwork.samples.testing.Chromium;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Live filters, lists of values and the pager's field, under a real mouse and keyboard. */
class FilterGesturesTest extends LineTest {
    private static final String LIVE = "allowFiltering='true' liveFiltering='true' ";
    private static final String CITY = "[aria-label='Filter City']";
    private static final String ID = "[aria-label='Filter Id']";

    private static String withList(String attributes) {
        return townGrid(attributes, "").replace("dataField='city'", "dataField='city' filterMode='choices'");
    }

    private static Set<String> cities() {
        return Set.copyOf(browser.texts(".city"));
    }

    private static boolean isFocused(String selector) {
        return browser.find(selector).equals(browser.driver().switchTo().activeElement());
    }

    private static boolean isListOpen() {
        return browser.find(".gw-values").isDisplayed();
    }

    private void served(int requests) {
        browser.until(() -> line.served() >= requests);
    }

    /** Does something that sends one request, and waits for its answer. */
    private void answered(Runnable action) {
        int before = line.served();
        action.run();
        served(before + 1);
        browser.rest();
    }

    @Test
    void keysThatAreTypedWhileAnAnswerIsOnItsWayStayWithTheirCaret() {
        open(townGrid(LIVE, ""));
        clickInto(CITY);
        line.hold();
        hand.type("l");
        served(1);
        hand.type("yn");
        browser.find(CITY).sendKeys(Keys.ARROW_LEFT);
        hand.type("o");
        line.release();
        browser.until(() -> cities().equals(Set.of("Lyon")));
        assertThat(value(CITY)).isEqualTo("lyon");
        assertThat(isFocused(CITY)).isTrue();
        assertThat(browser.find(CITY).getDomProperty("selectionStart")).isEqualTo("3");
    }

    @Test
    void anAnswerWaitsUntilAnInputMethodHasFinished() {
        open(townGrid(LIVE, ""));
        clickInto(CITY);
        browser.script(
                "const {loadScriptsOf} = gridwork; gridwork.loadScriptsOf = (answer) => (window.arrived = true, loadScriptsOf(answer))");
        line.hold();
        hand.type("l");
        served(1);
        WebElement field = browser.find(CITY);
        browser.driver()
                .executeCdpCommand(
                        "Input.imeSetComposition", Map.of("text", "y", "selectionStart", 1, "selectionEnd", 1));
        line.release();
        browser.until(() -> Boolean.TRUE.equals(browser.script("return window.arrived")));
        assertThat(field.getDomProperty("value")).isEqualTo("ly");
        browser.driver().executeCdpCommand("Input.insertText", Map.of("text", "ee"));
        browser.until(() -> cities().equals(Set.of("Leeds")));
        assertThat(value(CITY)).isEqualTo("lee");
    }

    @Test
    void anUnfinishedValueIsNoErrorUntilEnterOrLeavingTheField() {
        open(townGrid(LIVE, ""));
        clickInto(ID);
        answered(() -> hand.type(">"));
        assertThat(browser.texts(".gw-error")).isEmpty();
        answered(() -> hand.type("50"));
        answered(() -> hand.type("x"));
        assertThat(firstId()).isEqualTo("51");
        assertThat(browser.texts(".gw-error")).isEmpty();
        answered(hand::enter);
        assertThat(browser.texts(".gw-error")).hasSize(1);
        answered(() -> hand.type("y"));
        assertThat(browser.texts(".gw-error")).isEmpty();
        answered(() -> clickInto(CITY));
        assertThat(browser.texts(".gw-error")).hasSize(1);
        assertThat(value(ID)).isEqualTo(">50xy");
        assertThat(isFocused(CITY)).isTrue();
    }

    @Test
    void oneStretchOfTypingIsOneStepBack() {
        open(townGrid(LIVE + "bookmarkable='true'", ""));
        clickInto(CITY);
        answered(() -> hand.type("l"));
        answered(() -> hand.type("y"));
        assertThat(browser.driver().getCurrentUrl()).endsWith("?g.f.city=ly");
        answered(() -> hand.click(hand.at(browser.find("[aria-label='Next page']"))));
        browser.load(() -> browser.driver().navigate().back());
        assertThat(browser.driver().getCurrentUrl()).endsWith("?g.f.city=ly");
        browser.driver().navigate().back();
        browser.until(() -> value(CITY).isEmpty());
        assertThat(browser.driver().getCurrentUrl()).endsWith(".xhtml");
    }

    @Test
    void anUnsavedEditStaysAndTheFocusIsNotTakenFromTheFilter() {
        open(townGrid(LIVE, EDITABLE));
        answered(() -> hand.click(button("Edit")));
        hand.type("x");
        answered(hand::enter);
        clickInto(CITY);
        answered(() -> hand.type("port"));
        assertThat(alerts()).anyMatch(alert -> alert.contains("unsaved"));
        assertThat(value(".gw-editor")).isEqualTo("x");
        assertThat(value(CITY)).isEqualTo("port");
        assertThat(isFocused(CITY)).isTrue();
    }

    @Test
    void aListReachesBeyondTheScrollingBoxAndAppliesWhenItCloses() {
        open(withList("allowFiltering='true' pageSize='1' stickyHeader='true'"));
        clickInto(".gw-choose");
        Rectangle box = browser.find(".gw-scroll").getRect();
        assertThat(hand.at(nth(".gw-values label", 2)).getY()).isGreaterThan(box.y + box.height);
        hand.click(hand.at(nth(".gw-values label", 2)));
        assertThat(line.served()).isZero();
        answered(hand::escape);
        assertThat(cities()).containsExactly("Porto");
        assertThat(isListOpen()).isFalse();
        assertThat(isFocused(".gw-choose")).isTrue();

        hand.enter();
        answered(() -> new Actions(browser.driver())
                .sendKeys(Keys.TAB, Keys.TAB, " ", Keys.TAB, Keys.TAB, Keys.ENTER)
                .perform());
        assertThat(browser.texts(".gw-choose")).containsExactly("(2) Lyon, Porto");
        assertThat(isListOpen()).isFalse();
        assertThat(line.served()).isEqualTo(2);
    }

    @Test
    void aLiveListStaysOpenAtItsButtonAndLosesNoTick() {
        open(withList(LIVE));
        clickInto(".gw-choose");
        Point place = browser.find(".gw-values").getLocation();
        line.hold();
        hand.click(hand.at(nth(".gw-values label", 0)));
        served(1);
        hand.click(hand.at(nth(".gw-values label", 2)));
        line.release();
        browser.until(() -> cities().equals(Set.of("Leeds", "Porto")));
        assertThat(isListOpen()).isTrue();
        assertThat(browser.find(".gw-values").getLocation().y).isEqualTo(place.y);
        assertThat(isFocused("[value=Porto]")).isTrue();
        answered(() -> hand.click(hand.at(browser.find("[aria-label='Next page']"))));
        assertThat(browser.texts(".gw-range")).containsExactly("11\u201320 of 66");
        assertThat(line.served()).isEqualTo(3);
    }

    @Test
    void aListThatAnAnswerHasOpenedAgainGivesTheFocusBack() {
        open(withList(LIVE));
        clickInto(".gw-choose");
        answered(() -> hand.click(hand.at(nth(".gw-values label", 0))));

        hand.escape();

        assertThat(isListOpen()).isFalse();
        assertThat(isFocused(".gw-choose")).isTrue();
    }

    @Test
    void aListAndThePagersFieldWorkWithoutJavaScriptOutsideAForm() {
        try (Chromium plain = Chromium.start(false)) {
            plain.open(TestApplication.SERVER_STATE.page(
                    "en", withList("allowFiltering='true' bookmarkable='true' allowPageJump='true'")));
            plain.find(".gw-choose").click();
            plain.find("[value=Lyon]").click();
            plain.find("[value=Porto]").click();
            plain.load(() -> plain.find(".gw-values button").click());
            plain.load(() -> plain.find(".gw-jump-to").sendKeys("7", Keys.ENTER));
            assertThat(plain.texts(".gw-range")).containsExactly("61\u201367 of 67");
        }
    }

    @Test
    void enterInThePagersFieldJumpsWhateverButtonComesFirst() {
        open("<h:commandButton value='Other' action='#{shop.note(1)}'/>"
                + townGrid("allowPageJump='true' pagerPosition='topAndBottom'", ""));
        clickInto("[id$=jump_top]");
        hand.type("2");
        clickInto("[id$=jump_bottom]");
        hand.type("7");
        answered(hand::enter);
        assertThat(firstId()).isEqualTo("61");
        assertThat(isFocused("[id$=jump_bottom]")).isTrue();
        hand.type("11");
        answered(() -> clickInto("[id$=jump_bottom_go]"));
        assertThat(browser.texts(".gw-error")).hasSize(1);
        assertThat(shop.log).isEmpty();
    }
}
