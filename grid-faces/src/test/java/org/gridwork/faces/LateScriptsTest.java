package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.interactions.Actions;

/** What the user does while a feature's script is on its way, or after it has failed. */
class LateScriptsTest extends GateTest {
    /** A linked stylesheet holds up the page itself, so it is never late. */
    private static boolean comesLate(String file) {
        return !file.startsWith("gridwork.") && (file.endsWith(".js") || file.equals("picker.css"));
    }

    private static final String CITY_FILTER = ".gw-filters td + td .gw-filter";

    /** The driver does nothing until a page has loaded, so what the main script asks for sets out only after that. */
    private static final String AFTER_LOAD = """
            HTMLLinkElement.prototype.after = function (...nodes) {
              const insert = () => Element.prototype.after.apply(this, nodes);
              document.readyState === "complete" ? insert() : addEventListener("load", () => setTimeout(insert));
            };""";

    @BeforeEach
    void holdFeatures() {
        browser.inEveryPage(AFTER_LOAD);
        ResourceGate.hold(LateScriptsTest::comesLate);
    }

    /** Lets the scripts through, and waits for what follows from that one. */
    private static void arrive(String name) {
        ResourceGate.release();
        browser.until(() ->
                Boolean.TRUE.equals(browser.script("return gridwork.has(arguments[0]) && !gridwork.isEarly()", name)));
        browser.rest();
    }

    private static void tick(int row) {
        hand.click(hand.at(nth("[data-gw-selects]", row)));
    }

    @Test
    void aTickShowsAtOnceAndIsSent() {
        open(townGrid("selectionMode='multiple'", ""));
        tick(1);
        assertThat(nth("[data-gw-selects]", 1).isSelected()).isTrue();
        arrive("selecting");
        assertThat(browser.find(".gw-count").getText()).startsWith("1");
    }

    @Test
    void aDoubleClickCountsOnceOnABoxAndTwiceOnThePager() {
        open(townGrid("selectionMode='multiple'", ""));
        Point box = hand.at(browser.find("[data-gw-selects]"));
        hand.click(box, 1);
        hand.click(box, 2);
        Point next = button("Next page");
        hand.click(next, 1);
        hand.click(next, 2);
        arrive("selecting");
        assertThat(browser.find(".gw-count").getText()).startsWith("1");
        assertThat(firstId()).isEqualTo("21");
    }

    @Test
    void aTickAfterACommandDoesNotCountForIt() {
        open(
                townGrid(
                        "selectionMode='multiple' binding='#{requestScope.grid}'",
                        "<g:toolbarTemplate><g:button text='Go' action='#{shop.note(requestScope.grid.selectedKeys)}'/></g:toolbarTemplate>"));
        tick(0);
        hand.click(button("Go"));
        tick(3);
        arrive("selecting");
        assertThat(shop.log).containsExactly("[1]");
    }

    @Test
    void enterAppliesTheFilterAsItWasAndLaterKeysStay() {
        open(townGrid("allowFiltering='true'", ""));
        clickInto(CITY_FILTER);
        hand.type("L");
        hand.enter();
        hand.type("y");
        arrive("filtering");
        assertThat(browser.texts(".city")).containsOnly("Leeds", "Lyon");
        hand.type("on");
        assertThat(value(CITY_FILTER)).isEqualTo("Lyon");
    }

    @Test
    void enterInTheApplicationsFieldPressesItsButtonThoughTheFocusHasMovedOn() {
        open(townGrid("allowFiltering='true'", "")
                + "<h:inputText styleClass='own'/><h:commandButton value='Search' action='#{shop.nothing}'/>");
        clickInto(".own");
        hand.enter();
        clickInto(CITY_FILTER);
        browser.load(ResourceGate::release);
        assertThat(shop.log).containsExactly("nothing");
    }

    @Test
    void shiftStillAddsToTheOrderOfABookmarkableGrid() {
        open(townGrid("allowSorting='true' bookmarkable='true' sortExpression='city'", ""));
        new Actions(browser.driver())
                .keyDown(Keys.SHIFT)
                .click(browser.button("Id"))
                .keyUp(Keys.SHIFT)
                .perform();
        arrive("links");
        assertThat(browser.driver().getCurrentUrl()).containsPattern("sort=city.+id");
        assertThat(isSamePage()).isTrue();
    }

    @Test
    void theFirstEditOpensWithItsValueSelected() {
        open(townGrid("", EDITABLE));
        hand.click(button("Edit"));
        arrive("editing");
        hand.type("7");
        browser.load(hand::enter);
        assertThat(stockOf(1)).isEqualTo(7);
    }

    @Test
    void anAnswerWaitsForTheScriptsThatItNames() {
        ResourceGate.hold("editing.js"::equals);
        open(
                townGrid(
                        "",
                        "<g:boundColumn dataField='stock'/><g:buttonColumn text='Change' commandName='Edit'/><g:buttonColumn text='Save' commandName='Update'/>"));
        hand.click(button("Change"));
        browser.until(() -> ResourceGate.ASKED.contains("editing.js"));
        assertThat(browser.texts(".gw-editor")).isEmpty();
        arrive("editing");
        assertThat(alerts()).isEmpty();
        hand.type("7");
        browser.load(hand::enter);
        assertThat(stockOf(1)).isEqualTo(7);
    }

    @Test
    void anEditorOnAWholePageTakesKeysAndEnter() {
        ResourceGate.release();
        open(townGrid("partialUpdates='false'", EDITABLE));
        arrive("editing");
        ResourceGate.hold(LateScriptsTest::comesLate);
        browser.click("Edit");
        hand.type("7");
        hand.enter();
        browser.load(ResourceGate::release);
        assertThat(stockOf(1)).isEqualTo(7);
    }

    @Test
    void leavingAChangedEditorAsks() {
        open(townGrid("editItemIndex='0'", EDITABLE));
        clickInto(".gw-editor");
        hand.type("7");
        assertThat(browser.script("return dispatchEvent(new Event('beforeunload', {cancelable: true}))"))
                .isEqualTo(false);
    }

    @Test
    void escapeCancelsTheEditBeforeThePagesOwnListenerHearsIt() {
        open(townGrid("editItemIndex='0'", EDITABLE));
        browser.script("document.addEventListener('keydown', () => window.heard = true)");
        clickInto(".gw-editor");
        hand.escape();
        arrive("editing");
        assertThat(browser.texts(".gw-editor")).isEmpty();
        assertThat(browser.script("return window.heard")).isNull();
    }

    @Test
    void textInTheApplicationsFieldOutlivesAnAnswerThatRedrawsIt() {
        ResourceGate.release();
        open(townGrid("", "<f:ajax render='@form'/>") + "<h:inputText styleClass='own' value='#{shop.text}'/>");
        arrive("paging");
        ResourceGate.hold("typing.js"::equals);
        browser.script("""
                const {request} = faces.ajax;
                faces.ajax.request = (...all) => {
                  request(...all);
                  document.querySelector(".own").focus();
                  document.execCommand("insertText", false, "tea");
                };""");
        hand.click(button("Next page"));
        browser.until(() -> ResourceGate.ASKED.contains("typing.js"));
        arrive("typing");
        assertThat(firstId()).isEqualTo("11");
        assertThat(value(".own")).isEqualTo("tea");
    }

    @Test
    void whatThePagesOwnScriptsMakeOfAFieldStays() {
        ResourceGate.dropPolicy();
        open("<h:inputText styleClass='upper' onkeyup='this.value=this.value.toUpperCase()'/>"
                + "<h:inputText styleClass='own' value='#{shop.text}' onblur='this.value=Number(this.value).toFixed(2)'/>"
                + "<h:commandButton value='Save' action='#{shop.note(shop.text)}'/>"
                + townGrid("", ""));
        clickInto(".own");
        hand.type("5");
        browser.find(".upper").sendKeys("ab");
        hand.click(button("Save"));
        browser.load(ResourceGate::release);
        assertThat(shop.log).containsExactly("5.00");
        assertThat(value(".upper")).isEqualTo("AB");
    }

    @Test
    void aResetStays() {
        open(
                "<h:inputText styleClass='own'/><h:selectBooleanCheckbox styleClass='box'/><button type='reset'>Reset</button>"
                        + townGrid("", ""));
        clickInto(".own");
        hand.type("abc");
        clickInto(".box");
        clickInto("[type=reset]");
        arrive("paging");
        assertThat(value(".own")).isEmpty();
        assertThat(browser.find(".box").isSelected()).isFalse();
    }

    @Test
    void typingIntoTheApplicationsFieldOnAnIdlePageWaitsForNothing() {
        ResourceGate.release();
        open(
                townGrid("", "")
                        + "<h:inputText styleClass='own' value='#{shop.text}'/><h:commandButton value='Save' action='#{shop.note(shop.text)}'/>");
        arrive("paging");
        ResourceGate.hold("typing.js"::equals);
        clickInto(".own");
        hand.type("5");
        browser.click("Save");
        assertThat(shop.log).containsExactly("5");
        assertThat(ResourceGate.ASKED).doesNotContain("typing.js");
    }

    @Test
    void withoutItsScriptAControlWorksAsWithJavaScriptOff() {
        ResourceGate.refuse("editing.js");
        open(townGrid("", EDITABLE));
        hand.click(button("Edit"));
        browser.load(ResourceGate::release);
        assertThat(isSamePage()).isFalse();
        browser.load(() -> browser.find(".gw-editor").sendKeys(Keys.END, "7", Keys.ENTER));
        assertThat(stockOf(1)).isEqualTo(107);
    }
}
