package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest extends PageTest {
    private static final String ALL = "allowPaging='true' pageSize='2' allowSorting='true' ";
    private static final String SELECT = "<g:buttonColumn commandName='Select'/>";
    private static final String AGAIN = "<h:commandButton value='Again'/>";
    private static final String RUN =
            "<h:commandButton value='Run' action=\"#{shop.run(component.findComponent('g'))}\"/>";

    private static List<String> selected(Visit page) {
        return page.texts("tr[aria-current=true] > td:first-child");
    }

    @Test
    void aSecondClickFlipsEveryFieldAndReturnsToPageOne() {
        Visit once = open(grid(ALL, "<g:boundColumn dataField='price' sortExpression='price DESC, name'/>"))
                .click("Next page")
                .click("Price");
        assertThat(once.column(1)).containsExactly("Jam", "Coffee");
        assertThat(once.click("Next page").column(1)).containsExactly("Bread", "Tea");
        assertThat(once.all("th").eachAttr("aria-sort")).containsExactly("none", "descending");
        assertThat(once.all("th button").eachAttr("title"))
                .containsExactly("Sort by: name", "Sorted by: price DESC, name");

        Visit twice = once.click("Price");
        assertThat(twice.column(1)).containsExactly("Milk", "Tea");
        assertThat(twice.one("th[aria-sort=ascending] button").attr("title")).isEqualTo("Sorted by: price, name DESC");
        assertThat(shop.products).hasToString("[Tea, Coffee, Milk, Bread, Jam]");
    }

    @Test
    void textIsSortedInTheViewsLocale() {
        String towns = "<g:dataGrid value=\"#{['Ålesund', 'Voss', 'Bergen']}\" sortExpression='Item'/>";
        assertThat(open("nb_NO", towns).column(1)).containsExactly("Bergen", "Voss", "Ålesund");
        assertThat(open("en_US", towns).column(1)).containsExactly("Ålesund", "Bergen", "Voss");
    }

    @Test
    void selectionShowsAtOnceAndFollowsItsKey() {
        Visit page = open(grid(ALL, SELECT)
                        + "<p id='key'>#{component.findComponent('f:g').selectedKey + 100} #{component.findComponent('f:g').selectedIndex}</p>")
                .click("Tea", "Select");
        assertThat(selected(page)).containsExactly("Tea");
        Visit sorted = page.click("Name");
        assertThat(selected(sorted)).isEmpty();
        assertThat(sorted.one("#key").text()).isEqualTo("101 -1");
        Visit last = sorted.click("Next page").click("Next page");
        assertThat(selected(last)).containsExactly("Tea");
        assertThat(last.one("#key").text()).isEqualTo("101 0");
    }

    @Test
    void boundPropertiesReceiveTheUsersChoices() {
        open(grid(
                        ALL
                                + "currentPageIndex='#{shop.page}' sortExpression='#{shop.sort}' selectedKey='#{shop.key}' selectedIndex='#{shop.index}'",
                        SELECT))
                .click("Name")
                .click("Name")
                .click("Next page")
                .click("Coffee", "Select");
        assertThat(List.of(shop.getPage(), shop.getSort(), shop.getKey(), shop.getIndex()))
                .containsExactly(1, "name DESC", 2, 1);
    }

    @Test
    void theGridFollowsBoundPropertiesThatTheApplicationChanges() {
        Visit page = open(grid(
                                ALL
                                        + "currentPageIndex='#{shop.page}' sortExpression='#{shop.sort}' selectedKey='#{shop.key}'",
                                SELECT)
                        + AGAIN)
                .click("Name")
                .click("Bread", "Select");
        shop.setPage(1);
        shop.setKey(5);
        page = page.click("Again");
        assertThat(page.column(1)).containsExactly("Jam", "Milk");
        assertThat(selected(page)).containsExactly("Jam");

        shop.setSort(null);
        shop.setKey(null);
        page = page.click("Again");
        assertThat(page.column(1)).containsExactly("Tea", "Coffee");
        assertThat(selected(page)).isEmpty();
        assertThat(shop.getPage()).isZero();
    }

    @Test
    void overAReadOnlyExpressionTheUsersChoiceHoldsUntilItGivesAnotherValue() {
        shop.setSort("id DESC");
        Visit page = open(grid(ALL + "sortExpression='#{shop.readOnlySort}'", "") + AGAIN)
                .click("Name")
                .click("Again");
        assertThat(page.column(1)).containsExactly("Bread", "Coffee");
        shop.setSort(null);
        page = page.click("Again");
        assertThat(page.column(1)).containsExactly("Bread", "Coffee");
        shop.setSort("price");
        assertThat(page.click("Again").column(1)).containsExactly("Milk", "Tea");
    }

    @Test
    void aRequestParameterGivesTheFirstOrder() {
        URI uri = application.page("en", "<h:form>" + grid(ALL + "sortExpression='#{param.sort}'", "") + "</h:form>");
        assertThat(Visit.open(URI.create(uri + "?sort=name")).click("Next page").column(1))
                .containsExactly("Jam", "Milk");
    }

    @Test
    void literalValuesAreOnlyTheStart() {
        Visit page = open(grid(ALL + "sortExpression='name' currentPageIndex='1' selectedKey='5'", SELECT) + AGAIN);
        assertThat(selected(page)).containsExactly("Jam");
        page = page.click("Previous page").click("Coffee", "Select").click("Again");
        assertThat(selected(page)).containsExactly("Coffee");
    }

    @Test
    void aSelectedIndexPicksARowOnceAndThenFollowsIt() {
        shop.setIndex(1);
        Visit page = open(grid("allowSorting='true' selectedIndex='#{shop.index}'", "") + AGAIN)
                .click("Name")
                .click("Name");
        assertThat(selected(page)).containsExactly("Coffee");
        assertThat(shop.getIndex()).isEqualTo(3);
        shop.setIndex(-1);
        assertThat(selected(page.click("Again"))).isEmpty();
        assertThat(selected(
                        open(grid("allowSorting='true' selectedIndex='0'", "")).click("Name")))
                .containsExactly("Tea");
    }

    @Test
    void aSelectionListenerSeesTheNewSelection() {
        shop.reaction = event -> {
            DataGrid grid = (DataGrid) event.getComponent();
            shop.note(List.of(
                    grid.getSelectedKey(),
                    grid.getSelectedIndex(),
                    grid.getSelectedItem().getRow(),
                    grid.getSelectedItem().getItemType()));
        };
        open(grid("selectedIndexChangedListener='#{shop.hear}'", SELECT)).click("Milk", "Select");
        assertThat(shop.log).endsWith("[3, 2, Milk, SELECTED_ITEM]");
    }

    @Test
    void settersFromJavaActLikeTheUser() {
        Visit page = open(grid(ALL + "currentPageIndex='#{shop.page}'", "") + RUN + AGAIN);
        shop.task = component -> {
            DataGrid grid = (DataGrid) component;
            grid.setSelectedIndex(0);
            grid.setSortExpression("name");
            grid.setCurrentPageIndex(grid.getPageCount() - 1);
        };
        assertThat(selected(page.click("Run").click("Again"))).containsExactly("Tea");
        assertThat(shop.getPage()).isEqualTo(2);
    }

    @Test
    void whatIsSetWhileTheViewIsBuiltIsOnlyTheStart() {
        shop.task = grid -> ((DataGrid) grid).setSortExpression("name DESC");
        Visit page = open(grid(ALL, "<f:event type='postAddToView' listener='#{shop.run(component)}'/>") + AGAIN);
        assertThat(page.click("Next page").column(1)).containsExactly("Jam", "Coffee");
        assertThat(page.click("Name").click("Again").column(1)).containsExactly("Bread", "Coffee");
    }

    @Test
    void aPagePastTheEndBecomesTheLast() {
        Visit last = open(grid(
                        ALL + "currentPageIndex='#{shop.page}'",
                        "<g:buttonColumn commandName='Delete' action='#{shop.remove(p)}'/>"))
                .click("Next page")
                .click("Next page");
        assertThat(last.click("Jam", "Delete").column(1)).containsExactly("Milk", "Bread");
        assertThat(shop.getPage()).isEqualTo(1);
    }

    @Test
    void anEarlierPageKeepsItsOwnState() {
        Visit first = open(grid(ALL, "") + AGAIN);
        first.click("Name").click("Next page");
        assertThat(first.click("Again").column(1)).containsExactly("Tea", "Coffee");
    }

    @Test
    void anOrderDoesNotOutliveItsTable() {
        publish("tables", Map.of("products", shop.products, "words", List.of("b", "a")));
        shop.setText("products");
        Visit page = open("<g:dataGrid value='#{tables}' dataMember='#{shop.text}' allowSorting='true'/>" + AGAIN)
                .click("Price");
        shop.setText("Words");
        assertThat(page.click("Again").column(1)).containsExactly("b", "a");
    }

    @Test
    void theSavedStateDoesNotGrowWithTheDataSet() {
        String page = "<g:dataGrid value='#{numbers}' dataKeyField='!' allowPaging='true'/>";
        String saved = application == TestApplication.STATELESS ? "[name$=:state]" : "[name=jakarta.faces.ViewState]";
        publish("numbers", IntStream.range(0, 20).boxed().toList());
        int small = open(page).one(saved).val().length();
        publish("numbers", IntStream.range(0, 200_000).boxed().toList());
        assertThat(open(page).one(saved).val().length()).isLessThan(small + 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sort='id'", "sort='#{shop.readOnlySort}'", "sort='#{unset}'"})
    void aChoiceHoldsOverACompositesAttributeThatCannotKeepIt(String attribute) {
        application.server();
        application.write(
                "resources/my/sorted.xhtml",
                "<ui:component><cc:interface><cc:attribute name='sort'/></cc:interface><cc:implementation>"
                        + grid(
                                "allowSorting='true' allowPaging='true' pageSize='2' sortExpression='#{cc.attrs.sort}'",
                                "")
                        + "</cc:implementation></ui:component>");
        assertThat(open("<my:sorted " + attribute + "/>")
                        .click("Name")
                        .click("Next page")
                        .column(1))
                .containsExactly("Jam", "Milk");
    }

    @Test
    void aCompositeKeyStaysSelectedInAStringProperty() {
        Visit page = open(grid("selectedKey='#{shop.text}'", "<g:buttonColumn commandName='Select'/>")
                .replace("'id'", "'id, name'"));
        assertThat(page.click("Milk", "Select").one("[aria-current]").text()).contains("Milk");
    }

    @Test
    void theSavedStateDoesNotGrowWithEachPostback() {
        Visit page = open(grid(ALL, "<g:templateColumn><h:inputText value='#{p.quantity}'/></g:templateColumn>"))
                .click("Next page")
                .click("Previous page");
        int before =
                String.join("", page.all("[type=hidden]").eachAttr("value")).length();
        for (int i = 0; i < 30; i++) {
            page = page.click("Next page").click("Previous page");
        }
        assertThat(String.join("", page.all("[type=hidden]").eachAttr("value"))).hasSizeLessThan(before + 50);
    }
}
