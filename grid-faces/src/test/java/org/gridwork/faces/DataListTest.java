package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.style.Style;
import org.gridwork.core.style.StyleProperty;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataListTest extends PageTest {
    private static final String SEPARATOR = "<g:separatorTemplate>|</g:separatorTemplate>";
    private static final String ENDS = "<g:headerTemplate>H</g:headerTemplate><g:footerTemplate>F</g:footerTemplate>";
    private static final String BUTTONS = "<g:button commandName='Select'/><g:button commandName='Edit'/>";

    private Visit numbers(int count, String attributes, String templates) {
        publish("numbers", IntStream.rangeClosed(1, count).boxed().toList());
        return open(
                "<g:dataList id='g' value='#{numbers}' var='n' " + attributes + ">#{n}" + templates + "</g:dataList>");
    }

    private static String rows(Visit page) {
        return page.all("tr").stream()
                .map(row -> row.children().stream()
                        .map(cell -> cell.text().isEmpty() ? "." : cell.text())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    static String list(String attributes, String templates) {
        return "<g:dataList id='g' value='#{shop.products}' var='p' dataKeyField='id' " + attributes + ">" + templates
                + "</g:dataList>";
    }

    @Test
    void columnsFillDownOrAcross() {
        assertThat(rows(numbers(7, "repeatColumns='3'", ""))).isEqualTo("1 4 6 / 2 5 7 / 3 . .");
        assertThat(rows(numbers(7, "repeatColumns='3' repeatDirection='Horizontal'", "")))
                .isEqualTo("1 2 3 / 4 5 6 / 7 . .");
        assertThat(numbers(2, "", "").all("table.gw-lines-none > tbody > tr > td"))
                .hasSize(2);
    }

    @Test
    void aSeparatorGetsARowInOneColumnAndACellOtherwise() {
        assertThat(rows(numbers(3, "", SEPARATOR + ENDS))).isEqualTo("H / 1 / | / 2 / | / 3 / F");
        Visit wide = numbers(3, "repeatColumns='2' repeatDirection='horizontal'", SEPARATOR + ENDS);
        assertThat(rows(wide)).isEqualTo("H / 1 | 2 | / 3 . . . / F");
        assertThat(wide.all("thead td, tfoot td").eachAttr("colspan")).containsExactly("4", "4");
        assertThat(rows(numbers(1, "showHeader='false' showFooter='false'", ENDS)))
                .isEqualTo("1");
    }

    @Test
    void flowIsSpansWithBreaksBetweenRows() {
        Visit page = numbers(3, "repeatLayout='flow' repeatColumns='2' repeatDirection='horizontal'", SEPARATOR + ENDS);
        assertThat(page.all(".gw-block > *").stream().map(e -> e.tagName() + e.text()))
                .containsExactly("divH", "span1", "span|", "span2", "span|", "br", "span3", "divF");
    }

    @ParameterizedTest
    @CsvSource({"ul,ul", "OL,ol", "UnorderedList,ul", "orderedList,ol"})
    void aRealListHoldsOnlyItsItems(String layout, String element) {
        Visit page = numbers(5, "repeatLayout='" + layout + "' allowPaging='true' pageSize='3'", SEPARATOR + ENDS)
                .click("Next page");
        assertThat(page.all(element + " > *").stream().map(e -> e.tagName() + e.text()))
                .containsExactly("li4 |", "li5");
        assertThat(page.one(element).attr("start")).isEqualTo(element.equals("ol") ? "4" : "");
    }

    @Test
    void anEmptySourceGivesHeaderFooterAndTheEmptyTemplateAndNullOnlyThatTemplate() {
        String empty = "<g:emptyTemplate>None <g:button text='Add' action='#{shop.nothing}'/></g:emptyTemplate>";
        Visit page = numbers(0, "", ENDS + empty);
        assertThat(page.one("#f\\:g").text()).isEqualTo("H F None Add");
        page.click("Add");
        assertThat(open("<g:dataList id='g'>" + ENDS + empty + "</g:dataList>")
                        .click("Add")
                        .one("#f\\:g")
                        .text())
                .isEqualTo("None Add");
        assertThat(open("<g:dataGrid id='g' value='#{numbers}'>" + empty + "</g:dataGrid>")
                        .click("Add")
                        .one("#f\\:g")
                        .text())
                .isEqualTo("None Add");
        assertThat(shop.log).hasSize(3);
    }

    @Test
    void selectionAndEditingSwapTemplatesInTheSameResponse() {
        Visit page = open(list(
                "allowPaging='true' pageSize='3'",
                "<g:itemTemplate><b>#{p.name}</b><i>item</i>" + BUTTONS + "</g:itemTemplate>"
                        + "<g:alternatingItemTemplate><b>#{p.name}</b><i>other</i>" + BUTTONS
                        + "</g:alternatingItemTemplate>"
                        + "<g:selectedItemTemplate><b>#{p.name}</b><i>chosen</i>" + BUTTONS
                        + "</g:selectedItemTemplate>"));
        assertThat(page.texts("i")).containsExactly("item", "other", "item");
        page = page.click("Milk", "Select");
        assertThat(page.texts("i")).containsExactly("item", "other", "chosen");
        assertThat(page.texts("[aria-current=true] b")).containsExactly("Milk");
        assertThat(page.click("Milk", "Edit").texts("i")).containsExactly("item", "other", "chosen");
        assertThat(page.click("Coffee", "Edit").texts("i")).containsExactly("item", "other", "chosen");
    }

    @Test
    void onlyTheTemplateThatWasRenderedTakesInput() {
        Visit page = open(list(
                                "selectedKey='#{shop.key}'",
                                "<g:itemTemplate><b>#{p.name}</b><g:button commandName='Select'/></g:itemTemplate>"
                                        + "<g:selectedItemTemplate><b>#{p.name}</b><h:inputText id='q' value='#{p.quantity}'/></g:selectedItemTemplate>")
                        + "<h:commandButton value='Save'/>")
                .click("Tea", "Select");
        shop.setKey(2);
        page.typeIn("Tea", "1").submit(page.one("form"), Map.of("f:g:12:q", "9"));
        assertThat(shop.quantities()).containsExactly("Tea=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataList", "templateColumn"})
    void editUpdateCancelAndDeleteHaveTheirMeaning(String owner) {
        String listeners = "editItemIndex='#{shop.index}' "
                + Stream.of("edit", "update", "cancel", "delete")
                        .map(name -> name + "CommandListener='#{shop.hear}' ")
                        .collect(Collectors.joining());
        String templates =
                "<g:itemTemplate><b>#{p.name}</b><g:button commandName='edit'/><g:button commandName='delete' causesValidation='false'/></g:itemTemplate>"
                        + "<g:editItemTemplate><b>#{p.name}</b><h:inputText value='#{p.quantity}'/><g:button commandName='update'/><g:button commandName='cancel'/></g:editItemTemplate>";
        Visit page = open((owner.equals("dataList")
                        ? list(listeners, templates)
                        : grid(listeners, "<g:templateColumn>" + templates + "</g:templateColumn>"))
                + "<h:inputHidden required='true'/>");

        page = page.click("Milk", "edit").typeIn("Milk", "many").click("update");
        assertThat(shop.getIndex()).isEqualTo(2);
        assertThat(page.alerts()).last().asString().contains("'many' must be a number");
        assertThat(page.one("input[type=text]").val()).isEqualTo("many");
        page = page.click("cancel").click("Milk", "edit");
        assertThat(page.one("input[type=text]").val()).isEqualTo("0");
        page = page.typeIn("Milk", "4").click("update").click("Tea", "delete");
        assertThat(page.all("input[type=text]")).isEmpty();
        assertThat(shop.quantities()).containsExactly("Milk=4");
        assertThat(shop.log)
                .containsExactly(
                        "EditCommand edit() Milk",
                        "CancelCommand cancel() Milk",
                        "EditCommand edit() Milk",
                        "UpdateCommand update() Milk",
                        "DeleteCommand delete() Tea");
    }

    @Test
    void templatesAndStylesComeFromJavaToo() {
        shop.task = component -> {
            DataList list = (DataList) component;
            list.setTemplate(
                    TemplateKind.ITEM,
                    (item, out) -> out.button(Button.of(item.row().toString(), "Select")));
            list.setStyle(ItemType.SELECTED_ITEM, Style.NONE.with(StyleProperty.STYLE_CLASS, "mine"));
        };
        Visit page = open("<h:inputText id='t'/>"
                + list("", "<f:event type='postAddToView' listener='#{shop.run(component)}'/>"));
        assertThat(page.click("Jam").texts("td.mine")).containsExactly("Jam");
        assertThat(page.enter("#f\\:t").all("td.mine")).isEmpty();
    }
}
