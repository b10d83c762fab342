package org.gridwork.faces.loading;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gridwork.core.Internal;
import org.gridwork.core.command.GridState;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.item.Item;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.MarkingControl;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.lazy.LazySource;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.Features;
import org.gridwork.faces.seam.FiltersRows;
import org.gridwork.faces.seam.PagesRows;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.IndexedRow;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/** Turns a control's state into a query, and the source's answer into a page of items. Used outside any row. */
@Internal
public final class PageLoader {
    private final PlacedControl control;
    private final UserMessages messages;
    private final BoundState bound;
    private final UsersPage usersPage;
    private final BoundRows rows;
    private final ShownColumns columns;
    private final List<Feature> features;
    private final List<FiltersRows> filterers;
    private final List<PagesRows> pagers;

    private @Nullable Loaded loaded;

    private record Loaded(int reading, Paging paging, LoadedPage view) {}

    public PageLoader(
            PlacedControl control,
            UserMessages messages,
            BoundState bound,
            UsersPage usersPage,
            BoundRows rows,
            ShownColumns columns,
            Features all) {
        this.control = control;
        this.messages = messages;
        this.bound = bound;
        this.usersPage = usersPage;
        this.rows = rows;
        this.columns = columns;
        features = all.as(Feature.class);
        filterers = all.as(FiltersRows.class);
        pagers = all.as(PagesRows.class);
    }

    /** The page to render. Takes up the indexes that the application has set, and writes back where those rows now are. */
    public LoadedPage prepare() {
        LoadedPage page = load();
        if (rows.isDown()) {
            return page;
        }
        List<IndexedRow> indexed =
                control.component() instanceof MarkingControl ? List.of(IndexedRow.values()) : List.of();
        for (IndexedRow row : indexed) {
            OptionalInt wanted = bound.newIndex(row);
            if (wanted.isPresent()) {
                page = page.in(row.put(page.state(), page.keyAt(wanted.getAsInt())));
                bound.set(page.state());
            }
        }
        for (Feature feature : features) {
            page = rows.isDown() ? page : feature.adjust(page);
        }
        for (IndexedRow row : indexed) {
            bound.index(row, page.indexOf(row.of(page.state())));
        }
        return page;
    }

    /** The page for the present state. It is kept only while rendering: before that, listeners may change the data. */
    LoadedPage load() {

        features.forEach(Feature::beforeLoading);
        Shown shown = usersPage.shown();
        Paging paging = rows.paging();
        ActiveFilter filter = new ActiveFilter(control, rows, filterers);
        boolean resized = shown != null
                && shown.pageCount() > 0
                && !(paging instanceof Paging.Off)
                && shown.query().limit() != control.component().getPageSize();
        int wantedPage = bound.pageIndex();
        GridState state = bound.settled(
                shown, resized || (shown != null && !shown.filter().equals(filter.fingerprint())));
        if (resized && state.pageIndex() != wantedPage && paging instanceof Paging.Custom) {
            moveCustomPage(state.pageIndex());
        }
        ControlValue now = rows.value();
        if (loaded == null
                || loaded.reading() != rows.readings()
                || !control.isRenderPhase()
                || !loaded.view().state().equals(state)
                || !loaded.paging().equals(paging)
                || !loaded.view().filter().equals(filter.fingerprint())) {
            LoadedPage view = rows.outage()
                    .unlessDown(
                            () -> load(now, paging, filter, state),
                            LoadedPage.unbound(now.table(), filter.fingerprint(), state));
            loaded = new Loaded(rows.readings(), paging, view);
        }
        return loaded.view();
    }

    /** An application that pages for itself must hear of a page that the control has chosen. */
    private void moveCustomPage(int index) {
        pagers.forEach(pager -> pager.movedTo(index));
        rows.forget();
    }

    /** A filter that cannot be used shows no rows, and says why. */
    private Page fetch(RowSource<?> source, Paging paging, ActiveFilter filter, GridState state) {
        filter.check(source, paging);
        Query query = rows.presentations()
                .presenting(Query.all()
                        .sortedBy(state.sort(), control.context().getViewRoot().getLocale()))
                .reading(columns.fieldsRead());
        Shown shown = usersPage.shown();
        if (shown != null && shown.query().limit() == control.component().getPageSize()) {
            query = query.at(shown.bookmarks().toward((long) state.pageIndex() - shown.pageIndex()));
        }
        try {
            Page page = paging.load(source, query.filteredBy(filter.condition()), state.pageIndex());
            IndexHints.log(control.context(), source, page.query());
            return page;
        } catch (FilterException bad) {
            messages.alertText(messages.captions().get("badFilter", String.valueOf(bad.getMessage())));
            return paging.load(
                    RowSource.of(List.of()), query.filteredBy(RowFilter.all().not()), 0);
        }
    }

    private LoadedPage load(ControlValue now, Paging paging, ActiveFilter filter, GridState wanted) {
        RowSource<?> source = now.source();
        if (source == null) {
            return LoadedPage.unbound(now.table(), filter.fingerprint(), wanted);
        }
        Settings settings = control.settings();
        Optional<Schema> sortable = paging instanceof Paging.Custom
                ? Optional.empty()
                : source.schema().map(rows.presentations()::around);
        GridState state = sortable.map(schema -> withValidSort(wanted, schema)).orElse(wanted);
        GridState asked = state;
        Page page = source instanceof LazySource lazy && control.isRenderPhase()
                ? lazy.rendering(() -> fetch(source, paging, filter, asked))
                : fetch(source, paging, filter, asked);
        if (page.index() != state.pageIndex() && !(paging instanceof Paging.Off)) {
            state = state.onPage(page.index());
            bound.set(state);
            if (paging instanceof Paging.Custom) {
                moveCustomPage(page.index());
                return load(rows.value(), paging, filter, state);
            }
        }
        rows.cameFrom(page.query());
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
                    : Item.ofPage(page, now.keyFields(), rows.keyed(source).keysOf(page.rows(), wanted.editing())::get);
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
            Shown shown = usersPage.shown();
            if (shown == null || shown.rows().isEmpty() || !shown.sort().equals(state.sort())) {
                throw control.settings().mistake("sortExpression", unknownField);
            }
            GridState unsorted = state.sortedBy(SortExpression.NONE);
            bound.set(unsorted);
            return unsorted;
        }
    }
}
