package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.jspecify.annotations.Nullable;

/**
 * A grid's columns. Declared ones are its child components, and those of its groups; what Java adds, removes or reorders is kept here, so the
 * component tree stays as the page built it.
 */
final class ColumnList extends AbstractList<Column> {
    private final DataGrid grid;
    private Layout layout = Layout.AS_DECLARED;
    private Layout initial = Layout.AS_DECLARED;

    /** A declared column's id, or a column from Java. */
    private record Entry(String id, @Nullable Column column) implements Serializable {
        Entry copy() {
            return column == null ? this : new Entry(id, column.copy());
        }

        boolean sameAs(Entry other) {
            return (column == null || other.column == null)
                    ? equals(other)
                    : column.settings().equals(other.column.settings());
        }
    }

    /** The order that Java gave, and the ids of the declared columns that it removed. */
    private record Layout(List<Entry> order, Set<String> removed) implements Serializable {
        static final Layout AS_DECLARED = new Layout(List.of(), Set.of());

        Layout copy() {
            return order.isEmpty()
                    ? this
                    : new Layout(order.stream().map(Entry::copy).toList(), removed);
        }

        boolean sameAs(Layout other) {
            return removed.equals(other.removed)
                    && order.size() == other.order.size()
                    && IntStream.range(0, order.size())
                            .allMatch(i -> order.get(i).sameAs(other.order.get(i)));
        }
    }

    ColumnList(DataGrid grid) {
        this.grid = grid;
    }

    private List<ColumnComponent> tags() {
        return ChildTags.columns(grid);
    }

    Optional<ColumnComponent> tagOf(Column column) {
        return Optional.ofNullable(tagIn(grid, column));
    }

    @SuppressWarnings("ReferenceEquality") // each tag has one column
    private static @Nullable ColumnComponent tagIn(UIComponent owner, Column column) {
        List<UIComponent> children = owner.getChildren();
        for (int i = 0; i < children.size(); i++) {
            UIComponent child = children.get(i);
            ColumnComponent tag = child instanceof ColumnComponent own
                    ? own
                    : child instanceof ColumnGroupComponent ? tagIn(child, column) : null;
            if (tag != null && tag.getColumn() == column) {
                return tag;
            }
        }
        return null;
    }

    private static String idOf(ColumnComponent tag) {
        if (tag.getId() == null) {
            tag.getClientId(); // gives it one
        }
        return tag.getId();
    }

    /** The layout applied to the tags as they are now. A tag that it does not know follows the tag before it. */
    private List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        if (layout.order().isEmpty() && layout.removed().isEmpty()) {
            for (ColumnComponent tag : tags()) {
                idOf(tag);
                columns.add(tag.getColumn());
            }
            return columns;
        }
        Map<String, Column> declared = new LinkedHashMap<>();
        tags().forEach(tag -> declared.put(idOf(tag), tag.getColumn()));
        declared.keySet().removeAll(layout.removed());
        layout.order().stream()
                .map(entry -> entry.column() != null ? entry.column() : declared.get(entry.id()))
                .filter(Objects::nonNull)
                .forEach(columns::add);
        int next = 0;
        for (Column column : declared.values()) {
            if (!columns.contains(column)) {
                columns.add(next, column);
            }
            next = columns.indexOf(column) + 1;
        }
        return columns;
    }

    private <T> T edit(Function<List<Column>, T> change) {
        List<Column> columns = columns();
        T result = change.apply(columns);
        List<Entry> order = columns.stream()
                .map(column -> tagOf(requireNonNull(column, "column"))
                        .map(tag -> new Entry(idOf(tag), null))
                        .orElseGet(() -> new Entry("", column)))
                .toList();
        layout = new Layout(
                order,
                tags().stream()
                        .filter(tag -> !columns.contains(tag.getColumn()))
                        .map(ColumnList::idOf)
                        .collect(Collectors.toUnmodifiableSet()));
        return result;
    }

    @Override
    public Column get(int index) {
        return columns().get(index);
    }

    @Override
    public int size() {
        return columns().size();
    }

    @Override
    public Object[] toArray() {
        return columns().toArray();
    }

    @Override
    public Stream<Column> stream() {
        return columns().stream();
    }

    @Override
    public Column set(int index, Column column) {
        return edit(columns -> columns.set(index, column));
    }

    @Override
    public void add(int index, Column column) {
        edit(columns -> columns.addAll(index, List.of(column)));
    }

    @Override
    public Column remove(int index) {
        return edit(columns -> columns.remove(index));
    }

    /** Columns that were added while the view was built are added again with it, and need no saving. */
    void markInitialState() {
        initial = layout.copy();
    }

    /** A copy, since a saved view must not change with the columns of a later request. */
    @Nullable
    Serializable save(boolean changesOnly) {
        return layout.sameAs(changesOnly ? initial : Layout.AS_DECLARED) ? null : layout.copy();
    }

    void restore(@Nullable Object saved) {
        if (saved instanceof Layout restored) {
            layout = restored.copy();
        }
    }
}
