package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Point;

/** One activation is one command, however it is repeated and however fast the server is. */
class RepeatedPressTest extends LineTest {
    private static final String REMOVE = "<g:buttonColumn text='Remove' action='#{shop.remove(p)}'/>";

    /** Stops the page's clock, so that a loaded machine cannot part the halves of a repeat. */
    private static void stopClock() {
        browser.script("Date.now = () => 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                REMOVE,
                "<g:templateColumn><g:button text='Remove' action='#{shop.remove(p)}'><f:ajax disabled='true'/></g:button></g:templateColumn>",
                "<g:templateColumn><h:commandButton value='Remove' action='#{shop.remove(p)}'/></g:templateColumn>",
                "<g:templateColumn><h:commandLink value='Remove' action='#{shop.remove(p)}'><f:ajax render='@form'/></h:commandLink></g:templateColumn>"
            })
    void aDoubleClickAroundTheAnswerRemovesOneRowAndADeliberateClickAnother(String column) {
        open(PageTest.grid("allowSorting='true' width='600'", column));
        Point remove = button("Remove");
        browser.load(() -> hand.click(remove));
        Point next = button("Remove");
        hand.click(next, 2);
        hand.click(next, 3);
        browser.click("Name");
        assertThat(shop.log).containsExactly("removed Tea");
        browser.load(() -> hand.click(button("Remove")));
        assertThat(shop.log).containsExactly("removed Tea", "removed Bread");
    }

    @Test
    void aDoubleClickOnEditDoesNotPressWhatTakesItsPlace() {
        open(townGrid("", EDITABLE));
        browser.load(() -> hand.click(button("Edit")));
        hand.click(button("Cancel"), 2);
        hand.type("7");
        browser.load(hand::enter);
        assertThat(stockOf(1)).isEqualTo(7);
    }

    @Test
    void aDoubleClickCountsOnceThoughTheHandSlips() {
        open(PageTest.grid(
                "allowSorting='true' width='600'",
                REMOVE.replace("/>", "><g:itemStyle width='300px'/></g:buttonColumn>")));
        stopClock();
        Point remove = button("Remove");
        browser.load(() -> hand.click(remove));
        hand.click(remove.moveBy(5, 3));
        browser.click("Name");
        assertThat(shop.log).containsExactly("removed Tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataList", "repeater"})
    void aDoubleClickOnAnAuthorsCheckboxReachesOneRow(String tag) {
        open(
                "<g:%1$s value='#{shop.products}' var='p' dataKeyField='id'><div><h:selectBooleanCheckbox styleClass='done'>"
                                .formatted(tag)
                        + "<f:ajax render='@form' listener='#{shop.remove(p)}'/></h:selectBooleanCheckbox>"
                        + "<g:button text='Go' action='#{shop.note(p)}'/></div></g:%1$s>".formatted(tag));
        Point done = hand.at(browser.find(".done"));
        browser.load(() -> hand.click(done));
        hand.click(done, 2);
        browser.click("Go");
        assertThat(shop.log).containsExactly("removed Tea", "Coffee");
    }

    @Test
    void aDoubleClickOnThePagerDoesNotPressAnotherNumber() {
        open(townGrid("pagerMode='numericPages' pageButtonCount='3'", ""));
        browser.load(() -> hand.click(button("Page 4")));
        hand.click(button("Page 6"), 2);
        browser.rest();
        assertThat(firstId()).isEqualTo("31");
    }

    @Test
    void aButtonThatSlidesUnderThePointerIsNotPressedUnseen() {
        open(PageTest.grid("width='600'", REMOVE.replace("/>", "><g:itemStyle width='300px'/></g:buttonColumn>")));
        stopClock();
        Point milk = hand.at(nth(".gw-link", 2));
        whileHeld(() -> {
            hand.click(button("Remove"));
            hand.move(milk);
            browser.until(() -> browser.texts("tr:hover").toString().contains("Milk"));
        });
        hand.click(milk);
        assertThat(alerts()).singleElement().asString().contains("not applied");
        browser.load(() -> hand.click(hand.at(nth(".gw-link", 1))));
        assertThat(shop.log).containsExactly("removed Tea", "removed Milk");
    }

    @Test
    void aDoubleTapCountsOnce() {
        open(PageTest.grid("width='600'", REMOVE));
        stopClock();
        browser.script(
                "addEventListener('touchend', () => setTimeout(() => window.taps = (window.taps ?? 0) + 1, 50))");
        Point remove = button("Remove");
        browser.load(() -> hand.tap(remove));
        hand.tap(remove);
        browser.until(() -> Long.valueOf(2).equals(browser.script("return window.taps")));
        browser.rest();
        assertThat(shop.log).containsExactly("removed Tea");
    }

    @Test
    void enterThatIsHeldOrBouncesCountsOnce() {
        open(PageTest.grid("", REMOVE));
        stopClock();
        browser.script("arguments[0].focus()", browser.button("Remove"));
        browser.load(hand::enter);
        assertThat(browser.driver().switchTo().activeElement().getText()).isEqualTo("Remove");
        hand.enter();
        browser.script("Date.now = () => 1000");
        hand.repeatEnter();
        browser.rest();
        assertThat(shop.log).containsExactly("removed Tea");
        browser.load(hand::enter);
        assertThat(shop.log).containsExactly("removed Tea", "removed Coffee");
    }

    @Test
    void aHeldEnterInAnEditorDoesNotOpenItAgain() {
        open(townGrid("selectionMode='multiple'", EDITABLE));
        browser.click("Edit");
        hand.type("7");
        browser.load(hand::enter);
        assertThat(browser.driver().switchTo().activeElement().getText()).isEqualTo("Edit");
        hand.repeatEnter();
        browser.rest();
        assertThat(line.served()).isEqualTo(2);
    }

    @Test
    void twoDeliberateClicksOnOneButtonStayTwoWhileTheFirstIsUnderWay() {
        open(PageTest.grid("", "<g:buttonColumn text='More' action='#{shop.note(p)}'/>"));
        Point more = button("More");
        whileHeld(() -> {
            hand.click(more);
            hand.click(more, 2);
            browser.driver().executeAsyncScript("setTimeout(arguments[0], 600)");
            hand.click(more);
        });
        assertThat(shop.log).containsExactly("Tea", "Tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "bookmarkable='true'"})
    void quickClicksOnThePagerEachCount(String attributes) {
        open(townGrid(attributes, ""));
        Point next = button("Next page");
        whileHeld(() -> {
            hand.click(next);
            hand.click(next, 2);
            hand.click(next, 3);
        });
        assertThat(firstId()).isEqualTo("31");
        browser.load(() -> hand.click(button("Next page"), 4));
        assertThat(firstId()).isEqualTo("41");
    }

    @Test
    void quickClicksOnThePagerEachCountWithWholePages() {
        open(townGrid("partialUpdates='false'", ""));
        // The driver waits while a page loads, so the page clicks.
        browser.script(
                "const next = arguments[0]; next.click(); next.click(); next.click()", browser.button("Next page"));
        browser.until(() -> firstId().equals("31"));
        assertThat(line.served()).isEqualTo(3);
    }

    @Test
    void aPressCountsThoughAnAnswerReplacesItsButtonHalfway() {
        open(PageTest.grid("", "<g:buttonColumn text='Go' action='#{shop.note(p)}'/>"));
        Point second = hand.at(nth(".gw-link", 1));
        whileHeld(() -> {
            hand.click(button("Go"));
            hand.press(second, 1);
        });
        browser.load(() -> hand.release(second, 1));
        assertThat(shop.log).containsExactly("Tea", "Coffee");
    }
}
