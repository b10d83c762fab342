package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.column.ButtonColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.TemplateColumn;
import org.gridwork.core.item.Button;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

class JavaColumnsTest extends PageTest {
    private static final String ON_BUILD = "<f:event type='postAddToView' listener='#{shop.run(component)}'/>";
    private static final String BUTTONS =
            "<h:commandButton value='Run' action=\"#{shop.run(component.findComponent('g'))}\"/><h:commandButton value='Again'/>";

    private void columns(Consumer<List<Column>> change) {
        shop.task = grid -> change.accept(((DataGrid) grid).getColumns());
    }

    @Test
    void columnsAddedWhileTheViewIsBuiltSortAndTakeCommands() {
        columns(columns -> {
            columns.add(new BoundColumn("price"));
            columns.add(new ButtonColumn("Buy", "Add"));
            columns.add(new TemplateColumn(
                    (item, out) -> out.button(Button.of("Two", "Add").withArgument("2"))));
        });
        Visit page = open(grid("allowSorting='true' itemCommandListener='#{shop.hear}'", ON_BUILD))
                .click("Price")
                .click("Jam", "Buy")
                .click("Tea", "Two");
        assertThat(page.headers()).containsExactly("Name", "Price", "", "");
        assertThat(page.column(1)).startsWith("Milk");
        assertThat(shop.log).endsWith("ItemCommand Add() Jam", "ItemCommand Add(2) Tea");
    }

    @Test
    void changesMadeByAnActionLastAsLongAsTheView() {
        assumeViewState();
        Visit first = open(grid("", "<g:boundColumn dataField='id'/><g:boundColumn dataField='quantity'/>") + BUTTONS);
        columns(columns -> {
            columns.remove(2);
            Collections.swap(columns, 0, 1);
            columns.add(1, new BoundColumn("price"));
            columns.get(0).setHeaderText("No.");
        });
        Visit changed = first.click("Run").click("Again");
        assertThat(changed.headers()).containsExactly("No.", "Price", "Name");

        columns(columns -> columns.get(1).setVisible(false));
        assertThat(changed.click("Run").click("Again").headers()).containsExactly("No.", "Name");
        assertThat(changed.click("Again").headers()).containsExactly("No.", "Price", "Name");
        assertThat(first.click("Again").headers()).containsExactly("Name", "Id", "Quantity");
    }
}
