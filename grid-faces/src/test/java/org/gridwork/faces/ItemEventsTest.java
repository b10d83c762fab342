package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.component.ValueHolder;
import java.util.List;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ItemType;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

class ItemEventsTest extends PageTest {
    private static final String BOTH = "itemCreatedListener='#{shop.hear}' itemDataBoundListener='#{shop.hear}' ";
    private static final String TEMPLATES = "<g:headerTemplate/>x<g:separatorTemplate/><g:footerTemplate/>";

    private String heard() {
        String heard = String.join(", ", shop.log).replace("Item", "").replace(" null", "");
        shop.log.clear();
        return heard;
    }

    @Test
    void aGridRaisesThemForEveryItemInTheOriginalsOrder() {
        open(grid(BOTH + "allowPaging='true' pageSize='3' showHeader='false' selectedKey='3'", ""));
        assertThat(heard())
                .isEqualTo(
                        "Created PAGER, Created HEADER, DataBound HEADER, Created ITEM Tea, DataBound ITEM Tea, Created ALTERNATING_ITEM Coffee, DataBound ALTERNATING_ITEM Coffee,"
                                + " Created SELECTED_ITEM Milk, DataBound SELECTED_ITEM Milk, Created FOOTER, DataBound FOOTER, Created PAGER");
        open("<g:dataGrid allowPaging='true' " + BOTH + "><g:boundColumn dataField='x'/></g:dataGrid>");
        assertThat(heard()).isEmpty();
    }

    @Test
    void aListMakesASeparatorAfterEveryItemAndARepeaterOnlyBetween() {
        String attributes = " value='#{[1, 2, 3]}' itemDataBoundListener='#{shop.hear}'>";
        open("<g:dataList repeatColumns='2'" + attributes + TEMPLATES + "</g:dataList>");
        assertThat(heard().replace("DataBound ", ""))
                .isEqualTo("HEADER, ITEM 1, SEPARATOR 1, ALTERNATING_ITEM 2, SEPARATOR 2, ITEM 3, SEPARATOR 3, FOOTER");
        open("<g:repeater" + attributes + TEMPLATES + "</g:repeater>");
        assertThat(heard().replace("DataBound ", ""))
                .isEqualTo("HEADER, ITEM 1, SEPARATOR 1, ALTERNATING_ITEM 2, SEPARATOR 2, ITEM 3, FOOTER");
        open("<g:repeater" + attributes + "x</g:repeater>");
        assertThat(heard()).doesNotContain("HEADER", "SEPARATOR", "FOOTER");
    }

    @Test
    void aListenerChangesOneRowOrCell() {
        shop.reaction = event -> {
            GridItem item = event.getItem();
            List<Cell> cells = item.getCells();
            if (item.getItemType() == ItemType.HEADER) {
                cells.get(0).setText("What");
                cells.get(0).append(" <*>");
            } else if (item.getItemType() == ItemType.FOOTER) {
                cells.get(0).setColumnSpan(2);
                cells.get(0).setText("Total <9>");
            } else if (item.getItemType() == ItemType.PAGER) {
                cells.get(0).append("pages");
            } else if (cells.get(1).getText().equals("2")) {
                item.setStyleClass("low");
                item.setToolTip("\"Low\"");
                cells.get(2).setStyleClass("dear");
                cells.get(2).setToolTip("Tip");
                cells.get(3).append((same, out) -> out.button(Button.of("More", "More")));
            }
        };
        Visit page = open(
                grid(
                        "itemCreatedListener='#{shop.hear}' itemCommandListener='#{shop.note(p)}' showFooter='true' allowSorting='true' allowPaging='true' pageSize='3'",
                        "<g:itemStyle styleClass='plain'/><g:boundColumn dataField='id' visible='false'/><g:boundColumn dataField='price'/><g:boundColumn dataField='quantity' footerText='end'/>"));
        assertThat(page.one("th:first-child").text()).isEqualTo("What <*>");
        assertThat(page.one("th:first-child button").text()).isEqualTo("What");
        assertThat(page.texts("tr.low:not(.plain)[title='\"Low\"'] > td.dear[title=Tip]"))
                .containsExactly("7.25");
        assertThat(page.all("tr.plain")).hasSize(2);
        assertThat(page.texts("tfoot td")).containsExactly("Total <9>", "end");
        assertThat(page.one("tfoot td:first-child").attr("colspan")).isEqualTo("2");
        assertThat(page.one("nav").text()).endsWith("pages");
        shop.log.clear();
        page.click("Coffee", "More");
        assertThat(shop.log).startsWith("Coffee");
    }

    @Test
    void aButtonThatAListenerAppendsIsGuardedAgainstEnter() {
        shop.reaction =
                event -> event.getItem().getCells().get(0).append((item, out) -> out.button(Button.of("More", "More")));
        open("<h:inputText id='t'/>"
                        + grid("itemDataBoundListener='#{shop.hear}' itemCommandListener='#{shop.nothing}'", ""))
                .enter("#f\\:t");
        assertThat(shop.log).doesNotContain("nothing");
    }

    @Test
    void aValueSetOnAFoundComponentHoldsForItsRow() {
        shop.reaction = event -> {
            if (event.getItem().getItemIndex() == 1) {
                ((ValueHolder) event.getItem().findComponent("o")).setValue("changed");
                event.getItem().setStyleClass("second");
            }
        };
        Visit page = open(DataListTest.list(
                "itemDataBoundListener='#{shop.hear}' allowPaging='true' pageSize='2'",
                "<h:outputText id='o' value='#{p.name}'/>"));
        assertThat(page.texts("td")).containsExactly("Tea", "changed");
        assertThat(page.texts("td.second")).containsExactly("changed");
        assertThat(page.click("Next page").click("Next page").texts("td")).containsExactly("Jam");
    }

    @Test
    void aListenerFromJavaIsEnoughToRaiseThem() {
        shop.task = grid -> ((DataGrid) grid)
                .addListener(ItemDataBoundEvent.class, event -> event.getItem().setToolTip("heard"));
        assertThat(open(grid("", "<f:event type='postAddToView' listener='#{shop.run(component)}'/>"))
                        .all("tr[title=heard]"))
                .hasSize(6);
    }
}
