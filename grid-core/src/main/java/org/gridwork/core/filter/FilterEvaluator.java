package org.gridwork.core.filter;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter.Constant;
import org.gridwork.core.filter.RowFilter.FieldName;
import org.gridwork.core.filter.RowFilter.Operation;
import org.gridwork.core.sort.ValueOrder;
import org.gridwork.core.text.SearchText;
import org.jspecify.annotations.Nullable;

/** Applies a filter to rows in memory, with SQL's three-valued logic: null is unknown, and only true keeps a row. */
final class FilterEvaluator {
    private final List<?> all;
    private final Schema schema;
    private final ValueOrder order;
    private final Map<String, FieldPath> paths = new HashMap<>();

    private interface Term {
        @Nullable
        Object of(@Nullable Object row);
    }

    FilterEvaluator(List<?> all, Schema schema, ValueOrder order) {
        this.all = all;
        this.schema = schema;
        this.order = order;
    }

    /** The value of a filter that names no field. */
    static @Nullable Object constant(RowFilter filter) {
        return new FilterEvaluator(List.of(), Schema.declared(List.of()), new ValueOrder(Locale.ROOT))
                .compile(filter)
                .of(null);
    }

    <T> List<T> keep(RowFilter filter, List<T> rows) {
        Term condition = at(
                filter instanceof Operation operation ? operation.position() : 1,
                logic(List.of(compile(filter)), false));
        return rows.stream()
                .filter(row -> Objects.equals(condition.of(row), true))
                .toList();
    }

    private Term compile(RowFilter filter) {
        if (filter instanceof Constant constant) {
            // A grid hands a source in memory the very way to read a value, which may be computed.
            return constant.value() instanceof FieldPath path ? path::read : row -> constant.value();
        }
        if (filter instanceof FieldName field) {
            return paths.computeIfAbsent(field.name(), name -> path(field))::read;
        }
        Operation operation = (Operation) filter;
        List<Term> terms = new ArrayList<>();
        for (RowFilter operand : operation.operands()) {
            terms.add(compile(operand));
        }
        return at(operation.position(), operation(operation.operator(), terms));
    }

    private FieldPath path(FieldName field) {
        FieldPath path = FieldPath.of(field.name());
        List<String> names = schema.fields().stream().map(Field::name).toList();
        if (!names.contains(field.name())
                && names.stream().filter(field.name()::equalsIgnoreCase).count() > 1) {
            throw new FilterException(
                    "several fields differ from '" + field.name() + "' only in case", field.position());
        }
        try {
            schema.require(path);
            return path;
        } catch (IllegalArgumentException unknown) {
            throw FilterException.unknown("field", field.name(), field.position(), names);
        }
    }

    /** Gives a value that does not fit the position of its operator. */
    private static Term at(int position, Term term) {
        return row -> {
            try {
                return term.of(row);
            } catch (FilterException e) {
                throw e;
            } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
                throw new FilterException(String.valueOf(e.getMessage()), position);
            }
        };
    }

    private Term operation(Operator operator, List<Term> terms) {
        Term first = terms.get(0);
        return switch (operator) {
            case AND, OR -> logic(terms, operator == Operator.OR);
            case IS_NULL -> row -> first.of(row) == null;
            case COALESCE ->
                row -> Optional.ofNullable(first.of(row))
                        .orElseGet(() -> terms.get(1).of(row));
            case IIF ->
                row -> terms.get(
                                Optional.ofNullable(first.of(row))
                                                .filter(FilterValues::condition)
                                                .isPresent()
                                        ? 1
                                        : 2)
                        .of(row);
            case BETWEEN ->
                row -> between(first.of(row), terms.get(1).of(row), terms.get(2).of(row));
            case IN ->
                row -> Optional.ofNullable(first.of(row))
                        .map(value -> terms.stream()
                                .skip(1)
                                .map(term -> term.of(row))
                                .anyMatch(entry -> entry != null && compare(value, entry) == 0))
                        .orElse(null);
            case LIKE -> like(terms);
            default ->
                operator.isAggregate()
                        ? aggregate(operator, first)
                        : strict(terms, values -> function(operator, values));
        };
    }

    /** One decisive operand settles AND or OR; failing that, one that is unknown makes the result so. */
    private static Term logic(List<Term> terms, boolean decisive) {
        return row -> {
            Boolean result = !decisive;
            for (Term term : terms) {
                Object value = term.of(row);
                if (value == null) {
                    result = null;
                } else if (FilterValues.condition(value) == decisive) {
                    return decisive;
                }
            }
            return result;
        };
    }

    /** An operation whose result is null if any operand is. */
    private static Term strict(List<Term> terms, Function<List<Object>, Object> function) {
        return row -> {
            List<Object> values = new ArrayList<>(terms.size());
            for (Term term : terms) {
                Object value = term.of(row);
                if (value == null) {
                    return null;
                }
                values.add(value);
            }
            return function.apply(values);
        };
    }

    private @Nullable Object between(@Nullable Object value, @Nullable Object low, @Nullable Object high) {
        if (value != null && ((low != null && compare(value, low) < 0) || (high != null && compare(value, high) > 0))) {
            return false;
        }
        return (value == null || low == null || high == null) ? null : true;
    }

    private Term like(List<Term> terms) {
        Map<String, LikePattern> patterns = new HashMap<>();
        return strict(
                terms,
                values -> values.get(1) instanceof SearchText search
                        ? search.isIn(text(values.get(0)))
                        : patterns.computeIfAbsent(
                                        text(values.get(1)), pattern -> LikePattern.parse(order.folded(pattern)))
                                .matches(order.folded(text(values.get(0)))));
    }

    private Object function(Operator operator, List<Object> values) {
        Object a = values.get(0);
        Object b = values.get(values.size() - 1);
        return switch (operator) {
            case NOT -> !FilterValues.condition(a);
            case EQUAL -> compare(a, b) == 0;
            case NOT_EQUAL -> compare(a, b) != 0;
            case LESS -> compare(a, b) < 0;
            case LESS_OR_EQUAL -> compare(a, b) <= 0;
            case GREATER -> compare(a, b) > 0;
            case GREATER_OR_EQUAL -> compare(a, b) >= 0;
            case NEGATE -> Arithmetic.negate(FilterValues.number(a));
            case ABS ->
                FilterValues.number(a).doubleValue() < 0
                        ? Arithmetic.negate(FilterValues.number(a))
                        : FilterValues.number(a);
            case LEN -> text(a).length();
            case TRIM -> text(a).strip();
            case SUBSTRING ->
                substring(
                        text(a),
                        FilterValues.whole(values.get(1), 1, Integer.MAX_VALUE),
                        FilterValues.whole(b, 0, Integer.MAX_VALUE));
            case CONVERT -> FilterValues.convert(a, text(b));
            case DATE_TIME_OFFSET ->
                FilterValues.asDateTime(a)
                        .atOffset(ZoneOffset.ofHoursMinutes((int) FilterValues.whole(values.get(1), -14, 14), (int)
                                FilterValues.whole(b, -59, 59)));
            default -> Arithmetic.apply(operator, a, b);
        };
    }

    private static String substring(String text, long start, long length) {
        return text.substring(
                (int) Math.min(text.length(), start - 1), (int) Math.min(text.length(), start - 1 + length));
    }

    private static String text(Object value) {
        if (value instanceof Number || value instanceof Boolean || FilterValues.dateTime(value) != null) {
            throw FilterValues.refused(value, "text");
        }
        return FilterValues.text(value);
    }

    /** Computed once, over all rows, whether the filter keeps them or not. */
    private Term aggregate(Operator function, Term field) {
        List<Optional<Object>> result = new ArrayList<>();
        return row -> {
            if (result.isEmpty()) {
                List<Object> values = all.stream()
                        .flatMap(each -> Stream.ofNullable(field.of(each)))
                        .toList();
                result.add(
                        switch (function) {
                            case COUNT -> Optional.of(values.size());
                            case MIN -> values.stream().min(this::compare);
                            case MAX -> values.stream().max(this::compare);
                            default -> Optional.ofNullable(Arithmetic.aggregate(function, values));
                        });
            }
            return result.get(0).orElse(null);
        };
    }

    /** Text that meets another type is read as that type. */
    private int compare(Object a, Object b) {
        Object model = FilterValues.isText(a) ? b : a;
        if (FilterValues.isDate(model)) {
            return FilterValues.compareDates(a, b);
        }
        Object left = FilterValues.like(a, model);
        Object right = FilterValues.like(b, model);
        return right instanceof String text && !(left instanceof String)
                ? order.compareValues(FilterValues.text(left), text)
                : order.compareValues(left, right);
    }
}
