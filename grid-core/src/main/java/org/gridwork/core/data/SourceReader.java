package org.gridwork.core.data;

import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Turns whatever an author binds into a row source. One reader serves one request: it remembers the rows of values
 * that can be read only once, in case the same value comes back.
 *
 * @hidden
 */
@Internal
public final class SourceReader {
    private record Drained(RowSource<?> source, @Nullable Iterator<?> iterator) {}

    private final IdentityHashMap<Object, Drained> drained = new IdentityHashMap<>();

    /**
     * Picks one table from a map of them. Any other value is its own table.
     *
     * @param member the table's name, in any case; it may be empty if the map has only one
     * @throws IllegalArgumentException with the valid names, if the map has no such table
     */
    public static @Nullable Object member(@Nullable Object value, String member) {
        if (!(value instanceof Map<?, ?> tables)) {
            return value;
        }
        if (member.isEmpty() && tables.size() <= 1) {
            return tables.isEmpty() ? null : tables.values().iterator().next();
        }
        return tables.entrySet().stream()
                .filter(table -> member.equalsIgnoreCase(String.valueOf(table.getKey())))
                .min(Comparator.comparing(table -> !member.equals(String.valueOf(table.getKey()))))
                .orElseThrow(() -> new IllegalArgumentException((member.isEmpty()
                                ? "the value is a map, so one of its tables must be named"
                                : "no table '" + member + "'")
                        + ". Valid choices: "
                        + tables.keySet().stream().map(String::valueOf).sorted().collect(Collectors.joining(", "))
                        + (member.isEmpty() ? "; or for a row for each table, the map's entrySet() as the value" : "")))
                .getValue();
    }

    /** Whether {@link #read} takes a value. */
    public static boolean holdsRows(Object value) {
        return value.getClass().isArray()
                || Stream.of(RowSource.class, Iterable.class, Iterator.class, BaseStream.class, ResultSet.class)
                        .anyMatch(type -> type.isInstance(value));
    }

    /**
     * The source for a list, array, iterable, iterator, stream, result set or row source. A stream is closed once it is read.
     *
     * @throws IllegalArgumentException for any other value, and for one that was used up before this reader met it
     */
    public RowSource<?> read(Object value) {
        if (value instanceof RowSource<?> source) {
            return source;
        } else if (value instanceof List<?> list) {
            return RowSource.of(list);
        } else if (value instanceof Collection<?> collection) {
            return RowSource.of(new ArrayList<>(collection));
        } else if (value.getClass().isArray()) {
            return array(value);
        } else if (value instanceof BaseStream<?, ?> stream) {
            return once(stream, () -> stream(stream));
        } else if (value instanceof ResultSet results) {
            return once(results, () -> ResultSetRows.read(results));
        } else if (value instanceof Iterable<?> iterable) {
            return iterable(iterable);
        } else if (value instanceof Iterator<?> iterator) {
            return once(iterator, () -> drain(iterator));
        }
        throw new IllegalArgumentException("a " + value.getClass().getName() + " holds no rows. Valid choices: a List,"
                + " array, Iterable, Stream, DataModel, ResultSet or RowSource, or a Map of those with dataMember");
    }

    private static RowSource<?> array(Object array) {
        List<?> rows = array instanceof Object[] objects
                ? Arrays.asList(objects)
                : IntStream.range(0, java.lang.reflect.Array.getLength(array))
                        .mapToObj(i -> java.lang.reflect.Array.get(array, i))
                        .toList();
        return RowSource.of(rows);
    }

    private RowSource<?> once(Object value, Supplier<@Nullable RowSource<?>> reading) {
        Drained before = drained.get(value);
        RowSource<?> source = before == null ? reading.get() : before.source();
        if (source == null) {
            throw usedUp(value instanceof ResultSet ? "ResultSet" : "Stream");
        }
        drained.put(value, new Drained(source, null));
        return source;
    }

    private static @Nullable RowSource<?> stream(BaseStream<?, ?> stream) {
        try (stream) {
            Iterator<?> rows = start(stream::iterator);
            return rows == null ? null : drain(rows);
        }
    }

    private RowSource<?> iterable(Iterable<?> iterable) {
        Drained before = drained.get(iterable);
        Iterator<?> rows = start(iterable::iterator);
        if (before != null && (rows == null || (rows == before.iterator() && !rows.hasNext()))) {
            return before.source();
        }
        if (rows == null) {
            throw usedUp("Iterable");
        }
        RowSource<?> source = drain(rows);
        // One that is its own iterator may rewind when asked again. Then finding it empty later means that it is.
        boolean rewinds = rows == iterable && hasRows(iterable);
        drained.put(iterable, new Drained(source, rewinds ? null : rows));
        return source;
    }

    private static boolean hasRows(Iterable<?> iterable) {
        Iterator<?> again = start(iterable::iterator);
        return again != null && again.hasNext();
    }

    private static @Nullable Iterator<?> start(Supplier<Iterator<?>> iterator) {
        try {
            return iterator.get();
        } catch (IllegalStateException usedUp) {
            return null;
        }
    }

    private static RowSource<?> drain(Iterator<?> iterator) {
        List<Object> rows = new ArrayList<>();
        iterator.forEachRemaining(rows::add);
        return RowSource.of(rows);
    }

    private static IllegalArgumentException usedUp(String kind) {
        return new IllegalArgumentException("the " + kind + " was already used up or closed. Valid choices: a getter"
                + " that makes a new one for each request, or a List of its rows");
    }
}
