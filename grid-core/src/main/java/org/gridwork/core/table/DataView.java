package org.gridwork.core.table;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.sort.RowSorter;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;
import org.gridwork.core.sort.ValueOrder;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows through a filter, an order and a choice of row states. It follows its table: each read sees the table
 * at one moment. The view itself is immutable, so one visitor's filter and order can never affect another's.
 */
public final class DataView implements WritableSource<DataRowView>, Iterable<DataRowView>, Serializable {
    private static final long serialVersionUID = 1L;

    private final DataTable table;
    private final RowFilter rowFilter;
    private final SortExpression sort;

    @SuppressWarnings("serial") // Set.copyOf gives a serialisable set
    private final Set<DataViewRowState> rowStates;

    DataView(DataTable table, RowFilter rowFilter, SortExpression sort, Set<DataViewRowState> rowStates) {
        this.table = table;
        this.rowFilter = rowFilter;
        this.sort = sort;
        this.rowStates = Set.copyOf(rowStates);
    }

    /** Null or blank text is no filter. */
    public DataView withRowFilter(@Nullable String filter) {
        return withRowFilter(RowFilter.parse(requireNonNullElse(filter, "")));
    }

    /**
     * A view with this filter in place of the present one; null is no filter.
     *
     * @throws org.gridwork.core.filter.FilterException if it names a column that the table lacks
     */
    public DataView withRowFilter(@Nullable RowFilter condition) {
        RowFilter filter = requireNonNullElse(condition, RowFilter.all());
        filter.keep(List.of(), fields(), table.locked(RowStore::newOrder));
        return new DataView(table, filter, sort, rowStates);
    }

    /** Null or blank text is the table's own order. */
    public DataView withSort(@Nullable String order) {
        return withSort(SortExpression.parse(requireNonNullElse(order, "")));
    }

    public DataView withSort(@Nullable SortExpression wanted) {
        SortExpression order = requireNonNullElse(wanted, SortExpression.NONE);
        order.fields().forEach(field -> fields().require(FieldPath.of(field.name())));
        return new DataView(table, rowFilter, order, rowStates);
    }

    public DataView withRowStates(DataViewRowState... states) {
        return withRowStates(Set.copyOf(List.of(states)));
    }

    /** A view of the rows in these states. It cannot show both versions of a modified row. */
    public DataView withRowStates(Set<DataViewRowState> states) {
        if (states.contains(DataViewRowState.MODIFIED_CURRENT) && states.contains(DataViewRowState.MODIFIED_ORIGINAL)) {
            throw new IllegalArgumentException("a view shows either MODIFIED_CURRENT or MODIFIED_ORIGINAL, not both");
        }
        return new DataView(table, rowFilter, sort, states);
    }

    public DataTable getTable() {
        return table;
    }

    public RowFilter getRowFilter() {
        return rowFilter;
    }

    public SortExpression getSort() {
        return sort;
    }

    public Set<DataViewRowState> getRowStates() {
        return rowStates;
    }

    /** The rows as they are now. */
    public List<DataRowView> getRows() {
        return rows(RowFilter.all());
    }

    private List<DataRowView> rows(RowFilter further) {
        ValueOrder order = table.locked(RowStore::newOrder);
        List<DataRowView> kept = further.keep(rowFilter.keep(unfiltered(), fields(), order), fields(), order);
        return sort.isEmpty() ? kept : RowSorter.sorted(kept, sort, order);
    }

    private List<DataRowView> unfiltered() {
        return table.locked(store -> store.rows().stream().flatMap(this::shown).toList());
    }

    private Stream<DataRowView> shown(DataRow row) {
        return Stream.ofNullable(row.versions().shownBy(rowStates)).map(values -> new DataRowView(row, values));
    }

    private Schema fields() {
        return table.schema().orElseThrow();
    }

    /** The index of the first row with these values, one for each field of the order; -1 if there is none. */
    public int indexOf(@Nullable Object... values) {
        List<String> names = sort.fields().stream().map(SortField::name).toList();
        if (names.isEmpty() || values.length != names.size()) {
            throw new IllegalArgumentException(
                    "give one value for each field of the view's order, which is '" + sort + "'");
        }
        ValueOrder order = table.locked(RowStore::newOrder);
        List<@Nullable Object> wanted = IntStream.range(0, values.length)
                .mapToObj(i -> table.getColumns()
                        .get(table.columns().indexOf(names.get(i)))
                        .checked(values[i]))
                .toList();
        List<DataRowView> rows = getRows();
        return IntStream.range(0, rows.size())
                .filter(at -> IntStream.range(0, values.length)
                        .allMatch(i -> order.compareValues(rows.get(at).get(names.get(i)), wanted.get(i)) == 0))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public Iterator<DataRowView> iterator() {
        return getRows().iterator();
    }

    /** The query's filter narrows this view's, and its order comes before this view's. */
    @Override
    public Slice<DataRowView> fetch(Query query) {
        if (rowFilter.and(query.filter()).equals(RowFilter.all())
                && sort.isEmpty()
                && query.sort().isEmpty()
                && rowStates.equals(DataViewRowState.CURRENT_ROWS)) {
            return table.locked(store -> Slice.counted(
                    store.rows().stream()
                            .filter(row -> row.versions().current() != null)
                            .skip(query.offset())
                            .limit(query.limit())
                            .flatMap(this::shown)
                            .toList(),
                    store.currentCount()));
        }
        return RowSource.of(rows(query.filter())).fetch(query.filteredBy(RowFilter.all()));
    }

    /** A row that has left the filter since it was shown is still the row that the user saw. */
    @Override
    public Map<DataKey, DataRowView> find(KeyLookup lookup) {
        boolean indexed = lookup.fields().sameAs(keyFields()) && DataViewRowState.CURRENT_ROWS.containsAll(rowStates);
        return lookup.among(
                !indexed
                        ? unfiltered()
                        : table.locked(store -> lookup.keys().stream()
                                .flatMap(key -> byKey(store, key).stream())
                                .distinct()
                                .flatMap(this::shown)
                                .toList()));
    }

    private Optional<DataRow> byKey(RowStore store, DataKey key) {
        List<DataColumn> columns = table.getPrimaryKey();
        if (columns.isEmpty()) {
            return Optional.ofNullable(store.numbered(key.as(Long.class)));
        }
        List<DataKey> parts = columns.size() == 1 ? List.of(key) : key.parts();
        return table.findByKey(IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).as(columns.get(i).type()))
                .toArray());
    }

    /**
     * {@inheritDoc}
     *
     * @hidden
     */
    @Internal
    @Override
    public SourceKind kind() {
        return SourceKind.MEMORY;
    }

    @Override
    public boolean takesFilters() {
        return true;
    }

    @Override
    public KeyFields keyFields() {
        return table.keyFields();
    }

    @Override
    public Optional<Schema> schema() {
        return table.schema();
    }

    @Override
    public boolean update(DataRowView row, Map<String, @Nullable Object> changes) {
        return table.update(row, changes);
    }

    @Override
    public boolean delete(DataRowView row) {
        return table.delete(row);
    }

    @Override
    public DataRowView insert(Map<String, @Nullable Object> values) {
        return table.insert(values);
    }

    @Override
    public boolean isGenerated(String field) {
        return table.isGenerated(field);
    }

    @Override
    public Map<String, Object> defaults() {
        return table.defaults();
    }

    @Override
    public void forEach(Query query, Consumer<? super DataRowView> action) {
        Query all = query.window(0, Query.NO_LIMIT);
        fetch(all).rows(all).forEach(action);
    }
}
