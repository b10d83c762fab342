package org.gridwork.core.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;

/**
 * A grid's columns under a user's layout. The columns of a group stay together, but that the frozen ones come first.
 *
 * @hidden
 */
@Internal
public final class Arrangement {
    private final ColumnLayout layout;
    private final Map<String, Declared> declared = new LinkedHashMap<>();

    /** Before freezing, and with the entries of columns that are not there. */
    private final List<ColumnName> sequence;

    /** A column as the page has it. {@code groups} are those around it, the outermost first. */
    public record Declared(ColumnName name, List<?> groups, boolean frozen) {}

    public Arrangement(ColumnLayout layout, List<Declared> columns) {
        this.layout = layout;
        columns.forEach(column -> declared.put(column.name().key(), column));
        List<ColumnName> names = new ArrayList<>();
        if (layout.ordered()) {
            layout.entries().forEach(entry -> names.add(find(entry.name().key()).orElse(entry.name())));
        }
        // A column that the layout does not know follows the one before it in the page.
        int next = 0;
        for (Declared column : columns) {
            if (!names.contains(column.name())) {
                names.add(next, column.name());
            }
            next = names.indexOf(column.name()) + 1;
        }
        sequence = together(names, 0);
    }

    public Optional<ColumnName> find(String key) {
        return Optional.ofNullable(declared.get(key)).map(Declared::name);
    }

    private List<?> groupsOf(ColumnName name) {
        Declared column = declared.get(name.key());
        return column == null ? List.of() : column.groups();
    }

    /** The group around a column at a depth, or else the column. */
    private Object nodeOf(ColumnName name, int depth) {
        List<?> groups = groupsOf(name);
        return depth < groups.size() ? groups.get(depth) : name;
    }

    private List<ColumnName> together(List<ColumnName> names, int depth) {
        Map<Object, List<ColumnName>> nodes = new LinkedHashMap<>();
        names.forEach(name -> nodes.computeIfAbsent(nodeOf(name, depth), same -> new ArrayList<>())
                .add(name));
        return nodes.values().stream()
                .flatMap(node -> (node.size() == 1 ? node : together(node, depth + 1)).stream())
                .toList();
    }

    /** The grid's columns as they stand. */
    public List<ColumnName> order() {
        return sequence.stream()
                .filter(name -> declared.containsKey(name.key()))
                .sorted(Comparator.comparing(name -> !isFrozen(name)))
                .toList();
    }

    public boolean isFrozen(ColumnName name) {
        Boolean chosen = layout.of(name).frozen();
        return chosen != null ? chosen : isFrozenInPage(name);
    }

    private boolean isFrozenInPage(ColumnName name) {
        Declared column = declared.get(name.key());
        return column != null && column.frozen();
    }

    /** The layout to change. Where its order counts, it has every column, so that no new entry moves one to the end. */
    public ColumnLayout layout() {
        return layout.ordered() ? new ColumnLayout(true, entriesOf(sequence)) : layout;
    }

    public ColumnLayout freezing(ColumnName name, boolean frozen) {
        return freezing(layout(), name, frozen);
    }

    private ColumnLayout freezing(ColumnLayout base, ColumnName name, boolean frozen) {
        return base.withFrozen(name, frozen == isFrozenInPage(name) ? null : frozen);
    }

    /**
     * Puts a column before or after another. To get past the edge of its group it takes that along, and it stops outside
     * the other's group. Among frozen columns it freezes, and the other way round.
     */
    public ColumnLayout moving(ColumnName column, ColumnName target, boolean after) {
        if (column.equals(target)) {
            return layout;
        }
        int depth = (int) IntStream.iterate(0, at -> nodeOf(column, at).equals(nodeOf(target, at)), at -> at + 1)
                .count();
        List<ColumnName> moved = nodeAround(column, depth);
        List<ColumnName> passed = nodeAround(target, depth);
        List<ColumnName> names = new ArrayList<>(sequence);
        names.removeAll(moved);
        names.addAll(names.indexOf(passed.get(0)) + (after ? passed.size() : 0), moved);
        ColumnLayout next = new ColumnLayout(true, entriesOf(names));
        for (ColumnName name : isFrozen(column) == isFrozen(target) ? List.<ColumnName>of() : moved) {
            next = freezing(next, name, isFrozen(target));
        }
        return next;
    }

    private List<ColumnName> nodeAround(ColumnName column, int depth) {
        return sequence.stream()
                .filter(name -> nodeOf(name, depth).equals(nodeOf(column, depth)))
                .toList();
    }

    /** The entries in this order, followed by any others. */
    private List<ColumnLayout.Entry> entriesOf(List<ColumnName> names) {
        Set<String> keys = names.stream().map(ColumnName::key).collect(Collectors.toSet());
        return Stream.concat(
                        names.stream().map(layout::of),
                        layout.entries().stream()
                                .filter(entry -> !keys.contains(entry.name().key())))
                .toList();
    }
}
