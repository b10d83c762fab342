package org.gridwork.faces;

import jakarta.faces.application.ResourceDependency;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridwork.core.command.Snapshot;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.style.Style;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.state.AttributeValues;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.SavedStates;
import org.jspecify.annotations.Nullable;

/**
 * What all controls have: rows with keys, an order, pages and commands. Inside another iterator, the page, the order
 * and the items are those for the current outer row.
 */
@ResourceDependency(library = "gridwork", name = "gridwork.css")
@ResourceDependency(library = "jakarta.faces", name = "faces.js", target = "head")
@ResourceDependency(library = "gridwork", name = "gridwork.js", target = "head")
public abstract class DataControl extends PagingControl {
    private final SavedStates saved = new SavedStates();

    DataControl() {}

    final ControlInRequest open(FacesContext context) {
        return opened(context)
                .computeIfAbsent(
                        getClientId(context),
                        clientId -> Providers.CONTROLS.open(context, this, clientId, saved.load(context, clientId)));
    }

    /** What this request has opened of it, by client id. That is not kept on the component, which a binding can keep for longer. */
    @SuppressWarnings("unchecked")
    private Map<String, ControlInRequest> opened(FacesContext context) {
        IdentityHashMap<DataControl, Map<String, ControlInRequest>> all =
                (IdentityHashMap<DataControl, Map<String, ControlInRequest>>) context.getAttributes()
                        .computeIfAbsent(DataControl.class.getName(), name -> new IdentityHashMap<>());
        return all.computeIfAbsent(this, same -> new HashMap<>());
    }

    final ControlInRequest inRequest() {
        return inRequest(getFacesContext());
    }

    /** Reads the state. Before the control is in a view it has no client id to keep one by, and only its attributes. */
    final <T extends @Nullable Object> T state(Function<BoundState, T> read) {
        if (!isInView()) {
            return read.apply(new BoundState(new BoundAttributes(getFacesContext(), this, settings(), Map.of())));
        }
        ControlInRequest inRequest = inRequest();
        return inRequest.rowAccess().outside(() -> read.apply(inRequest.state()));
    }

    /** Changes the state as a command would, or before the control is in a view, sets the attribute. */
    final void state(String attribute, @Nullable Object value, Consumer<BoundState> change) {
        if (!isInView()) {
            settings().set(attribute, value);
        } else if (!inRequest().usersPage().rebuildsStatelessView()) {
            ControlInRequest control = inRequest();
            control.rowAccess().runOutside(() -> change.accept(control.state()));
        }
    }

    @Override
    public void decode(FacesContext context) {
        phases(context).decode();
    }

    @Override
    public boolean getRendersChildren() {
        return true;
    }

    @Override
    public void encodeChildren(FacesContext context) throws IOException {
        if (isRendered()) {
            inRequest(context).output().render();
        }
    }

    @Override
    public Object saveState(FacesContext context) {
        Map<String, Snapshot> snapshots = new HashMap<>();
        opened(context).forEach((clientId, control) -> snapshots.put(clientId, control.snapshot()));
        return new Object[] {super.saveState(context), saved.save(context, snapshots)};
    }

    @Override
    public void restoreState(FacesContext context, Object state) {
        if (state instanceof Object[] parts) {
            super.restoreState(context, parts[0]);
            saved.restore((String[]) parts[1]);
            // What was set while the view was rebuilt is a starting value; the user's own state comes after it.
            if (PhaseId.RESTORE_VIEW.equals(context.getCurrentPhaseId())) {
                opened(context).clear();
            }
        }
    }

    /** The items of the data rows. During a postback these are the rows that the user saw, less any that are gone. */
    public List<GridItem> getItems() {
        ControlInRequest inRequest = inRequest();
        return inRequest.pageAccess().items().stream()
                .filter(item -> !item.isNew())
                .map(item -> new GridItem(this, inRequest, item))
                .toList();
    }

    /** The keys by {@link GridItem#getItemIndex()}; null for a row that is gone. Empty where rows have no key. */
    public List<@Nullable Object> getDataKeys() {
        List<@Nullable Object> keys = new ArrayList<>();
        for (GridItem item : getItems()) {
            if (item.getKey() != null) {
                keys.addAll(Collections.nCopies(item.getItemIndex() - keys.size(), null));
                keys.add(item.getKey());
            }
        }
        return Collections.unmodifiableList(keys);
    }

    /** The pages that the data fills now: 0 for a null value, and for a source with no total, those known so far. */
    public int getPageCount() {
        return inRequest().pageAccess().page().page().count();
    }

    /** A template written in Java, in place of the tag; null takes it away. A grid has only the empty template. */
    public void setTemplate(TemplateKind kind, @Nullable Template template) {
        settings().set(kind.settingName(), template);
    }

    /** The style for one type of item, in place of the tag; null takes it away. */
    public void setStyle(ItemType type, @Nullable Style style) {
        settings().set(Styles.settingName(type), style);
    }

    public @Nullable Object getValue() {
        return settings().get("value");
    }

    public void setValue(@Nullable Object value) {
        settings().set("value", value);
        if (isInView()) {
            inRequest().pageAccess().valueChanged();
        }
    }

    public int getCurrentPageIndex() {
        return state(BoundState::pageIndex);
    }

    /** Goes to a page, from 0. An index past the end gives the last page. */
    public void setCurrentPageIndex(int index) {
        if (index < 0) {
            throw settings().mistake(BoundState.PAGE, index + " is not valid. Valid choices: a whole number from 0");
        }
        state(BoundState.PAGE, index, state -> state.pageIndex(index));
    }

    @Override
    public int getPageSize() {
        return state(BoundState::pageSize);
    }

    /** A new size returns to page one. */
    public void setPageSize(int size) {
        if (size < 1) {
            throw settings().mistake(BoundState.SIZE, size + " is not valid. Valid choices: a whole number from 1");
        }
        state(BoundState.SIZE, size, state -> state.pageSize(size));
    }

    public boolean isBookmarkable() {
        return settings().flag("bookmarkable", false);
    }

    public void setBookmarkable(boolean bookmarkable) {
        settings().set("bookmarkable", bookmarkable);
    }

    public boolean isPartialUpdates() {
        return settings().flag("partialUpdates", true);
    }

    public void setPartialUpdates(boolean partialUpdates) {
        settings().set("partialUpdates", partialUpdates);
    }

    public SortExpression getSortExpression() {
        return state(BoundState::sort);
    }

    /** Sets the order. A new one returns to page one, unless a page is chosen in the same request. */
    public void setSortExpression(SortExpression order) {
        state(BoundState.SORT, order, state -> state.sort(order));
    }

    /** Sets the order from text such as {@code price DESC, name}. */
    public void setSortExpression(@Nullable String order) {
        setSortExpression(settings().blaming(BoundState.SORT, () -> SortExpression.parse(Objects.toString(order, ""))));
    }

    /**
     * The condition that rows must meet to be shown.
     *
     * @throws org.gridwork.core.filter.FilterException if it was given as text that cannot be used
     */
    public RowFilter getRowFilter() {
        return AttributeValues.rowFilter(settings(), settings().get("rowFilter"), this::getFilterFields);
    }

    /** A new filter returns to page one. */
    public void setRowFilter(RowFilter filter) {
        settings().set("rowFilter", filter);
    }

    /** Sets the filter from text such as {@code price >= 20}. Text that cannot be used shows no rows, and says why. */
    public void setRowFilter(@Nullable String filter) {
        settings().set("rowFilter", filter);
    }

    public String getFilterFields() {
        return settings().text("filterFields");
    }

    public void setFilterFields(@Nullable String filterFields) {
        settings().set("filterFields", filterFields);
    }

    /** The zone in which instants are shown, read, filtered and exported. Null, the default, stands for the JVM's. */
    public @Nullable ZoneId getTimeZone() {
        return AttributeValues.zone(settings(), "timeZone");
    }

    /** Takes a {@code ZoneId}, a {@code TimeZone} or the id of one. */
    public void setTimeZone(@Nullable Object zone) {
        settings().set("timeZone", zone);
    }

    public String getVar() {
        return settings().text("var");
    }

    public void setVar(@Nullable String var) {
        settings().set("var", var);
    }

    public String getItemVar() {
        return settings().text("itemVar");
    }

    public void setItemVar(@Nullable String itemVar) {
        settings().set("itemVar", itemVar);
    }

    public String getDataMember() {
        return settings().text("dataMember");
    }

    public void setDataMember(@Nullable String dataMember) {
        settings().set("dataMember", dataMember);
    }

    public String getDataKeyField() {
        return Objects.toString(orFieldNamedBy("dataKeyField", settings().get("dataKeyField")), "");
    }

    public void setDataKeyField(@Nullable String dataKeyField) {
        settings().set("dataKeyField", dataKeyField);
    }

    public String getEmptyText() {
        return settings().text("emptyText");
    }

    public void setEmptyText(@Nullable String emptyText) {
        settings().set("emptyText", emptyText);
    }
}
