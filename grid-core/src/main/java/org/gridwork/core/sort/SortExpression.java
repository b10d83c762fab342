package org.gridwork.core.sort;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * An order of rows, such as {@code price DESC, name}. Its text parses back to an equal expression.
 *
 * @param fields the primary field first; none means the source's own order
 */
public record SortExpression(List<SortField> fields) implements Serializable {
    /** The source's own order. */
    public static final SortExpression NONE = new SortExpression(List.of());

    /** Copies the list. */
    public SortExpression {
        fields = List.copyOf(fields);
    }

    /**
     * Parses names separated by commas, each with an optional {@code ASC}, {@code DESC}, {@code ASCENDING} or {@code
     * DESCENDING} in any case. A name with spaces or commas goes in {@code [brackets]}. Blank text is {@link #NONE}.
     *
     * @throws IllegalArgumentException with the position and what is valid there
     */
    public static SortExpression parse(String text) {
        return text.isBlank() ? NONE : new SortExpression(new SortParser(text).fields());
    }

    /** Ascending by one field, whatever characters its name holds. */
    public static SortExpression by(String field) {
        return new SortExpression(List.of(new SortField(field, false)));
    }

    /** Flips every field: {@code price DESC, name} becomes {@code price, name DESC}. */
    public SortExpression reversed() {
        return new SortExpression(fields.stream().map(SortField::reversed).toList());
    }

    /** The order after asking for {@code requested}: asking again for the present order reverses it. */
    public SortExpression toggled(SortExpression requested) {
        return equals(requested) ? requested.reversed() : requested;
    }

    /** The field that decides first, unless this is {@link #NONE}. */
    public Optional<SortField> primary() {
        return fields.stream().findFirst();
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    @Override
    public String toString() {
        return fields.stream().map(SortField::toString).collect(Collectors.joining(", "));
    }
}
