package org.gridwork.faces.lazy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.LikePattern;
import org.gridwork.core.filter.Operator;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.filter.RowFilter.Operation;
import org.gridwork.core.format.TypedValues;

/**
 * The condition on one field, as a match mode and a value. Which class a model expects of the value depended on the
 * converter and the filter facet of its {@code p:column}, so a value has several forms.
 *
 * @param typed what the user has typed for it; empty if the condition is the author's
 */
record FieldFilter(String field, RowFilter condition, String typed, FieldType type) {
    private static final Map<Operator, String> COMPARISONS = Map.of(
            Operator.NOT_EQUAL, "NOT_EQUALS",
            Operator.LESS, "LESS_THAN",
            Operator.LESS_OR_EQUAL, "LESS_THAN_EQUALS",
            Operator.GREATER, "GREATER_THAN",
            Operator.GREATER_OR_EQUAL, "GREATER_THAN_EQUALS");

    private static final Set<String> NEGATABLE =
            Set.of("EQUALS", "IN", "BETWEEN", "CONTAINS", "STARTS_WITH", "ENDS_WITH", "EXACT");

    static FilterException unfit(RowFilter part) {
        return FilterException.refused("a LazyDataModel has no match mode for " + part
                + ". It takes, for each field, one comparison, range, list or LIKE");
    }

    /** The likeliest first. There is none for a condition that no value meets. */
    List<Match> forms() {
        return typedNumber().map(this::equalTo).orElseGet(() -> formsOf(condition)).stream()
                .distinct()
                .toList();
    }

    /** Whether it is a word or a number that a user has typed. What that finds is the model's own affair, as in its own table. */
    boolean isPlain() {
        return !typed.isEmpty()
                && (typedNumber().isPresent()
                        || (type.isText() && (is(condition, Operator.LIKE) || is(condition, Operator.EQUAL))));
    }

    /** The grid makes a range of a number, from all that its format would round to it. A model gets the number. */
    private Optional<Object> typedNumber() {
        return type.isNumber() && (is(condition, Operator.EQUAL) || is(condition, Operator.AND))
                ? TypedValues.parse(typed, type.type(), type.locale())
                        .map(number -> is(condition, Operator.EQUAL) ? constant(condition, 1) : number)
                : Optional.empty();
    }

    private List<Match> formsOf(RowFilter part) {
        if (!(part instanceof Operation operation)) {
            return equalTo(true);
        }
        List<RowFilter> operands = operation.operands();
        return switch (operation.operator()) {
            case EQUAL -> equalTo(constant(part, 1));
            case LIKE -> List.of(like(part));
            case IN, OR -> among(listed(part));
            case BETWEEN -> between(type.of(constant(part, 1)), type.of(constant(part, 2)));
            case AND -> allOf(ModelFilter.partsOf(part));
            case NOT -> negated(operands.get(0));
            default -> compared(operation);
        };
    }

    private List<Match> negated(RowFilter part) {
        List<RowFilter> parts = ModelFilter.partsOf(part);
        return (parts.size() > 1 ? range(parts) : formsOf(part))
                .stream().map(this::negated).toList();
    }

    private Match negated(Match match) {
        if (!NEGATABLE.contains(match.mode())) {
            throw unfit(condition);
        }
        return new Match(field, "NOT_" + match.mode(), match.value());
    }

    private List<Match> equalTo(Object constant) {
        Object value = type.of(constant);
        if (type.isDate()) {
            Object day = type.day(value);
            return inMode("EQUALS", value, day, isTypedDay() ? TypedValues.stripped(typed) : day.toString());
        }
        return inMode("EQUALS", FieldType.text(value), value);
    }

    private List<Match> compared(Operation comparison) {
        String mode = COMPARISONS.get(comparison.operator());
        if (mode == null) {
            throw unfit(comparison);
        }
        Object value = type.of(constant(comparison, 1));
        return inMode(mode, value, type.day(value), FieldType.text(value));
    }

    private Match like(RowFilter part) {
        List<String> pieces = piecesOf(constant(part, 1).toString());
        List<String> words = pieces.stream().filter(piece -> !piece.isEmpty()).toList();
        if (words.size() != 1) {
            throw unfit(part);
        }
        boolean anyStart = pieces.get(0).isEmpty();
        boolean anyEnd = pieces.get(pieces.size() - 1).isEmpty();
        String mode = anyStart ? (anyEnd ? "CONTAINS" : "ENDS_WITH") : (anyEnd ? "STARTS_WITH" : "EXACT");
        return new Match(field, mode, words.get(0));
    }

    private static List<String> piecesOf(String pattern) {
        try {
            return LikePattern.parse(pattern).pieces();
        } catch (IllegalArgumentException brackets) {
            throw FilterException.refused(String.valueOf(brackets.getMessage()));
        }
    }

    /** The values of an IN, or of equalities that are joined by OR. */
    private List<Object> listed(RowFilter part) {
        List<RowFilter> operands = part instanceof Operation operation ? operation.operands() : List.of();
        if (is(part, Operator.OR)) {
            return operands.stream().flatMap(each -> listed(each).stream()).toList();
        } else if (!is(part, Operator.IN) && !is(part, Operator.EQUAL)) {
            throw unfit(condition);
        }
        List<Object> values = new ArrayList<>();
        for (int i = 1; i < operands.size(); i++) {
            values.add(type.of(constant(part, i)));
        }
        return values;
    }

    private List<Match> among(List<Object> values) {
        List<String> texts = values.stream().map(FieldType::text).toList();
        return inMode("IN", new ArrayList<>(values), texts.toArray(String[]::new), new ArrayList<>(texts));
    }

    /** A list under further conditions is a shorter list. If none of it is left, the model is not asked. */
    private List<Match> allOf(List<RowFilter> parts) {
        Optional<RowFilter> list = parts.stream()
                .filter(part -> is(part, Operator.IN) || is(part, Operator.EQUAL))
                .findFirst();
        if (list.isEmpty()) {
            return range(parts);
        }
        List<Object> left = listed(list.get()).stream()
                .filter(value -> ModelFilter.keepsAll(condition, List.of(Map.of(field, value))))
                .toList();
        return left.isEmpty()
                ? List.of()
                : left.size() == 1 && is(list.get(), Operator.EQUAL) ? equalTo(left.get(0)) : among(left);
    }

    static boolean areRange(RowFilter low, RowFilter high) {
        return (is(low, Operator.GREATER) || is(low, Operator.GREATER_OR_EQUAL))
                && (is(high, Operator.LESS) || is(high, Operator.LESS_OR_EQUAL));
    }

    /** BETWEEN holds both its ends, so an open end moves inward by the least step. */
    private List<Match> range(List<RowFilter> ends) {
        int first = ends.size() == 2 && areRange(ends.get(1), ends.get(0)) ? 1 : 0;
        RowFilter low = ends.get(first);
        RowFilter high = ends.get(1 - first);
        if (ends.size() != 2 || !areRange(low, high)) {
            throw unfit(condition);
        }
        return between(
                is(low, Operator.GREATER) ? type.next(constant(low, 1), 1) : type.of(constant(low, 1)),
                is(high, Operator.LESS) ? type.next(constant(high, 1), -1) : type.of(constant(high, 1)));
    }

    private List<Match> between(Object low, Object high) {
        List<Match> ranges = inMode(
                "BETWEEN",
                new ArrayList<>(List.of(low, high)),
                new ArrayList<>(List.of(type.day(low), type.day(high))),
                new ArrayList<>(List.of(FieldType.text(low), FieldType.text(high))));
        List<Match> days = isTypedDay() ? inMode("EQUALS", low, type.day(low), TypedValues.stripped(typed)) : List.of();
        return Stream.concat(ranges.stream(), days.stream()).toList();
    }

    private boolean isTypedDay() {
        return type.isDate()
                && TypedValues.parse(typed, LocalDate.class, type.locale()).isPresent();
    }

    private List<Match> inMode(String mode, Object... values) {
        return Stream.of(values).map(value -> new Match(field, mode, value)).toList();
    }

    /** An operand of an operation on the field itself. */
    private static Object constant(RowFilter part, int index) {
        if (part instanceof Operation operation
                && operation.operands().get(0) instanceof RowFilter.FieldName
                && operation.operands().get(index) instanceof RowFilter.Constant constant
                && constant.value() != null) {
            return constant.value();
        }
        throw unfit(part);
    }

    private static boolean is(RowFilter part, Operator operator) {
        return part instanceof Operation operation && operation.operator() == operator;
    }
}
