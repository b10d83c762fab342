package org.gridwork.faces;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.command.GridState;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.KeyedRows;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.view.ViewParameters;
import org.jspecify.annotations.Nullable;

/** Reads a control's {@code value}, at most once before the listeners and once after, and loads pages from it. */
final class Rows {
    private final Occurrence occurrence;
    private final Outage outage;
    private @Nullable ControlValue binding;
    private @Nullable ColumnPresentations presentations;
    private boolean forRendering;

    private @Nullable Loaded loaded;

    private record Loaded(Paging paging, LoadedPage view) {}

    Rows(Occurrence occurrence) {
        this.occurrence = occurrence;
        outage = new Outage(occurrence);
    }

    /** Makes the next use read {@code value} again. */
    void forget() {
        binding = null;
        occurrence.model().follow(null, KeyFields.NONE);
    }

    private ControlValue binding() {
        if (binding == null || forRendering != occurrence.isRenderPhase()) {
            ViewParameters.restore(occurrence.context());
            loaded = null;
            presentations = null;
            binding = outage.unlessDown(
                    () -> occurrence.outsideRows(() -> ControlValue.read(occurrence.context(), occurrence.control())),
                    ControlValue.NONE);
            forRendering = occurrence.isRenderPhase();
            occurrence.model().follow(binding.model(), binding.keyFields());
        }
        return binding;
    }

    /** What the columns show of these rows. A listener may change a zone or select items, so they are read again with the rows. */
    ColumnPresentations presentations() {
        RowSource<?> source = requireNonNullElse(binding().source(), RowSource.of(List.of()));
        if (presentations == null) {
            presentations = occurrence.outsideRows(() -> new ColumnPresentations(
                    occurrence.placed(),
                    occurrence.scope(),
                    occurrence.columns(),
                    source,
                    occurrence.control().paging() instanceof Paging.Custom ? SourceKind.OTHER : source.kind()));
        }
        return presentations;
    }

    Outage outage() {
        return outage;
    }

    boolean isDown() {
        return outage.isDown();
    }

    private KeyedRows keyed(RowSource<?> source) {
        Map<DataKey, String> stamps = Stream.ofNullable(occurrence.shown())
                .flatMap(shown -> shown.rows().stream())
                .filter(row -> row.key().isOfUnsavedRow())
                .collect(Collectors.toMap(Shown.Row::key, Shown.Row::stamp));
        return new KeyedRows(source, binding().keyFields(), stamps, occurrence.editing()::stamp);
    }

    /** Null for a null value. */
    @Nullable
    RowSource<?> source() {
        return binding().source();
    }

    /** Asks the source something, unless there is none or it is down. */
    <T> T ask(Function<RowSource<?>, T> question, T otherwise) {
        RowSource<?> source = source();
        return source == null ? otherwise : outage.unlessDown(() -> question.apply(source), otherwise);
    }

    /** An item's row, for editing. */
    EditedRow edited(Item item) {
        ControlValue now = binding();
        return new EditedRow(
                item.row(),
                item.isNew(),
                requireNonNullElse(now.source(), RowSource.of(List.of())),
                now.keyFields(),
                () -> occurrence.items().stream()
                        .filter(other -> !other.isNew())
                        .map(Item::row)
                        .toList());
    }

    /** Finds rows that were shown, by their indexes then. Those that are gone are left out. */
    Map<Integer, Item> find(Shown shown, Collection<Integer> indexes) {
        ControlValue now = binding();
        if (now.source() == null || !now.table().equals(shown.table())) {
            return Map.of();
        }
        int added = shown.indexOf(DataKey.NEW_ROW);
        Map<Integer, Item> found = new HashMap<>();
        if (indexes.contains(added)) {
            found.put(
                    added,
                    shown.item(added, DataKey.NEW_ROW, occurrence.editing().newRow()));
        }
        Optional<RowFilter> filter =
                occurrence.outsideRows(() -> FilterSetting.of(occurrence).ifStill(shown));
        // Under another filter, a position is another row's.
        if (filter.isPresent() || !now.keyFields().isEmpty()) {
            Set<String> fields = occurrence.outsideRows(occurrence.columns()::fieldsRead);
            Shown asked = shown.asking(query -> occurrence
                    .outsideRows(() -> outage.unlessDown(() -> presentations().presenting(query), query))
                    .filteredBy(filter.orElse(RowFilter.all()))
                    .reading(fields));
            RowSource<?> source = now.source();
            occurrence.model().rowsCameFrom(asked.query());
            found.putAll(outage.unlessDown(
                    () -> asked.find(
                            indexes.stream().filter(index -> index != added).toList(), keyed(source)),
                    Map.of()));
        }
        return found;
    }

    /** The page that the user was shown, made of those of its rows that are left. */
    LoadedPage viewOf(Shown shown, List<Item> items) {
        List<@Nullable Object> left =
                items.stream().filter(item -> !item.isNew()).map(Item::row).toList();
        Schema schema = Optional.ofNullable(binding().source())
                .flatMap(RowSource::schema)
                .orElseGet(() -> Schema.ofRows(left));
        Page page = new Page(
                left, shown.pageIndex(), shown.pageCount(), shown.query(), shown.bookmarks(), OptionalLong.empty());
        return new LoadedPage(
                shown.table(),
                shown.filter(),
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
        Set<DataKey> found = withKeys(keys, near).keySet();
        return isDown() ? keys : found;
    }

    /** The rows that have these keys, whatever the filter. */
    Map<DataKey, KeyedRows.Found> withKeys(Set<DataKey> keys, Query near) {
        KeyFields fields = binding().keyFields();
        return fields.isEmpty() || keys.isEmpty()
                ? Map.of()
                : this.<Map<DataKey, KeyedRows.Found>>ask(
                        source -> keyed(source).find(keys, near.filteredBy(RowFilter.all())), Map.of());
    }

    /** The page for the present state. It is kept only while rendering: before that, listeners may change the data. */
    LoadedPage load() {
        DataControl control = occurrence.control();
        occurrence.url().read();
        Shown shown = occurrence.shown();
        Paging paging = control.paging();
        FilterSetting filter = FilterSetting.of(occurrence);
        boolean resized = shown != null
                && shown.pageCount() > 0
                && control.isAllowPaging()
                && shown.query().limit() != control.getPageSize();
        int wantedPage = occurrence.state().pageIndex();
        GridState state = occurrence
                .state()
                .settled(shown, resized || (shown != null && !shown.filter().equals(filter.fingerprint())));
        if (resized && state.pageIndex() != wantedPage && paging instanceof Paging.Custom) {
            moveCustomPage(state.pageIndex());
        }
        ControlValue now = binding();
        if (loaded == null
                || !forRendering
                || !loaded.view().state().equals(state)
                || !loaded.paging().equals(paging)
                || !loaded.view().filter().equals(filter.fingerprint())) {
            LoadedPage view = outage.unlessDown(
                    () -> load(now, paging, filter, state),
                    LoadedPage.unbound(now.table(), filter.fingerprint(), state));
            loaded = new Loaded(paging, view);
        }
        return loaded.view();
    }

    /** An application that pages for itself must hear of a page that the control has chosen. */
    private void moveCustomPage(int index) {
        CommandRun.announcePage(occurrence, index);
        forget();
    }

    /** A filter that cannot be used shows no rows, and says why. */
    private Page fetch(RowSource<?> source, Paging paging, FilterSetting filter, GridState state) {
        filter.check(source, paging);
        Query query = presentations()
                .presenting(Query.all()
                        .sortedBy(
                                state.sort(), occurrence.context().getViewRoot().getLocale()))
                .reading(occurrence.columns().fieldsRead());
        Shown shown = occurrence.shown();
        if (shown != null && shown.query().limit() == occurrence.control().getPageSize()) {
            query = query.at(shown.bookmarks().toward((long) state.pageIndex() - shown.pageIndex()));
        }
        try {
            Page page = paging.load(source, query.filteredBy(filter.condition()), state.pageIndex());
            IndexHints.log(occurrence.context(), source, page.query());
            return page;
        } catch (FilterException bad) {
            occurrence.alertText(occurrence.captions().get("badFilter", String.valueOf(bad.getMessage())));
            return paging.load(
                    RowSource.of(List.of()), query.filteredBy(RowFilter.all().not()), 0);
        }
    }

    private LoadedPage load(ControlValue now, Paging paging, FilterSetting filter, GridState wanted) {
        RowSource<?> source = now.source();
        if (source == null) {
            return LoadedPage.unbound(now.table(), filter.fingerprint(), wanted);
        }
        Settings settings = occurrence.control().settings();
        Optional<Schema> sortable = paging instanceof Paging.Custom
                ? Optional.empty()
                : source.schema().map(presentations()::around);
        GridState state = sortable.map(schema -> withValidSort(wanted, schema)).orElse(wanted);
        Page page = fetch(source, paging, filter, state);
        if (page.index() != state.pageIndex() && !(paging instanceof Paging.Off)) {
            state = state.onPage(page.index());
            occurrence.state().set(state);
            if (paging instanceof Paging.Custom) {
                moveCustomPage(page.index());
                return load(binding(), paging, filter, state);
            }
        }
        occurrence.model().rowsCameFrom(page.query());
        Schema schema = sortable.or(source::schema).orElseGet(() -> Schema.ofRows(page.rows()));
        long first = paging instanceof Paging.Custom custom
                ? (long) page.index() * custom.pageSize()
                : page.query().offset();

        List<Item> items = settings.blaming("dataKeyField", () -> {
            if (!now.keyFields().sameAs(source.keyFields())) {
                now.keyFields().paths().forEach(schema::require);
            }
            return now.keyFields().isEmpty()
                    ? Item.ofPage(page, now.keyFields(), first)
                    : Item.ofPage(page, now.keyFields(), keyed(source).keysOf(page.rows(), wanted.editing())::get);
        });
        return new LoadedPage(
                        now.table(),
                        filter.fingerprint(),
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
            state.sort().fields().forEach(field -> schema.requireComparable(field.name()));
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
