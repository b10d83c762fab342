package org.gridwork.core.filter;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.field.Schema;
import org.gridwork.core.sort.ValueOrder;
import org.jspecify.annotations.Nullable;

/**
 * A condition on rows, or a part of one: an immutable tree of fields, constants and operations. Parse one from text, or
 * build one with typed values, which need no quoting:
 *
 * <pre>{@code
 * RowFilter.field("price").isAtLeast(20).and(RowFilter.field("name").like("c*"))
 * }</pre>
 *
 * <p>Wherever a method takes an {@code Object}, a {@code RowFilter} is an operand and anything else a constant. Filters
 * are equal if they have the same tree, wherever in a text their parts stood.
 */
public sealed interface RowFilter extends Serializable {
    /** Keeps every row. */
    static RowFilter all() {
        return new Constant(true);
    }

    /**
     * A field's name or dotted path.
     *
     * @param position where it stood in the text, from 1; 0 if it came from Java
     */
    record FieldName(String name, int position) implements RowFilter {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof FieldName field && name.equals(field.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public String toString() {
            return FilterPrinter.name(name);
        }
    }

    /** A value of any simple type, or null. */
    record Constant(@Nullable Object value) implements RowFilter {
        @Override
        public String toString() {
            return FilterPrinter.constant(value);
        }
    }

    /** An operator or function with its operands. */
    record Operation(Operator operator, List<RowFilter> operands, int position) implements RowFilter {
        /** Refuses the wrong number of operands. */
        public Operation {
            operands = List.copyOf(operands);
            operator.checkOperands(operands.size(), position);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Operation operation
                    && operator == operation.operator
                    && operands.equals(operation.operands);
        }

        @Override
        public int hashCode() {
            return Objects.hash(operator, operands);
        }

        @Override
        public String toString() {
            return FilterPrinter.operation(this);
        }
    }

    /**
     * Parses a filter. Blank text is {@link #all}.
     *
     * @throws FilterException with the position and the cause; at once for over 10,000 characters or 100 levels
     */
    static RowFilter parse(String text) {
        return FilterParser.parse(text);
    }

    static RowFilter field(String name) {
        return new FieldName(name, 0);
    }

    /**
     * This filter, if it names only these fields. Use it on whatever users type.
     *
     * @throws FilterException otherwise, as if no other field existed
     */
    default RowFilter allowingOnly(Collection<String> fields) {
        if (this instanceof FieldName field && fields.stream().noneMatch(field.name()::equalsIgnoreCase)) {
            throw FilterException.unknown("field", field.name(), field.position(), fields);
        }
        if (this instanceof Operation operation) {
            operation.operands().forEach(operand -> operand.allowingOnly(fields));
        }
        return this;
    }

    /**
     * The rows for which this is true, in their order.
     *
     * @throws FilterException if a field is unknown, or a value does not suit its operator
     * @hidden
     */
    @Internal
    default <T> List<T> keep(List<T> rows, Schema schema, ValueOrder order) {
        return equals(all()) ? rows : new FilterEvaluator(rows, schema, order).keep(this, rows);
    }

    /** An operation on this and further operands. */
    default RowFilter apply(Operator operator, @Nullable Object... others) {
        Stream<RowFilter> rest =
                Arrays.stream(others).map(other -> other instanceof RowFilter filter ? filter : new Constant(other));
        boolean flat = (operator == Operator.AND || operator == Operator.OR)
                && this instanceof Operation own
                && own.operator() == operator;
        return new Operation(
                operator,
                Stream.concat(flat ? ((Operation) this).operands().stream() : Stream.of(this), rest)
                        .toList(),
                0);
    }

    default RowFilter and(RowFilter other) {
        return equals(all()) ? other : other.equals(all()) ? this : apply(Operator.AND, other);
    }

    default RowFilter or(RowFilter other) {
        return apply(Operator.OR, other);
    }

    default RowFilter not() {
        return apply(Operator.NOT);
    }

    default RowFilter isNull() {
        return apply(Operator.IS_NULL);
    }

    default RowFilter is(Object value) {
        return apply(Operator.EQUAL, value);
    }

    default RowFilter isLessThan(Object value) {
        return apply(Operator.LESS, value);
    }

    default RowFilter isAtMost(Object value) {
        return apply(Operator.LESS_OR_EQUAL, value);
    }

    default RowFilter isGreaterThan(Object value) {
        return apply(Operator.GREATER, value);
    }

    default RowFilter isAtLeast(Object value) {
        return apply(Operator.GREATER_OR_EQUAL, value);
    }

    default RowFilter isBetween(Object low, Object high) {
        return apply(Operator.BETWEEN, low, high);
    }

    default RowFilter isIn(Collection<?> values) {
        return values.isEmpty() ? new Constant(false) : apply(Operator.IN, values.toArray());
    }

    /** {@code *} and {@code %} stand for any text; {@code [*]} is the character itself. */
    default RowFilter like(String pattern) {
        return apply(Operator.LIKE, pattern);
    }

    /** The text has no wildcards, whatever characters it holds. */
    default RowFilter contains(String text) {
        return like("*" + literally(text) + "*");
    }

    /** The condition that this starts with a text, which has no wildcards. */
    default RowFilter startsWith(String text) {
        return like(literally(text) + "*");
    }

    private static String literally(String text) {
        return text.replaceAll("[*%\\[]", "[$0]");
    }
}
