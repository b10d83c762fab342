package org.gridwork.faces;

import jakarta.faces.application.ResourceDependency;
import java.util.Optional;
import java.util.OptionalInt;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/** A control that writes a table and has a selected row. */
@ResourceDependency(library = "gridwork", name = "gridwork.css")
@ResourceDependency(library = "gridwork", name = "gridwork.js", target = "head")
public abstract class TableControl extends DataControl {

    TableControl() {}

    /** Takes up a {@code selectedIndex} that the application has set, and writes back where the selection now is. */
    @Override
    final View prepare(Occurrence occurrence) {
        View view = super.prepare(occurrence);
        if (!view.keyed()
                && (getValueExpression(BoundState.KEY) != null || settings().get(BoundState.KEY) != null)) {
            throw settings()
                    .mistake(
                            BoundState.KEY,
                            "the rows have no key. Valid choices: set dataKeyField, or use selectedIndex");
        }
        OptionalInt wanted = occurrence.state().newSelectedIndex();
        if (wanted.isPresent()) {
            int index = wanted.getAsInt();
            view = view.selecting(
                    index >= 0 && index < view.items().size()
                            ? view.items().get(index).key()
                            : null);
            occurrence.state().set(view.state());
        }
        occurrence.state().selectedIndex(view.selectedIndex());
        return view;
    }

    /** The selected row's key, on whichever page that row is; a list for a composite key. */
    public @Nullable Object getSelectedKey() {
        return state(state -> Optional.ofNullable(state.selected()).map(DataKey::value))
                .orElse(null);
    }

    public void setSelectedKey(@Nullable Object key) {
        DataKey selected = key == null ? null : settings().blaming(BoundState.KEY, () -> DataKey.of(key));
        state(BoundState.KEY, key, state -> state.select(selected));
    }

    /** The selected row's index on this page; -1 if no row is selected, or if that row is on another page. */
    public int getSelectedIndex() {
        if (!isInView()) {
            return settings().number(BoundState.INDEX, -1, -1);
        }
        Occurrence occurrence = occurrence();
        Shown shown = occurrence.shown();
        return state(state -> state.newSelectedIndex()
                .orElseGet(() -> shown != null && occurrence.readsShownRows()
                        ? shown.indexOf(state.selected())
                        : occurrence.view().selecting(state.selected()).selectedIndex()));
    }

    /** Selects the row at an index of this page; -1 selects none. From then on the selection follows that row's key. */
    public void setSelectedIndex(int index) {
        state(BoundState.INDEX, index, state -> {
            state.select(itemAt(index).map(Item::key).orElse(null));
            state.selectedIndex(index);
        });
    }

    /** The selected row's item, if it is on this page. */
    public @Nullable GridItem getSelectedItem() {
        return itemAt(getSelectedIndex())
                .map(item -> new GridItem(occurrence(), item.as(ItemType.SELECTED_ITEM)))
                .orElse(null);
    }

    private Optional<Item> itemAt(int index) {
        return index < 0
                ? Optional.empty()
                : occurrence().items().stream()
                        .filter(item -> item.itemIndex() == index)
                        .findFirst();
    }

    public abstract GridLines getGridLines();

    public void setGridLines(GridLines gridLines) {
        settings().set("gridLines", gridLines);
    }

    public abstract boolean isShowFooter();

    public void setShowFooter(boolean showFooter) {
        settings().set("showFooter", showFooter);
    }

    public boolean isShowHeader() {
        return settings().flag("showHeader", true);
    }

    public void setShowHeader(boolean showHeader) {
        settings().set("showHeader", showHeader);
    }

    /** In pixels; -1 leaves it to the stylesheet. */
    public int getCellPadding() {
        return settings().number("cellPadding", -1, -1);
    }

    public void setCellPadding(int cellPadding) {
        settings().set("cellPadding", cellPadding);
    }

    /** In pixels. */
    public int getCellSpacing() {
        return settings().number("cellSpacing", 0, -1);
    }

    public void setCellSpacing(int cellSpacing) {
        settings().set("cellSpacing", cellSpacing);
    }

    public HorizontalAlign getHorizontalAlign() {
        return settings().choice("horizontalAlign", HorizontalAlign.NOT_SET);
    }

    public void setHorizontalAlign(HorizontalAlign horizontalAlign) {
        settings().set("horizontalAlign", horizontalAlign);
    }

    public String getBackImageUrl() {
        return settings().text("backImageUrl");
    }

    public void setBackImageUrl(@Nullable String backImageUrl) {
        settings().set("backImageUrl", backImageUrl);
    }

    public String getCaption() {
        return settings().text("caption");
    }

    public void setCaption(@Nullable String caption) {
        settings().set("caption", caption);
    }

    public String getStyle() {
        return settings().text("style");
    }

    public void setStyle(@Nullable String style) {
        settings().set("style", style);
    }

    public String getStyleClass() {
        return settings().text("styleClass");
    }

    public void setStyleClass(@Nullable String styleClass) {
        settings().set("styleClass", styleClass);
    }
}
