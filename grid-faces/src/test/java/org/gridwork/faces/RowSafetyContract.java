package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every control promises while other users change its rows. */
abstract class RowSafetyContract extends PageTest {
    private static final String INPUT = "<h:inputText id='q' value='#{p.quantity}'/>";
    private static final String STANDARD_BUTTON = "<h:commandButton id='b' value='Remove' action='#{shop.remove(p)}'/>";
    private static final String SAVE = "<h:commandButton value='Save' action='#{shop.nothing}'/>";

    /** A control {@code g} whose rows have the product's name, a Delete command that removes it, and this content. */
    abstract String control(String attributes, String content);

    private Visit keyed(String attributes, String content, String after) {
        return open(control("dataKeyField='id' itemCommandListener='#{shop.hear}' " + attributes, content) + after);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Delete", "Remove"})
    void aClickReachesTheRowThatTheUserSaw(String button) {
        Visit page = keyed("", STANDARD_BUTTON, "");
        shop.products.remove(0);
        shop.products.add(0, new Shop.Product(9, "Salt", "1"));
        shop.products.add(0, new Shop.Product(8, "Rice", "1"));
        Collections.reverse(shop.products);

        assertThat(page.click("Coffee", button).alerts()).isEmpty();
        assertThat(shop.products).hasToString("[Jam, Bread, Milk, Salt, Rice]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Delete", "Remove"})
    void itReachesARowThatHasMovedToAnotherPage(String button) {
        Visit page = keyed("allowPaging='true' pageSize='2'", STANDARD_BUTTON, "");
        Collections.reverse(shop.products);
        page.click("Tea", button);
        assertThat(shop.products).hasToString("[Jam, Bread, Milk, Coffee]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Delete", "Remove"})
    void aDoubleClickDeletesOneRowAndSaysSo(String button) {
        Visit page = keyed("", STANDARD_BUTTON, "");
        page.click("Coffee", button);
        shop.log.clear();
        Visit second = page.click("Coffee", button);

        assertThat(shop.products).hasToString("[Tea, Milk, Bread, Jam]");
        assertThat(shop.log).isEmpty();
        assertThat(second.alerts()).singleElement().asString().contains("no longer exists");
    }

    @Test
    void typedValuesReachTheirOwnRows() {
        Visit page = keyed("allowPaging='true' pageSize='3'", INPUT, SAVE)
                .typeIn("Tea", "1")
                .typeIn("Milk", "3");
        shop.products.add(0, new Shop.Product(9, "Salt", "1"));
        page.click("Save");
        assertThat(shop.quantities()).containsExactly("Tea=1", "Milk=3");
    }

    @Test
    void aValueTypedIntoARowThatIsGoneGoesNowhere() {
        Visit page = keyed("", INPUT, SAVE).typeIn("Coffee", "2").typeIn("Jam", "5");
        shop.products.remove(1);
        assertThat(page.click("Save").alerts()).singleElement().asString().contains("no longer exists");
        assertThat(shop.quantities()).containsExactly("Jam=5");
    }

    @Test
    void anInvalidValueStaysInItsRow() {
        Visit page = keyed("", INPUT + "<h:message for='q' styleClass='error'/>", SAVE)
                .typeIn("Milk", "many")
                .typeIn("Jam", "5");
        shop.products.remove(0);
        Visit answer = page.click("Save");

        assertThat(answer.all("input[type=text]").eachAttr("value")).containsExactly("0", "many", "0", "5");
        assertThat(answer.row("Milk").select(".error")).hasSize(1);
        assertThat(shop.quantities()).isEmpty();
    }

    @Test
    void aCommandThatSkipsValidationLeavesTypedTextWithItsRow() {
        Visit answer = keyed("", INPUT, "").typeIn("Milk", "many").click("Tea", "Delete");
        assertThat(answer.all("input[type=text]").eachAttr("value")).containsExactly("0", "many", "0", "0");
    }

    @Test
    void soDoesOneInRowsWithNoKey() {
        Visit answer = open(control("", INPUT)).typeIn("Milk", "3").click("Tea", "Delete");
        assertThat(answer.all("input[type=text]").eachAttr("value")).containsExactly("0", "3", "0", "0");
    }

    @Test
    void textTypedOnOnePageIsThereOnComingBack() {
        Visit away = keyed("allowPaging='true' pageSize='2'", INPUT, SAVE)
                .typeIn("Coffee", "7")
                .click("Next page");
        assertThat(away.all("input[type=text]").eachAttr("value")).containsExactly("0", "0");
        assertThat(away.texts("[role=status]")).singleElement().asString().contains("not saved yet");
        shop.product("Tea").setQuantity(1);

        Visit back = away.click("Next page").click("Previous page").click("Previous page");
        assertThat(back.all("input[type=text]").eachAttr("value")).containsExactly("1", "7");
        assertThat(back.all("[role=status]")).isEmpty();
        back.click("Save");
        assertThat(shop.quantities()).containsExactly("Tea=1", "Coffee=7");
    }

    @Test
    void theUserIsToldWhenSuchTextLosesItsRow() {
        Visit away = keyed("allowPaging='true' pageSize='2'", INPUT, "")
                .typeIn("Coffee", "7")
                .click("Next page");
        shop.products.remove(1);
        Visit back = away.click("Previous page");
        assertThat(back.alerts()).singleElement().asString().contains("had typed in");
        assertThat(back.all("input[type=text]").eachAttr("value")).containsExactly("0", "0");
    }

    @Test
    void aRowKeepsItsIdsAndNoOtherRowGetsThem() {
        Visit before = keyed("", INPUT, "");
        String coffee = before.row("Coffee").selectFirst("input[type=text]").id();
        Visit after = before.click("Tea", "Delete");
        assertThat(after.row("Coffee").selectFirst("input[type=text]").id()).isEqualTo(coffee);
        assertThat(after.click("Coffee", "Delete").html()).doesNotContain(coffee);
    }

    @Test
    void ajaxOnAButtonReachesItsRow() {
        Visit page =
                keyed("", "<h:commandButton value='Remove' action='#{shop.remove(p)}'><f:ajax/></h:commandButton>", "");
        Element button = Visit.button(page.row("Milk"), "Remove");
        shop.products.remove(0);
        page.ajax(button, button.attr("name"), "@none");
        assertThat(shop.products).hasToString("[Coffee, Bread, Jam]");

        assertThat(page.ajax(button, button.attr("name"), "@none").html())
                .contains("role=\"alert\"", "no longer exists");
        assertThat(shop.products).hasSize(3);
    }

    @Test
    void ajaxOnAnInputUpdatesAndRedrawsItsOwnRow() {
        Visit page = keyed(
                "allowPaging='true' pageSize='2'",
                "<h:inputText id='q' value='#{p.quantity}'><f:ajax render='o'/></h:inputText><h:outputText id='o' value='#{p.name} × #{p.quantity}'/>",
                "");
        Element input = page.typeIn("Coffee", "2").row("Coffee").selectFirst("input[type=text]");
        Collections.reverse(shop.products);
        assertThat(page.ajax(input, input.id(), input.id().replaceAll("q$", "o"))
                        .html())
                .contains("Coffee × 2");
        assertThat(shop.quantities()).containsExactly("Coffee=2");
    }

    @Test
    void aForgedCommandChangesNothing() {
        Visit page = keyed("allowPaging='true' pageSize='2'", "", "<h:inputText id='t' value='#{shop.text}'/>")
                .type("#f\\:t", "typed");
        Element delete = Visit.button(page.row("Tea"), "Delete");
        String offer = delete.val().substring(delete.val().indexOf('.'));
        String next = Visit.button(page.one("nav"), "Next page").val();
        for (String forged : List.of(
                "15" + offer,
                "0" + offer,
                "11.x",
                "11" + next.substring(1),
                "",
                ".",
                "Delete",
                "9".repeat(500),
                "<b>\u0000")) {
            Visit answer = page.submit(delete, Map.of(delete.attr("name"), forged));
            assertThat(answer.alerts()).as(forged).singleElement().asString().contains("nothing was done");
            assertThat(answer.one("#f\\:t").val()).isEqualTo("typed");
        }
        assertThat(shop.log).isEmpty();
        assertThat(shop.getText()).isNull();
    }

    @Test
    void forgedFieldsForARowThatWasNotShownChangeNothing() {
        Visit page = keyed("allowPaging='true' pageSize='2'", INPUT + STANDARD_BUTTON, "");
        page.submit(
                page.one("form"), Map.of("f:g:15:q", "9", "f:g:15:b", "Remove", "f:g:0:q", "9", "f:g:0:b", "Remove"));
        assertThat(shop.log).isEmpty();
        assertThat(shop.quantities()).isEmpty();

        page.submit(page.one("form"), Map.of("f:g:11:b", "Remove"));
        assertThat(shop.log).containsExactly("removed Tea");
    }

    @Test
    void enterInTheApplicationsFieldOnlyRedisplays() {
        Visit page = open("<h:inputText id='t' value='#{shop.text}'/>"
                + control("dataKeyField='id' itemCommandListener='#{shop.hear}'", STANDARD_BUTTON));
        Visit answer = page.type("#f\\:t", "typed").enter("#f\\:t");
        assertThat(shop.log).isEmpty();
        assertThat(answer.one("#f\\:t").val()).isEqualTo("typed");
        assertThat(answer.alerts()).isEmpty();
    }

    @Test
    void valueIsReadOnceBeforeTheListenersAndOnceAfter() {
        Visit page = keyed(
                "allowPaging='true' pageSize='3'",
                INPUT + STANDARD_BUTTON,
                "#{component.findComponent('f:g').pageCount}");
        assertThat(shop.reads).isEqualTo(1);
        page.click("Tea", "Remove");
        assertThat(shop.reads).isEqualTo(3);
    }

    @Test
    void anInputThatWasNotTouchedFollowsTheData() {
        Visit page = keyed("allowPaging='true' pageSize='3'", INPUT, SAVE).typeIn("Milk", "3");
        shop.product("Coffee").setQuantity(8);
        assertThat(page.click("Tea", "Delete").all("input[type=text]").eachAttr("value"))
                .containsExactly("8", "3", "0");
        page.click("Next page").click("Previous page").click("Save");
        assertThat(shop.quantities()).containsExactly("Coffee=8", "Milk=3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h:dataTable value='#{[p]}' var='same'><h:column><h:inputText value='#{same.quantity}'/></h:column></h:dataTable>",
                "<h:inputText immediate='true' value='#{p.quantity}'/>",
                "<ui:repeat value='#{[p]}' var='same'><h:inputText value='#{same.quantity}'/></ui:repeat>"
            })
    void textStaysInAnyKindOfInput(String input) {
        Visit page = keyed("allowPaging='true' pageSize='2'", input, SAVE).typeIn("Coffee", "7");
        page.click("Tea", "Delete").click("Next page").click("Previous page").click("Save");
        assertThat(shop.quantities()).containsExactly("Coffee=7");
    }

    @Test
    void textIsKeptWhenOthersPushItsRowOffThePage() {
        Visit page = keyed("allowPaging='true' pageSize='2'", INPUT, SAVE)
                .typeIn("Tea", "many")
                .typeIn("Coffee", "7");
        shop.products.add(0, new Shop.Product(9, "Salt", "1"));
        assertThat(page.click("Save").click("Next page").all("input[type=text]").eachAttr("value"))
                .containsExactly("7", "0");
    }

    @Test
    void aClickInARowThatIsGoneSavesNothing() {
        Visit page = keyed("", INPUT + "<h:commandButton value='Discard' immediate='true'/>", "")
                .typeIn("Milk", "3");
        shop.products.remove(0);
        Visit answer = page.click("Tea", "Discard");
        assertThat(shop.quantities()).isEmpty();
        assertThat(answer.row("Milk").selectFirst("input[type=text]").val()).isEqualTo("3");
    }
}
