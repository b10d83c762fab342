package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridwork.samples.testing.Line.Fate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faces' own buttons and f:ajax requests, in and beside a control, on a slow line. */
class StandardButtonsTest extends LineTest {
    private static final String REMOVE =
            "<h:commandButton styleClass='remove' value='Remove' action='#{shop.remove(p)}'><f:ajax render='@form'/></h:commandButton>";
    private static final String QUANTITY = "<h:inputText styleClass='q' value='#{p.quantity}'/>";
    private static final String GO = "<g:button text='Go' styleClass='go' action='#{shop.note(p)}'/>";

    private static String keyed(String cell) {
        return PageTest.grid(
                "allowSorting='true' selectionMode='multiple'", "<g:templateColumn>" + cell + "</g:templateColumn>");
    }

    private static String keyless(String cell) {
        return keyed(cell).replace("dataKeyField='id'", "").replace("selectionMode='multiple'", "");
    }

    private static void click(String selector, int row) {
        hand.click(hand.at(nth(selector, row)));
    }

    private void awaitRows(int count) {
        browser.until(() -> browser.texts("tbody tr").size() == count);
        browser.rest();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                REMOVE,
                "<h:commandButton styleClass='remove' value='Remove' action='#{shop.remove(p)}'/>",
                "<h:commandLink styleClass='remove' value='Remove' action='#{shop.remove(p)}'/>",
                "<g:button styleClass='remove' text='Remove' action='#{shop.remove(p)}'><f:ajax disabled='true'/></g:button>"
            })
    void aPressBehindASortReachesItsRowOrWithoutAKeyIsRefused(String button) {
        Runnable sortAndRemove = () -> {
            hand.click(button("Name"));
            click(".remove", 0);
        };
        open(keyless(button));
        whileHeld(sortAndRemove);
        assertThat(alerts()).singleElement().asString().contains("not applied");
        assertThat(shop.log).isEmpty();

        open(keyed(button));
        whileHeld(sortAndRemove);
        awaitRows(4);
        assertThat(shop.log).containsExactly("removed Tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {".remove", ".go"})
    void aPressBehindAStandardOneNeverReachesAnotherRow(String second) {
        open(keyless(REMOVE + GO));
        whileHeld(() -> {
            click(".remove", 0);
            click(second, 1);
        });
        assertThat(alerts()).singleElement().asString().contains("not applied");
        assertThat(shop.log).containsExactly("removed Tea");
    }

    @Test
    void aLinkThatLoadsThePageReachesItsRowOrSaysThatItIsGone() {
        open(keyed("<h:commandLink styleClass='go' value='Go' action='#{shop.note(p)}'/>"));
        browser.load(() -> click(".go", 1));
        assertThat(shop.log).containsExactly("Coffee");

        shop.getProducts().remove(0);
        browser.load(() -> click(".go", 0));
        assertThat(shop.log).containsExactly("Coffee");
        assertThat(alerts()).hasSize(1);
    }

    @Test
    void pressesOfBothKindsRunInTheirOrder() {
        open(keyed(REMOVE + GO) + "<h:commandButton value='Save' action='#{shop.nothing}'/>");
        whileHeld(() -> {
            click(".remove", 0);
            click(".go", 2);
            click(".remove", 1);
            click(".go", 3);
            hand.click(button("Save"));
        });
        browser.until(() -> line.served() == 5);
        assertThat(shop.log).containsExactly("removed Tea", "Milk", "removed Coffee", "Bread", "nothing");
    }

    @Test
    void aFormThatIsSavedBehindASortWritesEachValueToItsRow() {
        shop.product("Tea").setQuantity(3);
        open(keyless(QUANTITY) + "<h:commandButton value='Save' action='#{shop.nothing}'/>");
        whileHeld(() -> {
            hand.click(button("Name"));
            hand.click(button("Save"));
        });
        browser.until(() -> line.served() == 2);
        assertThat(shop.log).containsExactly("nothing");
        assertThat(shop.quantities()).containsExactly("Tea=3");
    }

    @Test
    void textTicksAndTheFocusOutliveAStandardAnswer() {
        open(keyed(REMOVE + QUANTITY));
        whileHeld(() -> {
            click(".remove", 0);
            click("[aria-label='Select row']", 2);
            click(".q", 1);
            hand.type("4");
        });
        awaitRows(4);
        hand.type("2");
        assertThat(nth(".q", 0).getDomProperty("value")).isEqualTo("042");
        assertThat(browser.texts(".gw-selected")).singleElement().asString().contains("Milk");
    }

    @Test
    void anEditorKeepsTextThatAStandardRequestDoesNotSend() {
        open(townGrid("", EDITABLE) + "<h:commandButton value='Poll'><f:ajax render='@form'/></h:commandButton>");
        browser.click("Edit");
        hand.type("5");
        browser.click("Poll");
        browser.click("Poll");
        browser.click("Update");
        assertThat(stockOf(1)).isEqualTo(5);
    }

    @Test
    void aFieldsOwnRequestHoldsUpNeitherTypingNorAPressWithoutAKey() {
        open(keyless(QUANTITY.replace("/>", "><f:ajax/></h:inputText>") + GO));
        whileHeld(() -> {
            click(".q", 0);
            hand.type("1");
            click(".q", 1);
            hand.type("2");
            click(".go", 1);
        });
        assertThat(shop.log).containsExactly("Coffee");
        assertThat(shop.quantities()).containsExactly("Tea=1", "Coffee=2");
        assertThat(alerts()).isEmpty();
    }

    @Test
    void commandsGoOnAfterAStandardRequestHasFailed() {
        open(keyed(REMOVE + GO));
        line.plan(Fate.ANSWER_LOST);
        whileHeld(() -> {
            click(".remove", 4);
            browser.until(() -> line.served() == 1);
            line.plan(Fate.ANSWERED);
            click(".go", 0);
        });
        assertThat(line.served()).isEqualTo(2);
    }
}
