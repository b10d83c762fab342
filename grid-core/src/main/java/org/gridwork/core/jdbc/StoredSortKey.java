package org.gridwork.core.jdbc;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.jdbc.SqlType.Use;
import org.gridwork.core.store.FieldSortKey;
import org.gridwork.core.store.SortKey;

/**
 * The order of a column, sought by the value as it is stored. A place starts with a letter for that value's class.
 *
 * @param folded whether the order is by the text in lower case
 */
record StoredSortKey(SqlColumn column, boolean folded) implements SortKey {
    private static final List<Class<?>> CLASSES = List.of(
            String.class,
            Integer.class,
            Long.class,
            Double.class,
            BigDecimal.class,
            Boolean.class,
            byte[].class,
            UUID.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetDateTime.class);

    @Override
    public Term term() {
        return folded ? column.term(Use.ORDER).then(Kind.FOLD) : column.term(Use.ORDER);
    }

    /** An index on the folded text does not serve a test of the column itself. */
    @Override
    public Term isNull() {
        return term().is(null);
    }

    @Override
    public Optional<String> placeOf(Object row) {
        Object stored = ((JdbcRow) row).stored(column);
        if (stored == null) {
            return Optional.of(NULL);
        }
        return column.type().place(stored).flatMap(StoredSortKey::write);
    }

    private static Optional<String> write(Object place) {
        int index = CLASSES.indexOf(place.getClass());
        // Bytes that are no text in the column's encoding were read as this character.
        return index < 0 || (place instanceof String text && text.contains("\uFFFD"))
                ? Optional.empty()
                : FieldSortKey.write(place, place.getClass()).map(text -> (char) ('a' + index) + text);
    }

    @Override
    public Term valueAt(String place) {
        int index = place.isEmpty() ? -1 : place.charAt(0) - 'a';
        if (index < 0 || index >= CLASSES.size()) {
            throw new IllegalArgumentException("no place: " + place);
        }
        Object value = FieldSortKey.read(place.substring(1), CLASSES.get(index));
        if (!folded) {
            return column.term(Use.SEEK, value);
        }
        return (column.type().can(Use.COLLATED) ? column.term(Use.COLLATED, value) : Term.constant(value))
                .then(Kind.FOLD);
    }
}
