package org.gridwork.core.column;

import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.caption.Headings;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/** Shows one field of each row as text, or as an editor. Its header and sort expression default to that field. */
public class BoundColumn extends Column {
    private static final long serialVersionUID = 1L;

    public BoundColumn(String dataField) {
        settings().set("dataField", dataField);
    }

    public BoundColumn(Settings settings) {
        super(settings);
    }

    @Override
    public Template cells(ColumnContext context) {
        Function<Item, String> text = text(context);
        Template shown =
                isEscape() ? (item, out) -> out.text(text.apply(item)) : (item, out) -> out.html(text.apply(item));
        return (item, out) -> {
            if (item.type() != ItemType.EDIT_ITEM
                    || isReadOnly()
                    || !out.editor(getDataField(), label(), isRequired())) {
                shown.write(item, out);
            }
        };
    }

    /** Gives the text of a cell that is no editor. */
    protected Function<Item, String> text(ColumnContext context) {
        return formatted("dataField", "dataFormatString", context);
    }

    @Override
    public String field() {
        return getDataField().isEmpty() ? "" : fieldName();
    }

    private String label() {
        return getHeaderText().isBlank() ? Headings.of(fieldName()) : getHeaderText();
    }

    @Override
    public boolean takesNewRows() {
        return true;
    }

    @Override
    public String cellClass(ColumnContext context) {
        if (format("dataFormatString").pads()) {
            return "gw-padded";
        }
        Optional<PresentingSchema> grid = Optional.of(context.schema())
                .filter(PresentingSchema.class::isInstance)
                .map(PresentingSchema.class::cast);
        FieldPath path = grid.flatMap(each -> each.computed(this)).orElseGet(() -> FieldPath.of(getDataField()));
        for (Item item : context.items()) {
            Object value = item.isNew() && !takesNewRows() ? null : path.read(item.row());
            if (value != null) {
                return value instanceof Number
                                && grid.filter(each -> each.presentation(this, "dataFormatString")
                                                .isLookup())
                                        .isEmpty()
                        ? "gw-number"
                        : "";
            }
        }
        return "";
    }

    @Override
    public boolean hasCommands() {
        return false;
    }

    @Override
    public String getHeaderText() {
        return settings().get("headerText") == null ? Headings.of(fieldName()) : super.getHeaderText();
    }

    @Override
    public String getSortExpression() {
        String own = super.getSortExpression();
        if (!own.isBlank() || getDataField().isEmpty()) {
            return own;
        }
        return SortExpression.by(fieldName()).toString();
    }

    private String fieldName() {
        return getDataField().equals(FieldPath.SELF) ? FieldPath.ITEM : getDataField();
    }

    /** A field's name, a dotted path, or {@code !} for the row itself. */
    public String getDataField() {
        return settings().text("dataField");
    }

    public void setDataField(@Nullable String dataField) {
        settings().set("dataField", dataField);
    }

    /** How the column's filter works. */
    public FilterMode getFilterMode() {
        return settings().choice("filterMode", FilterMode.CONTAINS);
    }

    public void setFilterMode(FilterMode filterMode) {
        settings().set("filterMode", filterMode);
    }

    /** A .NET format string, such as <code>{0:c}</code>. */
    public String getDataFormatString() {
        return settings().text("dataFormatString");
    }

    public void setDataFormatString(@Nullable String dataFormatString) {
        settings().set("dataFormatString", dataFormatString);
    }

    /** False writes the text as markup. */
    public boolean isEscape() {
        return settings().flag("escape", true);
    }

    public void setEscape(boolean escape) {
        settings().set("escape", escape);
    }

    /** True shows the text in a row that is being edited, too. */
    public boolean isReadOnly() {
        return settings().flag("readOnly", false);
    }

    public void setReadOnly(boolean readOnly) {
        settings().set("readOnly", readOnly);
    }

    /** True refuses an empty editor. */
    public boolean isRequired() {
        return settings().flag("required", false);
    }

    public void setRequired(boolean required) {
        settings().set("required", required);
    }

    /** What the footer shows for all the filtered rows. */
    public Aggregate getAggregate() {
        return settings().choice("aggregate", Aggregate.NONE);
    }

    public void setAggregate(Aggregate aggregate) {
        settings().set("aggregate", aggregate);
    }
}
