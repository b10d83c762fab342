package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.faces.context.FacesContext;
import jakarta.faces.model.DataModel;
import jakarta.faces.model.ListDataModel;
import jakarta.faces.model.ResultSetDataModel;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagingAndSourcesTest extends PageTest {
    private static final String OVER_ROWS =
            "<g:dataGrid value='#{rows.get()}' var='p' dataKeyField='id' autoGenerateColumns='false' allowPaging='true' pageSize='2' allowSorting='true'>"
                    + "<g:boundColumn dataField='name'/><g:buttonColumn commandName='Add' action='#{shop.note(p.name)}'/></g:dataGrid>";

    private void rows(Supplier<Object> value) {
        publish("rows", value);
    }

    private ResultSet resultSet() {
        try {
            String values = shop.products.stream()
                    .map(p -> "(" + p.getId() + ", '" + p.getName() + "')")
                    .collect(Collectors.joining(","));
            return DriverManager.getConnection("jdbc:h2:mem:")
                    .createStatement()
                    .executeQuery("select * from (values " + values + ") t(id, name)");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "list",
                "array",
                "set",
                "iterable",
                "stream",
                "maps",
                "model",
                "resultSet",
                "resultSetModel",
                "source"
            })
    void everyKindOfValueSortsPagesAndTakesCommands(String kind) {
        rows(() -> switch (kind) {
            case "list" -> List.copyOf(shop.products);
            case "array" -> shop.products.toArray(Shop.Product[]::new);
            case "set" -> new LinkedHashSet<>(shop.products);
            case "iterable" -> (Iterable<Shop.Product>) shop.products.stream()::iterator;
            case "stream" -> shop.products.stream();
            case "maps" ->
                shop.products.stream()
                        .map(p -> Map.of("id", p.getId(), "name", p.getName()))
                        .toList();
            case "model" -> new ListDataModel<>(shop.products);
            case "resultSet" -> resultSet();
            case "resultSetModel" -> new ResultSetDataModel(resultSet());
            default -> RowSource.of(shop.products);
        });
        Visit page = open(OVER_ROWS).click("Name").click("Next page");
        assertThat(page.column(1)).containsExactly("Jam", "Milk");
        page.click("Milk", "Add");
        assertThat(shop.log).containsExactly("Milk");
    }

    @Test
    void aStreamThatComesBackInOneRequestIsReused() {
        rows(() -> FacesContext.getCurrentInstance()
                .getAttributes()
                .computeIfAbsent("stream", key -> shop.products.stream()));
        assertThat(open(OVER_ROWS).click("Tea", "Add").column(1)).containsExactly("Tea", "Coffee");
    }

    @Test
    void oneFromAnEarlierRequestIsAMistake() {
        Stream<?> once = shop.products.stream();
        rows(() -> once);
        Visit page = open(OVER_ROWS);
        assertThatThrownBy(() -> page.click("Next page"))
                .hasMessageContainingAll("g:dataGrid", "attribute value", "used up");
    }

    @Test
    void aDataModelPointsAtTheClickedRow() {
        DataModel<Shop.Product> model = new ListDataModel<>(shop.products);
        publish("model", model);
        Visit page = open(grid(
                        "",
                        "<g:templateColumn><h:commandButton value='Go' action='#{shop.note(model.rowData)}'/></g:templateColumn>")
                .replace("shop.products", "model"));
        shop.products.remove(0);
        page.click("Bread", "Go");
        assertThat(shop.log).containsExactly("Bread");
    }

    @Test
    void aSourceIsAskedOnlyForThePageAndTheClickedRow() {
        List<String> asked = new ArrayList<>();
        RowSource<Shop.Product> windows = query -> {
            asked.add(query.toString());
            return RowSource.of(shop.products).fetch(query);
        };
        rows(() -> windows.withKey("id", Integer.class, id -> {
            asked.add("find " + id);
            return shop.products.stream().filter(p -> p.getId() == id).findFirst();
        }));
        Visit page = open(OVER_ROWS.replace("dataKeyField='id'", "")).click("Name");
        shop.products.add(new Shop.Product(9, "Apple", "1"));
        page.click("Coffee", "Add");
        assertThat(shop.log).containsExactly("Coffee");
        assertThat(asked)
                .containsExactly(
                        "Query[sort=, offset=0, limit=2]",
                        "Query[sort=name, offset=0, limit=2]",
                        "find 2",
                        "Query[sort=name, offset=0, limit=2]");
    }

    @Test
    void aSourceWithoutATotalPagesToItsEnd() {
        rows(() -> (RowSource<Shop.Product>) query ->
                Slice.uncounted(shop.products.stream().skip(query.offset()).toList(), false));
        Visit second = open(OVER_ROWS.replace("pageSize", "pagerMode='numericPages' pageSize"))
                .click("Page 2");
        assertThat(second.texts("nav > *")).containsExactly("«", "1", "2", "3", "3–4");
        Visit last = second.click("Page 3");
        assertThat(last.column(1)).containsExactly("Jam");
        assertThat(last.texts("nav > button")).containsExactly("«", "1", "2");
    }

    @Test
    void underCustomPagingTheApplicationSortsAndPages() {
        shop.setPage(0);
        rows(() -> shop.products.stream()
                .sorted(Comparator.comparing(
                        p -> shop.getSort() == null ? 0 : p.getName().length()))
                .skip(shop.getPage() * 2L)
                .toList());
        Visit page = open(OVER_ROWS
                .replace(
                        "pageSize",
                        "allowCustomPaging='true' virtualItemCount='#{shop.products.size()}' currentPageIndex='#{shop.page}' sortExpression='#{shop.sort}' pageSize")
                .replace("dataField='name'", "dataField='name' sortExpression='name_length'"));
        page = page.click("Next page").click("Name");
        assertThat(page.column(1)).containsExactly("Tea", "Jam");
        assertThat(shop.getSort()).isEqualTo("name_length");

        page = page.click("Next page").click("Next page").click("Coffee", "Add");
        assertThat(shop.log).containsExactly("Coffee");
        assertThat(page.texts("nav > button")).containsExactly("«", "<");

        shop.products.remove(0);
        assertThat(page.click("Coffee", "Add").column(1)).containsExactly("Bread", "Coffee");
    }

    @Test
    void theNextPrevPagerShowsAnUnavailableCaptionAsText() {
        Visit page = open(grid("allowPaging='true' pageSize='2' prevPageText='Back' nextPageText='&lt;On&gt;'", ""));
        assertThat(page.texts("nav > span")).containsExactly("«", "Back");
        assertThat(page.one("nav > button[type=submit][aria-label='Next page']").text())
                .isEqualTo("<On>");
    }

    @Test
    void theNumericPagerShowsBlocksOfPages() {
        Visit page = open(grid("allowPaging='true' pageSize='1' pagerMode='NUMERICPAGES' pageButtonCount='2'", ""))
                .click("Page 3");
        assertThat(page.texts("nav > *")).containsExactly("«", "...", "3", "4", "...", "»", "3–3 of 5");
        assertThat(page.all("nav > button").eachAttr("aria-label"))
                .containsExactly("First page", "Page 2", "Page 4", "Page 5", "Last page");
        assertThat(page.texts("nav > [aria-current=page]")).containsExactly("3");
    }

    @ParameterizedTest
    @CsvSource({"top,2,nav table", "Bottom,2,table nav", "TopAndBottom,2,nav table nav", "topAndBottom,5,table"})
    void thePagerStandsWhereAskedUnlessThereIsOnePage(String position, int size, String elements) {
        Visit page = open(grid("allowPaging='true' pageSize='" + size + "' pagerPosition='" + position + "'", ""));
        assertThat(page.all("nav, table").stream().map(Element::tagName)).containsExactly(elements.split(" "));
    }

    public record Line(UUID order, LocalDate day, DayOfWeek kind, String note) {}

    @Test
    void aCompositeKeyReachesItsRowAndComesBackTyped() {
        UUID order = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
        List<Line> lines = new ArrayList<>(List.of(
                new Line(order, LocalDate.EPOCH, DayOfWeek.MONDAY, "a"),
                new Line(order, LocalDate.EPOCH, DayOfWeek.FRIDAY, "b")));
        publish("lines", lines);
        shop.task = grid ->
                shop.note(((DataGrid) grid).getSelectedKey().equals(List.of(order, LocalDate.EPOCH, DayOfWeek.FRIDAY)));
        Visit page = open(
                "<g:dataGrid id='g' value='#{lines}' dataKeyField='order, day,KIND'><g:buttonColumn commandName='Select'/></g:dataGrid>"
                        + "<h:commandButton value='Run' action=\"#{shop.run(component.findComponent('g'))}\"/>");
        Collections.reverse(lines);
        page.click("b", "Select").click("Run");
        assertThat(shop.log).containsExactly("true");
    }
}
