package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.table.DataRow;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code rowFilter} attribute, and tables and views in a page. */
class FilterTest extends PageTest {
    private static final String BOX = "<h:inputText id='t' value='#{shop.text}'/><h:commandButton value='Go'/>";

    @Test
    void aNewFilterReturnsToPageOneAndTheSameOneDoesNot() {
        Visit second = open(BOX + grid("rowFilter='#{shop.text}' allowPaging='true' pageSize='2'", ""))
                .click("Next page");
        assertThat(second.click("Go").column(1)).containsExactly("Milk", "Bread");
        Visit filtered = second.type("#f\\:t", "price > 2").click("Go");
        assertThat(filtered.column(1)).containsExactly("Tea", "Coffee");
        assertThat(filtered.click("Next page").click("Go").column(1)).containsExactly("Bread", "Jam");
    }

    @Test
    void soDoesANewPageSize() {
        shop.setText("1");
        Visit second = open(BOX + grid("allowPaging='true' pageSize='#{shop.text}'", ""))
                .click("Next page");
        assertThat(second.type("#f\\:t", "2").click("Go").column(1)).containsExactly("Tea", "Coffee");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        prise > 2    | no field 'prise' at 1; did you mean 'price'?
        quantity = 0 | no field 'quantity' at 1
        price > <b>  | at 9
        price > 'x'  | at 7
        """)
    void aBadFilterShowsNoRowsAndSaysWhy(String filter, String reason) {
        Visit page = open(BOX + grid("rowFilter='#{shop.text}' filterFields='name, price'", ""))
                .type("#f\\:t", filter)
                .click("Go");
        assertThat(page.column(1)).isEmpty();
        assertThat(page.alerts()).singleElement().asString().contains(reason);
        assertThat(page.type("#f\\:t", "").click("Go").column(1)).hasSize(5);
    }

    @Test
    void aFilterFromJavaWorksInAnyControl() {
        publish("cheap", RowFilter.field("price").isLessThan(2));
        assertThat(
                        open("<g:repeater value='#{shop.products}' var='p' rowFilter='#{cheap}'><b>#{p.name}</b></g:repeater>")
                                .texts("b"))
                .containsExactly("Milk");
    }

    @Test
    void aRowWithNoKeyIsFoundUnderTheFilterThatShowedIt() {
        shop.setText("price > 5");
        Visit page = open(grid("rowFilter='#{shop.text}'", "<g:buttonColumn text='Go' action='#{shop.note(p)}'/>")
                .replace("dataKeyField='id'", ""));
        page.click("Jam", "Go");
        shop.setText("price < 5");
        assertThat(page.click("Jam", "Go").alerts()).hasSize(1);
        assertThat(shop.log).containsExactly("Jam");
    }

    @Test
    void aSourceThatWouldIgnoreTheFilterIsAMistake() {
        publish("source", (RowSource<String>) query -> Slice.counted(List.of("a"), 1));
        assertMistake("<g:dataGrid value='#{source}' rowFilter='Item = 1'/>", "rowFilter", "filtering()");
        assertMistake(
                grid("rowFilter='id = 1' allowPaging='true' allowCustomPaging='true'", ""),
                "rowFilter",
                "custom paging");
    }

    @Test
    void aViewBindsToControlsAndSelectItemsAndFollowsItsTable() {
        DataTable table = Stock.table();
        publish("dear", table.getDefaultView().withRowFilter("price > 2").withSort("name"));
        Visit page = open(
                "<g:dataList value='#{dear}' var='row'><b>#{row.name} #{row.price}</b></g:dataList>"
                        + "<h:selectOneMenu value='#{shop.key}'><f:selectItems value='#{dear}' var='row' itemValue='#{row.id}' itemLabel='#{row.name}'/></h:selectOneMenu><h:commandButton value='Go'/>");
        assertThat(page.texts("b")).containsExactly("Coffee 7.25", "Tea 4.505");
        table.addValues(null, "Jam", 3);
        assertThat(page.click("Go").texts("option")).containsExactly("Coffee", "Jam", "Tea");
        assertThat(shop.getKey()).isEqualTo(2);
    }

    @Test
    void oneVisitorsFilterAndOrderDoNotReachAnother() {
        publish("table", Stock.table());
        Visit sorted = open("<g:dataGrid value='#{table}' allowSorting='true' rowFilter='price > 2'/>")
                .click("Name");
        assertThat(sorted.column(2)).containsExactly("Coffee", "Tea");
        assertThat(open("<g:dataGrid value='#{table}'/>").column(2)).containsExactly("Tea", "Coffee", "Milk");
    }

    @Test
    void aTableWithNoPrimaryKeyStillGoesByRow() {
        DataTable table = DataTable.builder().column("name", String.class).build();
        DataRow first = table.addValues("Tea");
        table.addValues("Milk");
        table.addValues("Jam");
        publish("table", table);
        Visit page = open("<g:dataGrid value='#{table}'><g:buttonColumn commandName='Delete'/></g:dataGrid>");
        first.delete();
        assertThat(page.click("Milk", "Delete").column(2)).containsExactly("Jam");
    }
}
