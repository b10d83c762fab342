package org.gridwork.core.table;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.data.ChangeRefusedException;
import org.jspecify.annotations.Nullable;

/** A table's columns and primary key. Immutable. */
record Columns(List<DataColumn> all, List<Integer> primaryKey) implements Serializable {

    /** The index of the column with exactly this name, or else with it in another case; -1 if there is none. */
    int find(@Nullable Object name) {
        int found = -1;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).name().equals(name)) {
                return i;
            }
            found = found < 0 && all.get(i).name().equalsIgnoreCase(String.valueOf(name)) ? i : found;
        }
        return found;
    }

    int indexOf(String name) {
        int index = find(name);
        if (index < 0) {
            throw new IllegalArgumentException("no column '" + name + "'. Valid choices: "
                    + names(IntStream.range(0, all.size()).boxed().toList()));
        }
        return index;
    }

    String names(List<Integer> indexes) {
        return indexes.stream().map(index -> all.get(index).name()).collect(Collectors.joining(", "));
    }

    /** A row's values with some replaced, each as its column's type. */
    List<@Nullable Object> with(List<@Nullable Object> values, Map<String, ? extends @Nullable Object> changes) {
        @Nullable Object[] changed = values.toArray();
        changes.forEach(
                (name, value) -> changed[indexOf(name)] = all.get(indexOf(name)).checked(value));
        return Collections.unmodifiableList(Arrays.asList(changed));
    }

    void checkNotNull(List<@Nullable Object> values) {
        for (int i = 0; i < all.size(); i++) {
            if (values.get(i) == null && (all.get(i).isNotNull() || primaryKey.contains(i))) {
                throw ChangeRefusedException.captioned(all.get(i).name(), "required", "");
            }
        }
    }

    /** The sets of columns whose values must be unique; the primary key comes first. */
    List<List<Integer>> uniqueSets() {
        Stream<List<Integer>> single = IntStream.range(0, all.size())
                .filter(i -> all.get(i).isUnique())
                .mapToObj(List::of);
        return Stream.concat(Stream.of(primaryKey), single)
                .filter(set -> !set.isEmpty())
                .distinct()
                .toList();
    }
}
