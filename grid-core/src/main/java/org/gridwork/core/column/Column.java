package org.gridwork.core.column;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.core.setting.MapSettings;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.style.Style;
import org.gridwork.core.style.Styles;
import org.jspecify.annotations.Nullable;

/**
 * A column of a grid. A new kind of column extends this class and implements {@link #cells}, as the built-in kinds do.
 *
 * <p>A column that is added from Java is kept in the view state. Keep its properties in {@link #settings()}, so that a
 * change to them is noticed and saved.
 */
public abstract class Column implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    /** A page's own columns read their tag here, and are never serialised. */
    @SuppressWarnings("serial")
    private Settings settings;

    protected Column() {
        settings = new MapSettings(getClass().getSimpleName());
    }

    /** A column whose properties are kept elsewhere, as those of a tag are. */
    protected Column(Settings settings) {
        this.settings = settings;
    }

    /**
     * Prepares the content of this column's data cells, once for each page shown. Parse formats and check field names
     * here, not for each cell.
     */
    public abstract Template cells(ColumnContext context);

    /** A class for this column's header, data and footer cells; may be empty. */
    public String cellClass(ColumnContext context) {
        return "";
    }

    /** Content that replaces the header's text and its sort button. */
    public Optional<Template> header() {
        return Optional.empty();
    }

    /** Content that replaces the footer's text. */
    public Optional<Template> footer() {
        return Optional.empty();
    }

    /** Whether cells may hold buttons. A grid with buttons guards them against the Enter key. */
    public boolean hasCommands() {
        return true;
    }

    /** The field that the column stands for in filters and exports; empty if it has none, and then no part in them. */
    public String field() {
        return "";
    }

    /** Whether {@link #cells} has something for a row that is being added. If not, that row's cell stays empty. */
    public boolean takesNewRows() {
        return false;
    }

    /**
     * The order that a click on the header asks for; empty if the column cannot be sorted.
     *
     * @hidden
     */
    @Internal
    public final SortExpression sortOrder() {
        return isSortable()
                ? settings.blaming("sortExpression", () -> SortExpression.parse(getSortExpression()))
                : SortExpression.NONE;
    }

    /** The style of this column's header, footer or data cells; null takes it away. */
    public final void setStyle(ItemType type, @Nullable Style style) {
        settings.set(Styles.settingName(type), style);
    }

    /** The properties by name, as they were given. */
    public final Settings settings() {
        return settings;
    }

    /**
     * A column of the same kind, whose properties can change without affecting this one.
     *
     * @hidden
     */
    @Internal
    public final Column copy() {
        try {
            Column copy = (Column) clone();
            copy.settings = settings instanceof MapSettings own ? own.copy() : settings;
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** The field that an attribute names, checked against the rows. */
    protected final FieldPath field(String attribute, ColumnContext context) {
        Optional<FieldPath> computed =
                attribute.equals("dataField") && context.schema() instanceof PresentingSchema grid
                        ? grid.computed(this)
                        : Optional.empty();
        if (computed.isPresent()) {
            return computed.get();
        }
        FieldPath path = FieldPath.of(settings.text(attribute));
        settings.checking(attribute, () -> context.schema().require(path));
        return path;
    }

    /** The format string in an attribute. */
    protected final FormatString format(String attribute) {
        return settings.blaming(attribute, () -> FormatString.parse(settings.text(attribute)));
    }

    /** Gives an item's text from the field and the format string that two attributes name. */
    protected final Function<Item, String> formatted(
            String fieldAttribute, String formatAttribute, ColumnContext context) {
        FieldPath path = field(fieldAttribute, context);
        Presentation presentation = context.schema() instanceof PresentingSchema grid
                ? grid.presentation(this, formatAttribute)
                : Presentation.of(format(formatAttribute), context.locale(), ZoneId.systemDefault());
        return item -> {
            Object value = path.read(item.row());
            try {
                return presentation.text(value);
            } catch (IllegalArgumentException e) {
                throw settings.mistake(settings.text(formatAttribute).isEmpty() ? fieldAttribute : formatAttribute, e);
            }
        };
    }

    public String getHeaderText() {
        return settings().text("headerText");
    }

    public void setHeaderText(@Nullable String headerText) {
        settings().set("headerText", headerText);
    }

    /** An image that the header shows in place of its text, which becomes the image's alternative text. */
    public String getHeaderImageUrl() {
        return settings().text("headerImageUrl");
    }

    public void setHeaderImageUrl(@Nullable String headerImageUrl) {
        settings().set("headerImageUrl", headerImageUrl);
    }

    public String getFooterText() {
        return settings().text("footerText");
    }

    public void setFooterText(@Nullable String footerText) {
        settings().set("footerText", footerText);
    }

    /** The order for a click on the header, such as {@code price DESC, name}. */
    public String getSortExpression() {
        return settings().text("sortExpression");
    }

    public void setSortExpression(@Nullable String sortExpression) {
        settings().set("sortExpression", sortExpression);
    }

    /** False keeps the header plain even in a grid that allows sorting. */
    public boolean isSortable() {
        return settings().flag("sortable", true);
    }

    public void setSortable(boolean sortable) {
        settings().set("sortable", sortable);
    }

    /** An invisible column is left out of the markup, but still has a cell in each item. */
    public boolean isVisible() {
        return settings().flag("visible", true);
    }

    public void setVisible(boolean visible) {
        settings().set("visible", visible);
    }

    /** False leaves the column out of the filter row and the search. */
    public boolean isFilterable() {
        return settings().flag("filterable", true);
    }

    public void setFilterable(boolean filterable) {
        settings().set("filterable", filterable);
    }

    /** True starts the column hidden, in a grid whose users can show it. */
    public boolean isHidden() {
        return settings().flag("hidden", false);
    }

    public void setHidden(boolean hidden) {
        settings().set("hidden", hidden);
    }
}
