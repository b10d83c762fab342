package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NestingTest extends PageTest {
    private static final List<String> ITERATORS =
            List.of("g:dataGrid", "g:dataList", "g:repeater", "ui:repeat", "h:dataTable");

    public record Shelf(String name, List<Shop.Product> products) {}

    private final List<Shelf> shelves = new ArrayList<>();

    @BeforeEach
    void publishShelves() {
        shelves.add(new Shelf("Drinks", new ArrayList<>(shop.products.subList(0, 3))));
        shelves.add(new Shelf("Food", new ArrayList<>(shop.products.subList(3, 5))));
        publish("shelves", shelves);
    }

    private static String iterator(String tag, String value, String variable, String attributes, String content) {
        String own = tag.startsWith("g:") ? " dataKeyField='name' " + attributes : "";
        String inside = switch (tag) {
            case "g:dataGrid" -> "<g:templateColumn>" + content + "</g:templateColumn>";
            case "h:dataTable" -> "<h:column>" + content + "</h:column>";
            default -> content;
        };
        return "<" + tag + " value='#{" + value + "}' var='" + variable + "'" + own
                + (tag.equals("g:dataGrid") ? " autoGenerateColumns='false'" : "") + ">" + inside + "</" + tag + ">";
    }

    static Stream<String> pairs() {
        return ITERATORS.stream()
                .flatMap(outer -> ITERATORS.stream().map(inner -> outer + " " + inner))
                .filter(pair -> pair.contains("g:"));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void typedValuesAndClicksReachTheInnerRow(String pair) {
        String row =
                "<p class='row'><b>#{p.name}</b><h:inputText value='#{p.quantity}'/><h:commandButton value='Go' action='#{shop.note(s.name += p.name)}'/>"
                        + "<g:button text='Ours' action='#{shop.note(s.name += p.name)}'/></p>";
        Visit page = open(iterator(
                pair.split(" ")[0], "shelves", "s", "", iterator(pair.split(" ")[1], "s.products", "p", "", row)));
        page = page.typeIn("Coffee", "2").typeIn("Jam", "x").click("Jam", "Go");
        assertThat(page.all("input[type=text]").eachAttr("value")).containsExactly("0", "2", "0", "0", "x");
        page.typeIn("Jam", "5").click("Jam", "Go").click("Coffee", "Ours");
        assertThat(shop.quantities()).containsExactly("Coffee=2", "Jam=5");
        assertThat(shop.log).containsExactly("FoodJam", "DrinksCoffee");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g:dataGrid", "g:dataList", "g:repeater", "ui:repeat", "h:dataTable"})
    void eachInnerControlKeepsItsOwnStateAndItsCommands(String outer) {
        String inner = "<div class='#{s.name}'>"
                + grid("allowPaging='true' pageSize='1' allowSorting='true'", "<g:buttonColumn commandName='Select'/>")
                        .replace("shop.products", "s.products")
                + "</div>";
        Visit page = open(iterator(outer, "shelves", "s", "itemCommandListener='#{shop.hear}'", inner));
        page = page.click(Visit.button(page.one(".Drinks"), "Name"));
        page = page.click(Visit.button(page.one(".Drinks"), "Next page"));
        page = page.click("Bread", "Select");
        assertThat(page.texts(".Drinks td:first-child, .Food td:first-child")).containsExactly("Milk", "Bread");
        assertThat(page.texts("tr[aria-current] > td:first-child")).containsExactly("Bread");
        assertThat(page.all("th[aria-sort]").eachAttr("aria-sort")).containsExactly("ascending", "none");
        assertThat(shop.log).isEmpty();
    }

    @Test
    void anInnerControlsStateFollowsTheOuterKey() {
        String inner = iterator("g:repeater", "s.products", "p", "allowPaging='true' pageSize='1'", "<b>#{p.name}</b>");
        Visit page = open(iterator("g:dataList", "shelves", "s", "", inner) + "<h:commandButton value='Again'/>")
                .click("Next page");
        Collections.reverse(shelves);
        assertThat(page.click("Again").texts("b")).containsExactly("Bread", "Coffee");
    }

    @Test
    void itAlsoOutlastsItsOuterRowLeavingThePage() {
        assumeViewState();
        String inner = iterator(
                "g:repeater",
                "s.products",
                "p",
                "allowPaging='true' pageSize='1' nextPageText='Inner'",
                "<b>#{p.name}</b>");
        Visit page = open(iterator(
                "g:dataList",
                "shelves",
                "s",
                "allowPaging='true' pageSize='1' prevPageText='Back' nextPageText='On'",
                inner));
        assertThat(page.click("Inner").click("On").click("Back").texts("b")).containsExactly("Coffee");
    }

    @Test
    void aCommandInAnOuterRowThatIsGoneRunsNothing() {
        Visit page = open(iterator(
                "g:dataGrid",
                "shelves",
                "s",
                "",
                iterator(
                        "g:repeater",
                        "s.products",
                        "p",
                        "",
                        "<p class='row'><b>#{p.name}</b><g:button text='Go' action='#{shop.note(p)}'/></p>")));
        shelves.remove(0);
        assertThat(page.click("Tea", "Go").alerts()).hasSize(1);
        assertThat(shop.log).isEmpty();
    }

    @Test
    void anInnerVarOfTheSameNameRestoresTheOuterOneAtAnyDepth() {
        String third = iterator(
                "g:dataGrid",
                "[x]",
                "x",
                "",
                "<p class='row'><u>#{x.name}</u><g:button text='Go' action='#{shop.note(x)}'/></p>");
        String second = iterator("g:dataList", "x.products", "x", "", third + "<i>#{x.name}.</i>");
        Visit page = open(iterator("g:repeater", "shelves", "x", "", second + "<b>#{x.name}</b>") + "<s>#{x}</s>")
                .click("Jam", "Go");
        assertThat(page.texts("i, b, s"))
                .containsExactly("Tea.", "Coffee.", "Milk.", "Drinks", "Bread.", "Jam.", "Food", "");
        assertThat(shop.log).containsExactly("Jam");
    }

    @Test
    void columnsComeFromForEachAndIncludes() {
        publish("fields", new ArrayList<>(List.of("price", "id")));
        application.write(
                "columns.xhtml",
                "<ui:composition><g:buttonColumn text='#{caption}' action='#{shop.note(p)}'/></ui:composition>");
        Visit page = open(
                grid(
                        "allowSorting='true'",
                        "<c:forEach items='#{fields}' var='field'><g:boundColumn dataField='#{field}'/></c:forEach>"
                                + "<c:forEach items='#{[1, 2]}' var='n'><ui:include src='/columns.xhtml'><ui:param name='caption' value='Go #{n}'/></ui:include></c:forEach>"));
        page = page.click("Price").click("Jam", "Go 2");
        assertThat(page.column(1)).startsWith("Milk");
        assertThat(shop.log).containsExactly("Jam");
        publish("fields", List.of("quantity"));
        assertThat(page.click("Name").headers()).containsExactly("Name", "Quantity", "", "");
    }

    @Test
    void compositesStandInTemplatesAndAroundControls() {
        application.write(
                "resources/my/order.xhtml",
                "<ui:component><cc:interface><cc:attribute name='of'/></cc:interface><cc:implementation>"
                        + "<h:inputText value='#{cc.attrs.of.quantity}'/><g:button text='Order' commandName='Order' commandArgument='#{cc.attrs.of.id}' action='#{shop.note(cc.attrs.of)}'/></cc:implementation></ui:component>");
        application.write(
                "resources/my/table.xhtml",
                "<ui:component><cc:interface><cc:attribute name='rows'/><cc:attribute name='size'/></cc:interface><cc:implementation>"
                        + "<g:dataGrid value='#{cc.attrs.rows}' var='p' dataKeyField='id' allowPaging='true' pageSize='#{cc.attrs.size}' autoGenerateColumns='false' itemCommandListener='#{shop.hear}'>"
                        + "<g:boundColumn dataField='name'/><cc:insertChildren/></g:dataGrid></cc:implementation></ui:component>");
        Visit page = open(
                "<my:table rows='#{shelves[0].products}' size='2'><g:templateColumn><my:order of='#{p}'/></g:templateColumn></my:table><my:table rows='#{shelves[1].products}' size='1'/>");
        page = page.click("Next page").typeIn("Milk", "3").click("Milk", "Order");
        assertThat(page.column(1)).containsExactly("Milk", "Bread");
        assertThat(shop.quantities()).containsExactly("Milk=3");
        assertThat(shop.log).endsWith("ItemCommand Order(3) Milk", "Milk");
    }
}
