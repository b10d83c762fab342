package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Filters, selection, details, totals, page sizes, hidden columns and exports, with JavaScript off. */
class GridFeaturesTest extends PageTest {
    private static final String PRICE = "<g:boundColumn dataField='price' dataFormatString='{0:c}'/>";
    private static final String PAGED = "allowPaging='true' pageSize='2' allowSorting='true' ";

    @Test
    void filtersNarrowTheAuthorsAndClearGoesBackToIt() {
        Visit second = open(grid(PAGED + "allowFiltering='true' rowFilter='id = 1 OR id > 2'", PRICE))
                .click("Next page");
        Visit filtered = second.fill("Filter Price", ">= 4").click("Apply filters");
        assertThat(filtered.column(1)).containsExactly("Tea", "Bread");
        assertThat(filtered.fill("Search", "A")
                        .fill("Filter Name", "j")
                        .enter("[aria-label=Search]")
                        .column(1))
                .containsExactly("Jam");
        Visit cleared = filtered.click("Clear");
        assertThat(cleared.one(".gw-range").text()).isEqualTo("1–2 of 4");
        assertThat(cleared.field("Filter Price").val()).isEmpty();
        assertThat(cleared.fill("Filter Name", "' OR 1=1 OR name='")
                        .click("Apply filters")
                        .column(1))
                .isEmpty();
    }

    @Test
    void aFilterThatIsNotValidOrNotAppliedStaysInItsField() {
        Visit page = open(grid(PAGED + "allowFiltering='true'", PRICE))
                .fill("Filter Price", "12abc")
                .click("Apply filters");
        assertThat(page.alerts()).singleElement().asString().contains("Price", ">= 10");
        Visit sorted = page.fill("Filter Name", "tea").click("Name");
        assertThat(sorted.all(".gw-filters input").eachAttr("value")).containsExactly("tea", "12abc");
        assertThat(sorted.column(1)).containsExactly("Bread", "Coffee");
    }

    @Test
    void generatedColumnsGetListsForBooleansAndEnumsAndAFilterWaitsForAnEdit() {
        Stock stock = new Stock();
        stock.articles.get(1).kind = Stock.Kind.FOOD;
        publish("stock", stock);
        Visit page = open(
                "<g:dataGrid value='#{stock.articles}' dataKeyField='id' allowFiltering='true'><g:editCommandColumn/></g:dataGrid>");
        Visit food = page.fill("Filter Kind", "FOOD").fill("Filter Sold", "No").click("Apply filters");
        assertThat(food.column(3)).containsExactly("Coffee");
        assertThat(food.click("Edit")
                        .fill("Name", "Mocha")
                        .click("Clear")
                        .field("Name")
                        .val())
                .isEqualTo("Mocha");
    }

    @Test
    void aShiftClickAddsToTheOrder() {
        Visit byPrice = open(grid("allowSorting='true'", PRICE)).click("Price");
        Element name = Visit.button(byPrice.one("thead"), "Name");
        Visit both = byPrice.click(name.val(name.val() + "+"));
        assertThat(both.column(1)).startsWith("Milk", "Bread", "Tea");
        assertThat(both.all(".gw-rank").eachAttr("data-gw-rank")).containsExactly("2", "1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "selectedKeys='#{picked}'", "selectedKeys='#{holder.keys}'"})
    void aSelectionFollowsItsKeysAndReachesABulkCommand(String bound) {
        publish("picked", new ArrayList<>());
        Map<String, Object> holder = new HashMap<>();
        publish("holder", holder);
        shop.reaction = event ->
                ((DataGrid) event.getComponent()).getSelectedRows().forEach(row -> shop.remove((Shop.Product) row));
        Visit page = open(grid(
                PAGED + "selectionMode='multiple' deleteCommandListener='#{shop.hear}' " + bound,
                "<g:toolbarTemplate><g:button commandName='Delete'/></g:toolbarTemplate>"));
        page = page.click("Select page")
                .tick("Tea", false)
                .click("Next page")
                .tick("Milk", true)
                .click("Name");
        assertThat(page.texts("tr[aria-current=true]")).containsExactly("Coffee");
        assertThat(page.one(".gw-count").text()).isEqualTo("2 selected");
        assertThat(holder).isEqualTo(bound.contains("holder") ? Map.of("keys", List.of(2, 3)) : Map.of());
        Collections.reverse(shop.products);
        assertThat(page.tick("Bread", true).click("Delete").all(".gw-count")).isEmpty();
        assertThat(shop.products).hasToString("[Jam, Tea]");
    }

    @Test
    void onlyRowsThatWereShownCanBeSelectedAndAListenerCanRefuse() {
        Visit page = open(grid(PAGED + "selectionMode='multiple' selectedIndexChangedListener='#{shop.hear}'", ""));
        assertThat(page.submit(page.one("form"), Map.of("f:g:gw_selected", "15"))
                        .all(".gw-count"))
                .isEmpty();
        assertThat(shop.log).isEmpty();
        shop.reaction = event -> ((CommandEvent) event).cancel();
        assertThat(page.tick("Tea", true).click("Name").all(".gw-count")).isEmpty();
        assertMistake(
                "<g:dataGrid value='#{shop.products}' selectionMode='multiple'/>", "selectionMode", "dataKeyField");
    }

    @Test
    void aRadioButtonSelectsOnlyAfterADetailFormIsSaved() {
        shop.setKey(1);
        Visit page = open(
                grid("selectionMode='single' selectedKey='#{shop.key}'", "")
                        + "<h:inputText id='q' value='#{shop.products[shop.key - 1].quantity}'/><h:commandButton value='Save'/>");
        page.all("[type=radio]")
                .forEach(radio -> radio.attr("checked", radio.val().equals("13")));
        assertThat(page.type("#f\\:q", "7").click("Save").one("#f\\:q").val()).isEqualTo("0");
        assertThat(shop.quantities()).containsExactly("Tea=7");
        assertThat(shop.getKey()).isEqualTo(3);
    }

    @Test
    void aDetailIsBuiltOnlyWhileOpenAndTakesInput() {
        Visit page = open(
                grid(PAGED, "<g:detailTemplate>#{shop.note(p)}<h:inputText value='#{p.quantity}'/></g:detailTemplate>")
                        + "<h:commandButton value='Save'/>");
        assertThat(shop.log).isEmpty();
        Visit opened = page.click("Coffee", "Details");
        assertThat(shop.log).containsExactly("Coffee");
        Element button = opened.one("[aria-expanded=true]");
        assertThat(opened.one("[id='" + button.attr("aria-describedby") + "']").text())
                .isEqualTo("Coffee");
        Visit saved = opened.type(".gw-detail input", "4").click("Name").click("Save");
        assertThat(shop.quantities()).containsExactly("Coffee=4");
        assertThat(saved.click("Coffee", "Details").all(".gw-detail")).isEmpty();
    }

    @Test
    void totalsCoverAllFilteredRows() {
        String columns = Stream.of("sum", "avg", "min", "max", "count")
                .map(function -> PRICE.replace("/>", " aggregate='" + function + "'/>"))
                .collect(Collectors.joining());
        assertThat(open(grid(PAGED + "rowFilter='price &lt; 10'", columns)).texts("tfoot .gw-total"))
                .containsExactly("$17.35", "$4.34", "$1.10", "$7.25", "4");
        assertThat(open(grid("rowFilter='nonsense ('", columns)).texts("tfoot .gw-total"))
                .startsWith("$0.00");
        assertMistake(grid("", "<g:boundColumn dataField='name' aggregate='sum'/>"), "aggregate", "no numbers");
    }

    @Test
    void thePagerGoesToItsEndsAndTakesASizeFromTheList() {
        Visit last = open(grid(PAGED + "pageSizes='2, 3, 10'", "")).click("Last page");
        assertThat(last.one(".gw-range").text()).isEqualTo("5–5 of 5");
        assertThat(last.click("First page").column(1)).startsWith("Tea");
        assertThat(last.click("10 rows per page")
                        .click("3 rows per page")
                        .click("Name")
                        .one(".gw-range")
                        .text())
                .isEqualTo("1–3 of 5");
        assertMistake(grid(PAGED + "pageSizes='ten'", ""), "pageSizes", "10, 25");
    }

    @Test
    void anExportHasAllFilteredSortedRowsInTheColumnsShown() {
        shop.setText("Prix \"été\"\r\n../x");
        Visit page = open(
                grid(
                        PAGED
                                + "allowHidingColumns='true' allowFiltering='true' exportFormats='csv xlsx' caption='#{shop.text}'",
                        PRICE
                                + "<g:boundColumn dataField='id' hidden='true'/><g:boundColumn dataField='quantity' visible='false'/>"));
        assertThat(page.texts("details button")).containsExactly("Name", "Price", "Id");
        page = page.fill("Filter Price", "> 2")
                .fill("Filter Name", "a")
                .click("Apply filters")
                .click("Id")
                .click("Price");
        assertThat(page.headers()).containsExactly("Name", "Id");
        Visit file = page.click(Visit.button(page.one("thead"), "Name")).click("Export CSV");
        assertThat(file.html()).isEqualTo("\ufeff\"Name\",\"Id\"\r\n\"Bread\",4\r\n\"Jam\",5\r\n\"Tea\",1\r\n");
        assertThat(file.header("Content-Disposition"))
                .isEqualTo(
                        "attachment; filename=\"Prix  _t_ x.csv\"; filename*=UTF-8''Prix%20%20%C3%A9t%C3%A9%20x.csv");
        assertThat(page.click("Export Excel").html()).startsWith("PK");
    }

    @Test
    void whatExcelCannotHoldIsSaid() {
        publish("words", List.of("x".repeat(40_000)));
        assertThat(open("<g:dataGrid value='#{words}' exportFormats='xlsx'/>")
                        .click("Export Excel")
                        .alerts())
                .singleElement()
                .asString()
                .contains("32767");
        assertMistake(grid("exportFormats='pdf'", ""), "exportFormats", "csv, xlsx");
    }

    @Test
    void aDatabaseFiltersTotalsAndExports() {
        try (Database database = new Database(Database.Engine.H2)
                .execute(
                        "CREATE TABLE teas (id INT PRIMARY KEY, name VARCHAR(9), seen TIMESTAMP)",
                        "INSERT INTO teas VALUES (1, 'Assam', '2030-01-02 10:00'), (2, 'Sencha', '2030-01-02 11:00'), (3, 'Masala', NULL)")) {
            publish("teas", JdbcSource.ofTable(database.dataSource(), "teas"));
            Visit page =
                    open("<g:dataGrid value='#{teas}' allowFiltering='true' exportFormats='csv'><g:boundColumn dataField='id' aggregate='sum' headerText='N'/></g:dataGrid>")
                            .fill("Filter Seen", "1/2/2030")
                            .click("Apply filters");
            assertThat(page.one(".gw-total").text()).isEqualTo("3");
            assertThat(database.statements()).last().asString().contains("SUM(");
            assertThat(page.fill("Search", "SA")
                            .click("Apply filters")
                            .click("Export CSV")
                            .html())
                    .endsWith("1,1,\"Assam\",2030-01-02 10:00\r\n")
                    .hasLineCount(2);
        }
    }

    @Test
    void captionsFollowTheLocaleAndTheApplicationsBundle() {
        assertThat(open("fr", grid("", "<g:editCommandColumn/>")).texts("tbody button"))
                .containsOnly("Modifier");
        assertThat(open("sv", grid("", "<g:editCommandColumn/>")).texts("tbody button"))
                .containsOnly("Ändra");
    }

    @Test
    void aFilterOutlastsTheValuesOfItsColumn() {
        List<Map<String, Object>> rows =
                new ArrayList<>(List.of(Collections.singletonMap("price", null), Map.of("price", 5)));
        publish("rows", rows);
        Visit page = open("<g:dataGrid value='#{rows}' allowFiltering='true'/><h:commandButton value='Again'/>")
                .fill("Filter Price", "> 1")
                .click("Apply filters");
        rows.remove(1);
        assertThat(page.click("Again").column(1)).isEmpty();
        rows.clear();
        page = page.click("Again").enter("[value=Again]");
        rows.addAll(List.of(Map.of("price", 0), Map.of("price", 2)));
        assertThat(page.click("Again").column(1)).containsExactly("2");
    }

    @Test
    void twoColumnsOfOneFieldHideApart() {
        assertThat(open(grid("allowHidingColumns='true'", PRICE + PRICE.replace("/>", " headerText='Net'/>")))
                        .click("Net")
                        .headers())
                .containsExactly("Name", "Price");
    }

    @Test
    void aRowWhoseDetailsAreNotRenderedHasNoButton() {
        Visit page = open(grid("", "<g:detailTemplate rendered=\"#{p.name eq 'Coffee'}\">More</g:detailTemplate>"));

        assertThat(page.all(".gw-expand")).hasSize(1);
        assertThat(page.click("Coffee", "Details").texts(".gw-detail")).containsExactly("More");
    }
}
