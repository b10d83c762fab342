package org.gridwork.core.sort;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;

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

    /** The order after a shift-click: the fields asked for are added at the end, or turned round if they are there already. */
    public SortExpression extended(SortExpression requested) {
        boolean present = requested.primary().filter(field -> rankOf(field) > 0).isPresent();
        return new SortExpression(
                present
                        ? fields.stream()
                                .map(field -> requested.rankOf(field) > 0 ? field.reversed() : field)
                                .toList()
                        : Stream.concat(
                                        fields.stream(),
                                        requested.fields.stream().filter(field -> rankOf(field) == 0))
                                .toList());
    }

    /**
     * A field's place in this order, in either direction, from 1; 0 if it has none.
     *
     * @hidden
     */
    @Internal
    public int rankOf(SortField field) {
        return IntStream.range(0, fields.size())
                        .filter(i -> fields.get(i).sameField(field))
                        .findFirst()
                        .orElse(-1)
                + 1;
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
        return fields.isEmpty() ? "" : fields.stream().map(SortField::toString).collect(Collectors.joining(", "));
    }
}
