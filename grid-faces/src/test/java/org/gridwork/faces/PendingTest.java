package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridwork.samples.testing.Line.Fate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;

/** What the user does while a request is under way, and what becomes of a request that fails. */
class PendingTest extends LineTest {
    private static final String CITY = "[aria-label='Filter City']";
    private static final String BOX = "[aria-label='Select row']";
    private static final String GO = "<g:buttonColumn text='Go' action='#{shop.note(t.id)}' causesValidation='true'/>";

    @ParameterizedTest
    @ValueSource(strings = {CITY, "[aria-label=Search]"})
    void theRowsEndUpMatchingTheFilterOnScreen(String filter) {
        open(townGrid("allowFiltering='true'", ""));
        clickInto(filter);
        whileHeld(() -> {
            hand.type("L");
            hand.enter();
            hand.type("yon");
            hand.enter();
        });
        assertThat(value(filter)).isEqualTo("Lyon");
        assertThat(browser.texts(".city")).containsOnly("Lyon");

        browser.load(hand::escape);
        assertThat(value(filter)).isEmpty();
        assertThat(browser.texts(".city")).contains("Porto");
    }

    @Test
    void anEditorTakesNoKeyWhileItIsBeingSaved() {
        open(townGrid("", EDITABLE));
        browser.click("Edit");
        whileHeld(() -> {
            hand.type("5");
            hand.enter();
            hand.type("7");
            hand.enter();
            assertThat(value(".gw-editor")).isEqualTo("5");
        });
        assertThat(stockOf(1)).isEqualTo(5);
        assertThat(alerts()).isEmpty();
    }

    @Test
    void aSecondUpdateDoesNotOverruleAConflictThatWasNotRead() {
        open(townGrid("", EDITABLE));
        browser.click("Edit");
        towns.findByKey(1).orElseThrow().put("stock", 99);
        hand.type("5");
        whileHeld(() -> {
            hand.enter();
            browser.driver().executeAsyncScript("setTimeout(arguments[0], 600)");
            hand.click(button("Update"));
        });
        assertThat(stockOf(1)).isEqualTo(99);
        assertThat(alerts()).first().asString().startsWith("Someone else");
    }

    @Test
    void textAndTicksOutliveAnAnswerThatKeepsTheirRows() {
        open(townGrid("selectionMode='multiple'", GO) + "<h:inputText id='t' value='#{shop.text}'/>");
        whileHeld(() -> {
            hand.click(button("Go"));
            hand.click(hand.at(nth(BOX, 2)));
            clickInto("[id='f:t']");
            hand.type("te");
        });
        hand.type("a");
        assertThat(value("[id='f:t']")).isEqualTo("tea");
        assertThat(nth(BOX, 2).isSelected()).isTrue();
        assertThat(browser.find(".gw-count").getText()).isEqualTo("1 selected");
    }

    @Test
    void aBoxDoesNotMoveWhileItsRowIsLeaving() {
        open(townGrid("selectionMode='multiple'", ""));
        whileHeld(() -> {
            hand.click(button("Next page"));
            clickInto(BOX);
            assertThat(browser.find(BOX).isSelected()).isFalse();
        });
        assertThat(firstId()).isEqualTo("11");
    }

    @Test
    void whatAnAnswerLeavesNoPlaceForIsShownBesideTheControl() {
        open(PageTest.grid(
                "allowPaging='true' pageSize='2'",
                "<g:templateColumn><h:inputText styleClass='q' value='#{p.quantity}'/></g:templateColumn>"));
        whileHeld(() -> {
            hand.click(button("Next page"));
            browser.find(".q").sendKeys(Keys.END, "42");
        });
        assertThat(alerts()).singleElement().asString().contains("not applied");
        assertThat(value(".gw-lost input")).isEqualTo("042");
    }

    @Test
    void aClickWhoseRowHasLeftThePageIsRefusedInSight() {
        open(townGrid("", GO));
        whileHeld(() -> {
            hand.click(button("Next page"));
            hand.click(button("Go"));
        });
        assertThat(shop.log).isEmpty();
        assertThat(alerts()).singleElement().asString().contains("not applied");
    }

    @Test
    void escapeEndsAnEditAndAsksIfItWasChanged() {
        open(townGrid("", EDITABLE));
        browser.click("Edit");
        browser.load(hand::escape);
        browser.click("Edit");
        hand.type("5");
        browser.find(".gw-editor").sendKeys(Keys.ESCAPE);
        assertThat(browser.driver().switchTo().alert().getText()).isEqualTo("Discard your unsaved changes?");
        browser.driver().switchTo().alert().dismiss();
        assertThat(value(".gw-editor")).isEqualTo("5");
        browser.load(() -> {
            browser.find(".gw-editor").sendKeys(Keys.ESCAPE);
            browser.driver().switchTo().alert().accept();
        });
        assertThat(browser.texts(".gw-editor")).isEmpty();
        assertThat(stockOf(1)).isEqualTo(10);
    }

    @Test
    void backAndReloadAskBeforeTheyDropTypedText() {
        open(townGrid("bookmarkable='true' selectionMode='multiple'", EDITABLE + "<f:ajax/>"));
        browser.click("Next page");
        browser.click("Edit");
        browser.load(browser.driver().navigate()::refresh);
        assertThat(browser.script("return sessionStorage.asked")).isEqualTo("false");
        browser.click("Next page");
        browser.click("Edit");
        hand.type("5");
        browser.load(() -> clickInto(BOX));

        browser.script("history.back()");
        browser.until(() -> browser.driver().switchTo().alert() != null);
        browser.driver().switchTo().alert().dismiss();
        browser.until(() -> browser.driver().getCurrentUrl().endsWith("g.page=3"));
        assertThat(value(".gw-editor")).isEqualTo("5");
        browser.load(browser.driver().navigate()::refresh);
        assertThat(browser.script("return sessionStorage.asked")).isEqualTo("true");
    }

    @Test
    void aRequestThatNeverAnswersIsToldAndCanBeLeft() {
        open(townGrid("", ""));
        line.hold();
        hand.click(button("Next page"));
        browser.until(() -> line.served() == 1);
        browser.script("timeOut()");
        browser.rest();
        assertThat(alerts()).singleElement().asString().contains("has not answered");

        line.hold(); // the first answer stays behind the old gate
        line.release();
        browser.load(() -> clickInto(".gw-failure button"));
        assertThat(firstId()).isEqualTo("11");
        browser.click("Next page");
        assertThat(firstId()).isEqualTo("21");
        assertThat(alerts()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"REQUEST_LOST", "ANSWER_LOST"})
    void aCommandThatIsTriedAgainAfterAFailureRunsOnce(Fate fate) {
        open(townGrid("", GO));
        Point go = button("Go");
        line.plan(fate);
        hand.click(go);
        browser.rest();
        assertThat(alerts()).containsExactly("The request failed. Please try again.");
        line.plan(Fate.ANSWERED);
        browser.load(() -> hand.click(go));
        assertThat(shop.log).containsExactly("1");
        assertThat(alerts()).hasSize(fate == Fate.ANSWER_LOST ? 1 : 0);
        browser.load(() -> hand.click(go));
        assertThat(shop.log).containsExactly("1", "1");
    }

    @Test
    void aConflictWhoseAnswerWasLostIsToldAgain() {
        open(townGrid("", EDITABLE));
        browser.click("Edit");
        towns.findByKey(1).orElseThrow().put("stock", 99);
        hand.type("5");
        line.plan(Fate.ANSWER_LOST);
        hand.click(button("Update"));
        browser.rest();
        line.plan(Fate.ANSWERED);
        browser.click("Update");
        browser.click("Update");
        assertThat(stockOf(1)).isEqualTo(99);
        assertThat(browser.texts(".gw-stored")).containsExactly("Now stored: 99");
        assertThat(value(".gw-editor")).isEqualTo("5");
    }

    @Test
    void aButtonsParametersAreSentAndAnUpdateWithoutAnElementIsSkipped() {
        open("<h:outputText id='gone' value='x'/>"
                + townGrid(
                        "",
                        "<g:templateColumn><g:button text='Go' pt:data-gw-params='a=%C3%A9+1' action='#{shop.setText(param.a)}'>"
                                + "<f:ajax render=':f:gone :f:said'/></g:button></g:templateColumn>")
                + "<h:outputText id='said' value='#{shop.text}'/>");
        browser.script("document.getElementById('f:gone').remove()");
        browser.click("Go");
        assertThat(browser.find("[id='f:said']").getText()).isEqualTo("é 1");
        assertThat(alerts()).isEmpty();
    }

    @Test
    void anInputWithoutAnIdTakesItsUpdate() {
        String input =
                "<h:inputText styleClass='t' readonly='true' value='#{shop.text}' binding='#{requestScope.input}'/>";
        open(input
                + townGrid(
                        "",
                        "<g:templateColumn><g:button text='Go' action='#{shop.setText(t.city)}'>"
                                + "<f:ajax render=':#{requestScope.input.clientId}'/></g:button></g:templateColumn>"));
        browser.click("Go");
        assertThat(value(".t")).isEqualTo("Lyon");
    }
}
