package org.gridwork.faces;

import jakarta.faces.model.DataModel;
import jakarta.faces.model.ResultSetDataModel;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridwork.core.command.GridState;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceReader;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/** Reads a control's {@code value}, at most once before the listeners and once after, and loads pages from it. */
final class Rows {
    private final Occurrence occurrence;
    private @Nullable Binding binding;
    private @Nullable Loaded loaded;

    private record Binding(
            boolean forRendering,
            @Nullable Object value,
            @Nullable RowSource<?> source,
            KeyFields keyFields,
            String table) {}

    private record Loaded(GridState state, Paging paging, View view) {}

    Rows(Occurrence occurrence) {
        this.occurrence = occurrence;
    }

    /** Makes the next use read {@code value} again. */
    void forget() {
        binding = null;
    }

    private Binding binding() {
        if (binding == null || binding.forRendering() != occurrence.isRenderPhase()) {
            loaded = null;
            binding = occurrence.outsideRows(this::bind);
        }
        return binding;
    }

    private Binding bind() {
        DataControl control = occurrence.control();
        Settings settings = control.settings();
        String member = control.getDataMember();
        Object whole = control.getValue();
        Object value = settings.blaming("dataMember", () -> Optional.ofNullable(SourceReader.member(whole, member)))
                .orElse(null);
        Object rows = value instanceof DataModel<?> model ? rowsOf(model) : value;
        RowSource<?> source = rows == null
                ? null
                : settings.blaming(
                        "value",
                        () -> RequestScope.of(occurrence.context()).reader().read(rows));
        KeyFields own = KeyFields.parse(control.getDataKeyField());
        KeyFields keyFields = own.isEmpty() && source != null ? source.keyFields() : own;
        return new Binding(occurrence.isRenderPhase(), value, source, keyFields, member + "/" + keyFields);
    }

    /** A result set's model hands out one live row again and again, so the result set itself is read. */
    private static @Nullable Object rowsOf(DataModel<?> model) {
        if (model instanceof ResultSetDataModel) {
            return model.getWrappedData();
        }
        return ModelRows.of(model);
    }

    /** Makes a {@code DataModel}'s {@code getRowData()} give an item's row, as listeners of other tables expect. */
    void pointModelAt(Item item) {
        if (item.key() != null
                && binding != null
                && binding.value() instanceof DataModel<?> model
                && !(model instanceof ResultSetDataModel)) {
            KeyFields keyFields = binding.keyFields();
            model.setRowIndex(ModelRows.indexOf(
                    model,
                    row -> keyFields.isEmpty()
                            ? Objects.equals(row, item.row())
                            : Objects.equals(item.key(), keyFields.keyOf(row))));
        }
    }

    /** Finds rows that were shown, by their indexes then. Those that are gone are left out. */
    Map<Integer, Item> find(Shown shown, Collection<Integer> indexes) {
        Binding now = binding();
        return now.source() == null || !now.table().equals(shown.table())
                ? Map.of()
                : shown.find(indexes, now.source(), now.keyFields());
    }

    /** The page that the user was shown, made of those of its rows that are left. */
    View viewOf(Shown shown, List<Item> items) {
        List<@Nullable Object> left = items.stream().map(Item::row).toList();
        Schema schema = Optional.ofNullable(binding().source())
                .flatMap(RowSource::schema)
                .orElseGet(() -> Schema.ofRows(left));
        Page page = new Page(left, shown.pageIndex(), shown.pageCount(), shown.query());
        return new View(
                shown.table(),
                occurrence.state().get(),
                page,
                shown.query().offset(),
                items,
                schema,
                !binding().keyFields().isEmpty(),
                false);
    }

    /** Which of these keys still have a row. */
    Set<DataKey> existing(Set<DataKey> keys, Query near) {
        Binding now = binding();
        return now.source() == null || now.keyFields().isEmpty()
                ? Set.of()
                : now.source().find(new KeyLookup(now.keyFields(), keys, near)).keySet();
    }

    /** The page for the present state. It is kept only while rendering: before that, listeners may change the data. */
    View load() {
        DataControl control = occurrence.control();
        GridState state = occurrence.state().settled(occurrence.shown());
        Binding now = binding();
        Paging paging = control.paging();
        if (loaded == null
                || !now.forRendering()
                || !loaded.state().equals(state)
                || !loaded.paging().equals(paging)) {
            View view = load(now, paging, state);
            loaded = new Loaded(view.state(), paging, view);
        }
        return loaded.view();
    }

    private View load(Binding now, Paging paging, GridState wanted) {
        RowSource<?> source = now.source();
        if (source == null) {
            return new View(now.table(), wanted, Page.UNBOUND, 0, List.of(), Schema.ofRows(List.of()), true, false);
        }
        Settings settings = occurrence.control().settings();
        Optional<Schema> sortable = paging instanceof Paging.Custom ? Optional.empty() : source.schema();
        GridState state = sortable.map(schema -> withValidSort(wanted, schema)).orElse(wanted);
        Locale locale = occurrence.context().getViewRoot().getLocale();
        Page page = paging.load(source, Query.all().sortedBy(state.sort(), locale), state.pageIndex());
        if (page.index() != state.pageIndex() && !(paging instanceof Paging.Off)) {
            state = state.onPage(page.index());
            occurrence.state().set(state);
            if (paging instanceof Paging.Custom) {
                forget(); // the application gave the rows of a page past the end
                return load(binding(), paging, state);
            }
        }
        Schema schema = source.schema().orElseGet(() -> Schema.ofRows(page.rows()));
        long first = paging instanceof Paging.Custom custom
                ? (long) page.index() * custom.pageSize()
                : page.query().offset();

        List<Item> items = settings.blaming("dataKeyField", () -> {
            now.keyFields().paths().forEach(schema::require);
            return Item.ofPage(page, now.keyFields(), first);
        });
        return new View(
                        now.table(),
                        state,
                        page,
                        first,
                        items,
                        schema,
                        !now.keyFields().isEmpty(),
                        sortable.isPresent())
                .in(state);
    }

    /** An order that held for the rows last shown is nobody's mistake if the control now shows rows of another kind. */
    private GridState withValidSort(GridState state, Schema schema) {
        try {
            state.sort().fields().forEach(field -> schema.require(FieldPath.of(field.name())));
            return state;
        } catch (IllegalArgumentException unknownField) {
            Shown shown = occurrence.shown();
            if (shown == null || shown.rows().isEmpty() || !shown.sort().equals(state.sort())) {
                throw occurrence.control().settings().mistake("sortExpression", unknownField);
            }
            GridState unsorted = state.sortedBy(SortExpression.NONE);
            occurrence.state().set(unsorted);
            return unsorted;
        }
    }
}
