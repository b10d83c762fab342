package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Bound rows, rows that cannot be selected, "Select all", and the buttons of row clicks, with JavaScript off. */
class SelectionTest extends PageTest {
    private static final String MANY = "allowPaging='true' pageSize='2' allowSorting='true' selectionMode='multiple' ";
    private static final String ALL = MANY + "allowSelectingAll='true' ";
    private static final String AGAIN = "<h:commandButton value='Again'/>";

    private final Picked picked = new Picked();
    private final List<Object> reached = new ArrayList<>();

    /** What a page binds its selection to. */
    public static class Picked {
        Object row;
        List<Object> rows;
        Set<Object> keys;
        Object source;

        public Object getRow() {
            return row;
        }

        public void setRow(Object row) {
            this.row = row;
        }

        public List<Object> getRows() {
            return rows;
        }

        public void setRows(List<Object> rows) {
            this.rows = rows;
        }

        public Set<Object> getKeys() {
            return keys;
        }

        public void setKeys(Set<Object> keys) {
            this.keys = keys;
        }

        public Object getSource() {
            return source;
        }
    }

    @BeforeEach
    void publishPicked() {
        publish("picked", picked);
        shop.reaction = event -> {
            reached.clear();
            reached.addAll(((DataGrid) event.getComponent()).getSelectedKeys());
        };
    }

    /** A grid whose command Bulk notes the selected keys. */
    private Visit openBulk(String grid) {
        return open(grid.replace(
                                "</g:dataGrid>",
                                "<g:toolbarTemplate><g:button commandName='Bulk'/></g:toolbarTemplate></g:dataGrid>")
                        .replaceFirst("<g:dataGrid ", "<g:dataGrid itemCommandListener='#{shop.hear}' ")
                + AGAIN);
    }

    private List<Object> bulk(Visit page) {
        page.click("Bulk");
        return reached;
    }

    private static String count(Visit page) {
        return String.join("", page.texts(".gw-count"));
    }

    private static Visit pick(Visit page, String row, String gesture) {
        Element button = Visit.button(page.row(row), "Select");
        return page.click(button.val(button.val() + gesture));
    }

    @Test
    void boundRowsGoBothWays() {
        Visit page = open(grid(MANY + "selectedRows='#{picked.rows}' selectedKeys='#{picked.keys}'", "") + AGAIN)
                .tick("Tea", true)
                .click("Next page")
                .tick("Milk", true)
                .click("Again");
        assertThat(picked.rows).containsExactly(shop.product("Tea"), shop.product("Milk"));

        picked.rows = List.of(shop.product("Bread"));
        page = page.click("Again");
        assertThat(page.texts(".gw-selected")).containsExactly("Bread");
        assertThat(picked.keys).containsExactly(4);

        picked.keys = Set.of(1);
        page = page.click("Again");
        assertThat(picked.rows).hasToString("[Tea]");

        shop.products.remove(0);
        assertThat(count(page.click("Again"))).isEmpty();
        assertThat(picked.rows).isEmpty();
    }

    @Test
    void aBoundRowIsThereForTheListenerAndLeavesWithItsRow() {
        picked.row = shop.product("Milk");
        shop.reaction = event -> reached.add(picked.row);
        Visit page = open(grid(
                        "rowClickCommand='select' selectedRow='#{picked.row}' selectedIndexChangedListener='#{shop.hear}'",
                        "")
                + AGAIN);
        assertThat(page.one(".gw-selected").text()).contains("Milk");
        page = page.click("Tea", "Select");
        assertThat(reached).hasToString("[Tea]");

        shop.reaction = event -> ((CommandEvent) event).cancel();
        page = page.click("Jam", "Select");
        assertThat(picked.row).hasToString("Tea");

        shop.products.remove(0);
        page = page.click("Again");
        assertThat(picked.row).isNull();

        Object blank = new Shop.Product(0, "New", "0");
        picked.row = blank;
        assertThat(page.click("Again").click("Again").all(".gw-selected")).isEmpty();
        assertThat(picked.row).isSameAs(blank);
        assertMistake(
                "<g:dataGrid value='#{shop.products}' selectedRow='#{picked.row}'/>", "selectedRow", "dataKeyField");
    }

    @Test
    void noRouteSelectsARowThatCannotBeSelected() {
        Visit page = openBulk(grid(
                ALL.replace("'2'", "'3'") + "rowClickCommand='Select' rowSelectable='#{p.id != 2}'",
                "<g:buttonColumn text='Pick' commandName='Select'/>"));
        assertThat(page.row("Coffee").select("input[disabled]")).hasSize(1);
        assertThat(page.row("Coffee").select(".gw-select-row")).isEmpty();
        page = page.submit(page.one("form"), Map.of("f:g:gw_selected", "12")).click("Coffee", "Pick");
        assertThat(count(page)).isEmpty();

        page = page.click("Select page");
        assertThat(page.one("thead .gw-check").attr("aria-checked")).isEqualTo("true");
        assertThat(count(page)).isEqualTo("2 selected");
        page = pick(page.click("Clear selection"), "Milk", "+only11");
        assertThat(count(page)).isEqualTo("2 selected");
        assertThat(bulk(page.click("Select all 4"))).containsExactly(1, 3, 4, 5);

        Visit single = open(grid(
                "selectionMode='single' selectedKey='#{shop.key}' rowSelectable='#{p.quantity == 0}'",
                "<g:buttonColumn text='Pick' commandName='Select'/>"));
        shop.product("Coffee").setQuantity(1);
        single.submit(single.one("form"), Map.of("f:g:gw_selected", "12")).click("Coffee", "Pick");
        assertThat(shop.getKey()).isNull();
        assertMistake(grid(MANY + "rowSelectable='#{p.name}'", ""), "rowSelectable", "true, false");
    }

    @Test
    void aRowThatCanNoLongerBeSelectedLeavesTheSelection() {
        Visit page = open(grid(MANY + "selectedKeys='#{picked.keys}' rowSelectable='#{p.quantity == 0}'", "") + AGAIN)
                .click("Select page")
                .click("Next page");
        shop.product("Tea").setQuantity(1);
        page.click("Again");
        assertThat(picked.keys).containsExactly(2);
    }

    @Test
    void clicksSelectAsInADesktopList() {
        Visit page = open(grid("selectionMode='multiple' rowClickCommand='Select' selectedKeys='#{picked.keys}'", ""));
        page = pick(pick(page, "Tea", ""), "Coffee", "+only");
        assertThat(picked.keys).containsExactly(2);
        page = pick(pick(page, "Jam", "+toggle"), "Milk", "+add15");
        assertThat(picked.keys).containsExactlyInAnyOrder(2, 3, 4, 5);
        page = pick(page, "Milk", "+drop14");
        assertThat(picked.keys).containsExactlyInAnyOrder(2, 5);
        pick(page, "Tea", "+only199");
        assertThat(picked.keys).containsExactly(1);
    }

    @Test
    void aClickUsesItsRowsOwnButtonOrGetsOne() {
        Visit own = open(grid(
                "rowClickCommand='Go' rowDoubleClickCommand='edit'",
                "<g:templateColumn><g:button commandName='Go'/></g:templateColumn><g:editCommandColumn/>"));
        assertThat(own.row("Tea").select("button").eachText()).containsExactly("Go", "Edit");
        assertThat(own.all("[data-gw-click], [data-gw-double]")).hasSize(10);

        shop.reaction = event -> {};
        Visit page = open(grid(
                        "rowClickCommand='Open' rowDoubleClickCommand='Edit' itemCommandListener='#{shop.hear}'",
                        "<g:boundColumn dataField='quantity'/>")
                .replace("dataField='name'", "dataField='name' readOnly='true'"));
        page.click("Milk", "Open").click("Tea", "Edit").fill("Quantity", "3").click("Update");
        assertThat(shop.log).startsWith("ItemCommand Open() Milk");
        assertThat(shop.quantities()).containsExactly("Tea=3");
        assertMistake(grid("rowClickCommand='Page'", ""), "rowClickCommand");
    }

    @Test
    void selectAllCoversTheFilterLessWhatIsUnticked() {
        Visit page = open(grid(
                                ALL
                                        + "allowFiltering='true' selectedRows='#{picked.rows}' selectedKeys='#{picked.keys}'",
                                "")
                        + AGAIN)
                .fill("Filter Name", "a")
                .click("Apply filters")
                .fill("Filter Name", "not applied")
                .click("Select all 3")
                .tick("Tea", false)
                .click("Name");
        assertThat(count(page)).isEqualTo("2 selected");
        assertThat(picked.rows).hasToString("[Bread, Jam]").contains(shop.product("Jam"));
        assertThat(picked.keys.contains(4) && !picked.keys.contains(1) && !picked.keys.contains(2))
                .isTrue();
        for (Collection<Object> view : List.of(picked.rows, picked.keys)) {
            assertThatThrownBy(view::clear).isInstanceOf(UnsupportedOperationException.class);
        }

        shop.products.remove(shop.product("Jam"));
        page = page.click("Again");
        assertThat(count(page)).isEqualTo("1 selected");

        picked.rows = new ArrayList<>();
        assertThat(count(page.click("Again"))).isEmpty();
        assertThat(picked.keys).isEmpty();
    }

    @Test
    void selectAllEndsWithItsFilter() {
        shop.setText("id < 4");
        Visit page = openBulk(grid(ALL + "allowFiltering='true' rowFilter='#{shop.text}'", ""))
                .fill("Search", "e")
                .click("Apply filters")
                .click("Select all 2")
                .click("Clear");
        assertThat(page.alerts()).singleElement().asString().contains("selection of all rows has ended");
        assertThat(count(page)).isEmpty();

        page = page.click("Select all 3");
        shop.setText("id > 2");
        page = page.click("Bulk");
        assertThat(reached).isEmpty();

        page = page.click("Select all 3");
        shop.products.set(4, new Shop.Product(6, "Rice", "2"));
        page = page.click("Bulk");
        assertThat(reached).isEmpty();

        shop.products.add(new Shop.Product(7, "Oil", "2"));
        page = page.click("Select all 3");
        assertThat(page.alerts()).singleElement().asString().contains("out of date");
        assertThat(count(page)).isEmpty();
    }

    @Test
    void aViewInABeanIsOfThePageThatIsSent() {
        String grid = grid(ALL + "allowFiltering='true' selectedKeys='#{picked.keys}'", "")
                + "<h:commandButton value='Read' action='#{shop.run(picked.keys)}'/>";
        shop.task = keys -> reached.add(List.copyOf((Set<?>) keys));
        Visit other = open(grid);
        Visit none = open(grid);
        Visit narrow = open(grid).fill("Search", "ea").click("Apply filters").click("Select all 2");
        other.click("Select all 5");
        narrow.click("Read");
        none.click("Read");
        assertThat(reached).containsExactly(List.of(1, 4), List.of());
    }

    @Test
    void aBulkDeleteRemovesWhileItReads() {
        shop.reaction = event ->
                ((DataGrid) event.getComponent()).getSelectedRows().forEach(row -> shop.remove((Shop.Product) row));
        Visit page = open(grid(
                        ALL + "deleteCommandListener='#{shop.hear}'",
                        "<g:toolbarTemplate><g:button commandName='Delete'/></g:toolbarTemplate>"))
                .click("Select all 5")
                .tick("Coffee", false)
                .click("Delete");
        assertThat(shop.products).hasToString("[Coffee]");
        assertThat(page.all(".gw-alert, .gw-count")).isEmpty();
    }

    @Test
    void onADatabaseItFollowsTheDataButNoOtherSearchOrQuery() {
        try (Database database = new Database(Database.Engine.H2)
                .execute(
                        "CREATE TABLE teas (id INT PRIMARY KEY, name VARCHAR(9), note VARCHAR(9), shop INT)",
                        "INSERT INTO teas SELECT x, CASE MOD(x, 2) WHEN 0 THEN 'green' ELSE 'black' END, 'green', MOD(x, 3) FROM SYSTEM_RANGE(1, 3000)")) {
            JdbcSource ofShop = JdbcSource.ofQuery(database.dataSource(), "SELECT * FROM teas WHERE shop <> ?", 0);
            picked.source = ofShop;
            Visit first = openBulk(grid(
                                    ALL + "allowFiltering='true' allowHidingColumns='true'",
                                    "<g:boundColumn dataField='note' hidden='true'/>")
                            .replace("shop.products", "picked.source"))
                    .fill("Search", "green")
                    .click("Apply filters");
            Visit page = first.click("Select all 1,000");
            assertThat(page.html().length()).isLessThan(first.html().length() + 1_000);
            page.all("[data-gw-selects]").first().attr("checked", false);
            database.execute("DELETE FROM teas WHERE id = 2998");
            page = page.click("Bulk");
            assertThat(count(page)).isEqualTo("998 selected");
            assertThat(reached).hasSize(998).startsWith(4, 8);

            page = page.click("Note").click("Bulk");
            assertThat(reached).isEmpty();

            page = page.click("Select all 1,999");
            database.execute("DELETE FROM teas WHERE id = 3000"); // so that the counts are the same
            picked.source = ofShop.withParameters(1);
            assertThat(bulk(page)).isEmpty();
        }
    }

    @Test
    void aSourceThatDoesNotCountSelectsAllRows() {
        List<Map<String, Object>> rows = IntStream.rangeClosed(1, 9)
                .mapToObj(id -> Map.<String, Object>of("id", id, "name", "n" + id))
                .toList();
        picked.source = (RowSource<Map<String, Object>>)
                query -> Slice.uncounted(rows.stream().skip(query.offset()).toList(), false);
        Visit page = openBulk(grid(ALL, "").replace("shop.products", "picked.source"))
                .click("Select all rows");
        assertThat(count(page)).isEqualTo("All rows selected");
        page = page.tick("n2", false).click("Bulk");
        assertThat(count(page)).isEqualTo("All rows but 1 selected");
        assertThat(reached).containsExactly(1, 3, 4, 5, 6, 7, 8, 9);
    }

    @Test
    void ticksThatCostNoRequestCountWithAnyAjaxOfTheirForm() {
        Visit page =
                open(grid(MANY, "") + "<h:commandButton id='b' value='Redraw'><f:ajax render='g'/></h:commandButton>");
        assertThat(page.tick("Tea", true).ajax(page.one("#f\\:b"), "f:b", "f:g").html())
                .contains("1 selected");
    }

    @Test
    void theListenerOfOneTickHasItsRow() {
        open(grid("selectionMode='multiple' selectedIndexChangedListener='#{shop.setText(p.name)}'", "")
                        + "<h:commandButton value='Go'/>")
                .tick("Coffee", true)
                .click("Go");

        assertThat(shop.getText()).isEqualTo("Coffee");
    }
}
