package org.gridwork.core.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One type of a database: how it is read without loss, shown, bound, compared, sorted and checked for others' changes.
 * The <i>stored</i> value is what {@link #read} gives. Seeking and the check use that, and never the one that is shown.
 * Immutable.
 */
final class SqlType implements Cloneable {
    /** What a type has SQL for, or else cannot do. {@code {0}} stands for the column, and {@code {1}} for a stored value. */
    enum Use {
        /** What to select. */
        READ,
        /** The column in a filter, where it must be of the type that is shown. */
        FILTER,
        /** A value beside {@link #FILTER}. Without this, a filter's constant is bound as it is. */
        FILTER_VALUE,
        /** The test for one value, where {@link #FILTER} would hide the column from its index. */
        EQUAL,
        /** Text before it is folded for {@code =} and {@code LIKE}, where its own collation will not do. */
        MATCH,
        ORDER,
        /** A place beside {@link #ORDER}. */
        SEEK,
        /** Text in the column's collation, where that decides what lower case is. */
        COLLATED,
        WRITE,
        /** The condition that the column still holds the value. Without this, the row is read again and compared. */
        CHECK
    }

    enum Trait {
        /** Its order ignores case, unless the source says otherwise. */
        TEXT,
        /** Its own order serves for that. */
        SORTS_CASELESS,
        /** Its own {@code LIKE} ignores case, and an index serves it. */
        MATCHES_CASELESS,
        /** The size and scale in the metadata are limits. */
        SIZED,
        /** It is worth leaving out of a page that does not show it. */
        LARGE
    }

    interface Reader {
        @Nullable
        Object read(ResultSet row, int index) throws SQLException;
    }

    private final Reader reader;
    private Class<?> shownType;
    private Function<Object, @Nullable Object> show = stored -> stored;
    private UnaryOperator<Object> store = shown -> shown;
    private Function<Object, Optional<Object>> place = Optional::of;
    private Map<Use, String> sql = Map.of(
            Use.READ,
            "{0}",
            Use.FILTER,
            "{0}",
            Use.FILTER_VALUE,
            "{1}",
            Use.ORDER,
            "{0}",
            Use.SEEK,
            "{1}",
            Use.WRITE,
            "{1}",
            Use.CHECK,
            "{0} = {1}");
    private Set<Trait> traits = Set.of();
    private List<String> labels = List.of();

    /** A type that the driver reads and binds without loss, and the database compares. */
    SqlType(Class<?> shownType, Reader reader) {
        this.shownType = shownType;
        this.reader = reader;
    }

    private SqlType copy(Consumer<SqlType> change) {
        try {
            SqlType copy = (SqlType) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    SqlType with(Use use, String pattern) {
        Map<Use, String> changed = new EnumMap<>(sql);
        changed.put(use, pattern);
        return copy(type -> type.sql = changed);
    }

    SqlType with(Trait... more) {
        return copy(type ->
                type.traits = Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toSet()));
    }

    SqlType without(Use... uses) {
        Map<Use, String> changed = new EnumMap<>(sql);
        Stream.of(uses).forEach(changed::remove);
        return copy(type -> type.sql = changed);
    }

    /** Filtered by the text that this SQL gives. */
    SqlType filteredAs(String text) {
        return with(Use.FILTER, text).without(Use.FILTER_VALUE);
    }

    /** Shown as another type. A stored value that {@code toShown} cannot convert is shown as it is. */
    <T> SqlType shownAs(Class<T> other, Function<Object, @Nullable Object> toShown, Function<T, Object> toStored) {
        return copy(type -> {
            type.shownType = other;
            type.show = toShown;
            type.store = value -> other.isInstance(value) ? toStored.apply(other.cast(value)) : value;
        });
    }

    /** Sought by something other than the stored value itself. */
    SqlType placedBy(Function<Object, Optional<Object>> toPlace) {
        return copy(type -> type.place = toPlace);
    }

    SqlType labelled(List<String> all) {
        return copy(type -> type.labels = List.copyOf(all));
    }

    Class<?> shownType() {
        return shownType;
    }

    /** The values of an enum, as they were when the metadata was read. */
    List<String> labels() {
        return labels;
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    boolean can(Use use) {
        return sql.containsKey(use);
    }

    String sql(Use use) {
        return requireNonNull(sql.get(use), use.name());
    }

    @Nullable
    Object read(ResultSet row, int index) throws SQLException {
        Object stored = reader.read(row, index);
        return row.wasNull() ? null : stored;
    }

    @Nullable
    Object shown(@Nullable Object stored) {
        try {
            return stored == null ? null : show.apply(stored);
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException ofNoSuchType) {
            return stored;
        }
    }

    Object stored(Object shown) {
        return store.apply(shown);
    }

    /** What to bind for {@link Use#SEEK}; empty for a value that cannot be sought. */
    Optional<Object> place(Object stored) {
        return place.apply(stored);
    }
}
