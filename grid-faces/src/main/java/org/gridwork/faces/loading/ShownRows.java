package org.gridwork.faces.loading;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.FilteredRows;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.FiltersRows;
import org.gridwork.faces.seam.KeepsEdit;
import org.gridwork.faces.state.UsersPage;
import org.jspecify.annotations.Nullable;

/** The rows that the user was shown, found again by key in the data as it is now. Each is looked up once. */
@Internal
public final class ShownRows {
    private final Map<Integer, Optional<Item>> found = new HashMap<>();
    private final PlacedControl control;
    private final RowScope scope;
    private final UsersPage usersPage;
    private final BoundRows rows;
    private final ShownColumns columns;
    private final List<FiltersRows> filterers;
    private final List<KeepsEdit> edits;

    private boolean foundForRendering;

    public ShownRows(
            PlacedControl control,
            RowScope scope,
            UsersPage usersPage,
            BoundRows rows,
            ShownColumns columns,
            List<FiltersRows> filterers,
            List<KeepsEdit> edits) {
        this.control = control;
        this.scope = scope;
        this.usersPage = usersPage;
        this.rows = rows;
        this.columns = columns;
        this.filterers = filterers;
        this.edits = edits;
    }

    /** In the order shown, without those that are gone. */
    public List<Item> all() {
        Shown shown = usersPage.shown();
        return shown == null
                ? List.of()
                : find(shown, IntStream.range(0, shown.rows().size()).boxed().toList());
    }

    /** Their keys as they were shown, with those that are gone. */
    public List<DataKey> keys() {
        Shown shown = usersPage.shown();
        return shown == null
                ? List.of()
                : shown.rows().stream().map(Shown.Row::key).toList();
    }

    /**
     * The rows of all pages, under the filter as it is now; empty if there is no source, or the filter cannot be used. Called outside any row.
     *
     * @param test null for every row that passes the filter
     */
    public Optional<FilteredRows> filteredNow(SortExpression order, @Nullable Predicate<Object> test) {
        ActiveFilter filter = new ActiveFilter(control, rows, filterers);
        try {
            return rows.ask(
                    source -> Optional.of(FilteredRows.of(
                            rows.keyed(source),
                            rows.value().table() + " " + filter.fingerprint(),
                            rows.presentations()
                                    .presenting(Query.all()
                                            .sortedBy(
                                                    order,
                                                    control.context()
                                                            .getViewRoot()
                                                            .getLocale()))
                                    .reading(columns.fieldsRead())
                                    .filteredBy(filter.condition()),
                            test)),
                    Optional.empty());
        } catch (FilterException givesNoRows) {
            return Optional.empty();
        }
    }

    /** The row that was shown at an index; empty if it is gone. */
    public Optional<Item> at(int index) {
        Shown shown = usersPage.shown();
        return shown == null || index < 0 || index >= shown.rows().size()
                ? Optional.empty()
                : find(shown, List.of(index)).stream().findFirst();
    }

    /** Looks a shown row up once more, past what is remembered here. */
    public Optional<Item> again(Item item) {
        return Optional.ofNullable(lookUp(requireNonNull(usersPage.shown()), List.of(item.itemIndex()))
                .get(item.itemIndex()));
    }

    public List<Item> withTokens(Set<String> tokens) {
        Shown shown = usersPage.shown();
        return shown == null ? List.of() : find(shown, shown.indexesOf(tokens));
    }

    /** The rows that have been found so far, as they were then. */
    public List<Item> alreadyFound() {
        return new TreeMap<>(found).values().stream().flatMap(Optional::stream).toList();
    }

    private List<Item> find(Shown shown, List<Integer> indexes) {
        if (foundForRendering != control.isRenderPhase()) {
            foundForRendering = control.isRenderPhase();
            found.clear();
        }
        List<Integer> unknown =
                indexes.stream().filter(index -> !found.containsKey(index)).toList();
        if (!unknown.isEmpty()) {
            Map<Integer, Item> items = lookUp(shown, unknown);
            unknown.forEach(index -> found.put(index, Optional.ofNullable(items.get(index))));
        }
        return indexes.stream()
                .flatMap(index -> found.getOrDefault(index, Optional.empty()).stream())
                .toList();
    }

    /** Finds rows that were shown, by their indexes then. Those that are gone are left out. */
    private Map<Integer, Item> lookUp(Shown shown, Collection<Integer> indexes) {
        ControlValue now = rows.value();
        if (now.source() == null || !now.table().equals(shown.table())) {
            return Map.of();
        }
        int added = shown.indexOf(DataKey.NEW_ROW);
        Map<Integer, Item> found = new HashMap<>();
        if (indexes.contains(added)) {
            found.put(added, shown.item(added, DataKey.NEW_ROW, edits.get(0).newRow()));
        }
        Optional<RowFilter> filter = scope.outside(() -> new ActiveFilter(control, rows, filterers).ifStill(shown));
        // Under another filter, a position is another row's.
        if (filter.isPresent() || !now.keyFields().isEmpty()) {
            Set<String> fields = scope.outside(columns::fieldsRead);
            Shown asked = shown.asking(query -> scope.outside(() ->
                            rows.outage().unlessDown(() -> rows.presentations().presenting(query), query))
                    .filteredBy(filter.orElse(RowFilter.all()))
                    .reading(fields));
            RowSource<?> source = now.source();
            rows.cameFrom(asked.query());
            found.putAll(rows.outage()
                    .unlessDown(
                            () -> asked.find(
                                    indexes.stream()
                                            .filter(index -> index != added)
                                            .toList(),
                                    rows.keyed(source)),
                            Map.of()));
        }
        return found;
    }
}
