package org.gridwork.core.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.field.Schema;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ButtonType;
import org.gridwork.core.item.ContentWriter;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.setting.SettingException;
import org.gridwork.core.sort.SortExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest implements ContentWriter {
    record Product(
            int id,
            String shipName,
            UUID code,
            Month month,
            LocalDate since,
            Double weight,
            List<String> tags,
            Object note,
            Object owner) {}

    private static final Product TEA =
            new Product(1, "Tea & <b>", null, Month.MAY, LocalDate.of(2020, 1, 2), 1.5, List.of(), "n", new Object());

    private final List<String> written = new ArrayList<>();

    @Override
    public void text(String text) {
        written.add("text " + text);
    }

    @Override
    public void html(String markup) {
        written.add("html " + markup);
    }

    @Override
    public void button(Button button) {
        written.add(button.type() + " " + button.text() + " " + button.commandName());
    }

    @Override
    public void link(String text, String url, String target) {
        written.add("link " + text + " " + url);
    }

    private static List<Item> items(Object row) {
        return List.of(new Item(ItemType.ITEM, 0, 0, DataKey.of(1), row, false));
    }

    private List<String> write(Column column, Object row, ItemType type) {
        written.clear();
        ColumnContext context =
                new ColumnContext(Locale.GERMANY, Schema.ofRows(List.of(row)), items(row), new Captions(Locale.US));
        column.cells(context).write(items(row).get(0).as(type), this);
        return written;
    }

    private List<String> write(Column column, Object row) {
        return write(column, row, ItemType.ITEM);
    }

    @Test
    void generatedColumnsAreTheSimpleFieldsInDeclaredOrder() {
        assertThat(GeneratedColumns.of(Schema.ofRows(List.of(TEA)), items(TEA)))
                .extracting(Column::getHeaderText)
                .containsExactly("Id", "Ship name", "Code", "Month", "Since", "Weight", "Note");
    }

    @Test
    void plainValuesGetOneColumnCalledItem() {
        List<Column> columns = GeneratedColumns.of(Schema.ofRows(List.of("x")), items("x"));
        assertThat(columns)
                .singleElement()
                .extracting(Column::getHeaderText, Column::getSortExpression)
                .containsExactly("Item", "Item");
        assertThat(write(columns.get(0), "x")).containsExactly("text x");
    }

    @ParameterizedTest
    @CsvSource({
        "shipName,Ship name",
        "SHIP_NAME,Ship name",
        "customer.city,Customer city",
        "orderID,Order ID",
        "homeURLPath,Home URL path",
        "!,Item"
    })
    void aBoundColumnIsHeadedByItsField(String field, String header) {
        assertThat(new BoundColumn(field).getHeaderText()).isEqualTo(header);
    }

    @Test
    void aBoundColumnSortsByItsFieldUnlessItOptsOut() {
        BoundColumn column = new BoundColumn("unit price");
        assertThat(column.sortOrder()).isEqualTo(SortExpression.by("unit price"));
        column.setSortable(false);
        assertThat(column.sortOrder()).isEqualTo(SortExpression.NONE);
    }

    @Test
    void aBoundColumnIsTextUnlessItOptsOut() {
        BoundColumn column = new BoundColumn("shipName");
        assertThat(write(column, TEA)).containsExactly("text Tea & <b>");
        column.setEscape(false);
        assertThat(write(column, TEA)).containsExactly("html Tea & <b>");
    }

    @Test
    void aDataTextFieldOverridesTheText() {
        ButtonColumn column = new ButtonColumn("Buy", "Add");
        column.setDataTextField("weight");
        column.setDataTextFormatString("Buy {0:N2} kg");
        column.setButtonType(ButtonType.PUSH_BUTTON);
        assertThat(write(column, TEA)).containsExactly("PUSH_BUTTON Buy 1,50 kg Add");
    }

    @Test
    void theEditColumnFollowsTheItemType() {
        assertThat(write(new EditCommandColumn(), TEA)).containsExactly("LINK_BUTTON Edit Edit");
        assertThat(write(new EditCommandColumn(), TEA, ItemType.EDIT_ITEM))
                .containsExactly("LINK_BUTTON Update Update", "text  ", "LINK_BUTTON Cancel Cancel");
    }

    private static HyperLinkColumn links(String field, String format) {
        HyperLinkColumn column = new HyperLinkColumn();
        column.setText("go");
        column.setDataNavigateUrlField(field);
        column.setDataNavigateUrlFormatString(format);
        return column;
    }

    @Test
    void valuesInAUrlAreEncodedAndTheSameInEveryLocale() {
        assertThat(write(links("shipName", "d?q={0}"), TEA)).containsExactly("link go d?q=Tea%20%26%20%3Cb%3E");
        assertThat(write(links("weight", "w/{0}"), TEA)).containsExactly("link go w/1.5");
        assertThat(write(links("since", "s/{0}"), TEA)).containsExactly("link go s/2020-01-02");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:alert(1)",
                " JaVa\tScript:alert(1)",
                "\u0001javascript:x",
                "data:text/html,x",
                "ms-msdt:x"
            })
    void aWholeUrlFromDataNeedsAnOrdinaryScheme(String url) {
        assertThat(write(links("!", ""), url)).containsExactly("link go ");
        assertThat(write(links("!", "{0}"), "https://example.org/?a=b:c"))
                .containsExactly("link go https://example.org/?a=b:c");
    }

    @Test
    void aMistakeNamesTheColumnTheAttributeAndTheChoices() {
        BoundColumn column = new BoundColumn("wieght");
        assertThatThrownBy(() -> write(column, TEA))
                .isInstanceOf(SettingException.class)
                .hasMessageContainingAll("BoundColumn", "dataField", "wieght", "id, shipName");
        column.setDataField("weight");
        column.setDataFormatString("{0:X}");
        assertThatThrownBy(() -> write(column, TEA))
                .hasMessageContainingAll("BoundColumn", "dataFormatString", "Valid choices");
    }

    @Test
    void aCopyChangesOnItsOwn() {
        Column column = new BoundColumn("id");
        Column copy = column.copy();
        copy.setVisible(false);
        assertThat(column.isVisible()).isTrue();
        assertThat(copy)
                .isInstanceOf(BoundColumn.class)
                .extracting(Column::isVisible)
                .isEqualTo(false);
    }
}
