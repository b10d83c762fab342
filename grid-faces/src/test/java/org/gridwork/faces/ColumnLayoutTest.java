package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arranging columns with JavaScript off, and the text that keeps it. */
class ColumnLayoutTest extends PageTest {
    private static final String ALL =
            "allowResizingColumns='true' allowReorderingColumns='true' allowHidingColumns='true' ";
    private static final String BOUND = ALL + "columnLayout='#{shop.text}' ";
    private static final String MORE =
            "<g:boundColumn id='cost' dataField='price'/><g:boundColumn dataField='quantity'/>";

    @BeforeEach
    void forget() {
        shop.setText(null);
    }

    private static List<String> widths(Visit page) {
        return page.all("col").stream().map(col -> col.attr("width")).toList();
    }

    private static Visit arranged(Visit page) {
        return page.click("Move Name later")
                .click("Make Price wider")
                .click("Make Price wider")
                .click("Freeze Name")
                .click("Quantity");
    }

    private static void assertArranged(Visit page) {
        assertThat(page.headers()).containsExactly("Name", "Price");
        assertThat(page.texts("thead .gw-frozen")).containsExactly("Name");
        assertThat(widths(page)).containsExactly("", "172");
        assertThat(page.all("[style]")).isEmpty();
    }

    @Test
    void theApplicationStoresItAndGivesItBack() {
        assertArranged(arranged(open(grid(BOUND, MORE))));
        assertThat(shop.getText()).isEqualTo("1;ordered;price/cost:w172;name:frozen;quantity:hidden;.");

        Visit later = open(grid(BOUND, MORE));
        assertArranged(later);
        assertThat(later.click("Freeze Name").click("Quantity").headers()).containsExactly("Price", "Name", "Quantity");
    }

    @Test
    void unboundItLastsAsLongAsTheViewUntilItIsReset() {
        Visit page = arranged(open(grid(ALL, MORE) + "<h:commandButton value='Again'/>"))
                .click("Again");
        assertArranged(page);

        page = page.click("Reset columns");

        assertThat(page.headers()).containsExactly("Name", "Price", "Quantity");
        assertThat(widths(page)).containsOnly("");
        assertThat(page.all(".gw-frozen")).isEmpty();
    }

    @Test
    void whenTheApplicationChangesItTheGridFollows() {
        Visit page = arranged(open(grid(BOUND, MORE) + "<h:commandButton value='Again'/>"));
        shop.setText("1;declared;name:hidden;.");

        assertThat(page.click("Again").headers()).containsExactly("Price", "Quantity");
    }

    @Test
    void itOutlastsColumnsBeingAddedRemovedAndRenamed() {
        open(grid(BOUND, MORE))
                .click("Move Price earlier")
                .click("Make Price narrower")
                .click("Make Quantity wider");

        Visit page = open(grid(
                        BOUND,
                        "<g:boundColumn dataField='id'/><g:boundColumn id='cost' dataField='quantity' headerText='Cost'/>")
                .replace("<g:boundColumn dataField='name'/>", "<g:boundColumn dataField='name' headerText='Title'/>")
                .replace("dataField='quantity' headerText='Cost'", "dataValue='#{p.price}' headerText='Cost'"));

        assertThat(page.headers()).containsExactly("Cost", "Title", "Id");
        assertThat(widths(page)).containsExactly("88", "", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "junk",
                "1;ordered;quantity;name:hid",
                "9;ordered;quantity;.",
                "1;declared;name:hidden;price:hidden;quantity:hidden;."
            })
    void damagedTextGivesTheDefaultAndIsLeftAlone(String text) {
        shop.setText(text);

        assertThat(open(grid(BOUND + "allowSorting='true'", MORE))
                        .click("Move Name earlier")
                        .headers())
                .containsExactly("Name", "Price", "Quantity");
        assertThat(shop.getText()).isEqualTo(text);
    }

    @Test
    void itNeverShowsAnInvisibleColumn() {
        shop.setText("1;declared;id:shown;.");

        assertThat(open(grid(BOUND, "<g:boundColumn dataField='id' visible='false'/>"))
                        .headers())
                .containsExactly("Name");
    }

    @Test
    void generatedAndNamelessColumnsMoveToo() {
        Visit page = open(
                "<g:dataGrid id='g' value='#{shop.products}' dataKeyField='id' " + ALL
                        + "><g:buttonColumn text='One'/><g:buttonColumn text='Two'/><g:boundColumn dataField='name' headerText='Again'/></g:dataGrid>");
        List<String> generated = page.headers().subList(3, page.headers().size());

        page = page.click("Move Actions later")
                .click("Freeze " + generated.get(1))
                .click("Move Again later");

        assertThat(page.headers().get(0)).isEqualTo(generated.get(1));
        assertThat(List.of(page.column(2).get(0), page.column(3).get(0))).containsExactly("Two", "One");
        assertThat(page.headers().subList(3, 5)).containsExactly(generated.get(0), "Again");
    }

    @Test
    void whatIsTypedInAnOpenRowStaysAndIsSaved() {
        Visit page = open(grid(ALL, MORE + "<g:editCommandColumn/>"));
        String name = page.column(1).get(0);

        page = page.click(name, "Edit")
                .fill("Quantity", "77")
                .click("Move Quantity earlier")
                .click("Make Name wider");
        assertThat(page.field("Quantity").val()).isEqualTo("77");

        assertThat(page.click("Update").column(2).get(0)).isEqualTo("77");
    }

    @Test
    void aGroupMovesWholeAndFreezingPartsItsHeading() {
        Visit page = open(grid(
                ALL,
                "<g:columnGroup><g:headerTemplate><h:outputText id='h' value='Stock'/></g:headerTemplate>" + MORE
                        + "</g:columnGroup>"));

        page = page.click("Move Name later");
        assertThat(ColumnGroupsTest.rows(page, "thead")).containsExactly("Stock*2|", "Price|Quantity|Name");

        page = page.click("Freeze Quantity");
        assertThat(ColumnGroupsTest.rows(page, "thead")).containsExactly("Stock|Stock|", "Quantity|Price|Name");
        assertThat(page.texts("thead .gw-frozen")).containsExactly("Stock", "Quantity");
        assertThat(page.all("[id$=':h']")).hasSize(1);
    }

    @Test
    void widerIsWiderThanItsTextNeeds() {
        String text = "x".repeat(30);

        Visit page = open(grid(ALL, "<g:boundColumn headerText='Long' dataValue=\"#{p.name}" + text + "\"/>"))
                .click("Make Long wider");

        assertThat(Integer.parseInt(widths(page).get(1))).isGreaterThan(text.length() * 11);
    }

    @Test
    void columnsOfOneHeadingAreNamedWithTheirGroups() {
        Visit page = open(
                grid(
                        ALL,
                        "<g:columnGroup headerText='Old'><g:boundColumn dataField='price' headerText='Name'/></g:columnGroup>"));

        assertThat(page.texts(".gw-column > :first-child")).containsExactly("Name", "Old · Name");
    }

    @Test
    void aColumnCanBeKeptFromBeingSized() {
        Visit page = open(grid(ALL, "<g:boundColumn dataField='id' resizable='false'/>"));

        assertThat(page.all(".gw-handle, [data-gw-step]").eachAttr("aria-label"))
                .containsExactly("Make Name narrower", "Make Name wider", "Width of Name");
    }

    @Test
    void anExportHasTheUsersOrder() {
        Visit page = open(grid(ALL + "exportFormats='csv'", MORE))
                .click("Move Quantity earlier")
                .click("Price");

        assertThat(page.click("Move Quantity earlier").click("Export CSV").html())
                .contains("\"Quantity\",\"Name\"\r\n");
    }

    @Test
    void theNamesOfItsCommandsAreTheApplicationsWhileItIsOff() {
        Visit page = open(
                grid(
                        "",
                        MORE
                                + "<g:toolbarTemplate><g:button text='Go' commandName='MoveColumn' commandArgument='name +'/></g:toolbarTemplate>"));

        assertThat(page.click("Go").headers()).containsExactly("Name", "Price", "Quantity");
    }
}
