package org.gridwork.core.jpa;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.format.TypedValues;

/**
 * Keeps a comparison true to its value where a converter would round that on its way to the database, as one from euros
 * to cents may make 1.00 of 1.004. No stored value lies between the two.
 */
record Rounding(EntityFields fields) {
    /** The condition with only such constants as a converter leaves as they are. */
    Term avoided(Term term) {
        List<Term> operands = term.operands();
        return switch (term.kind()) {
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, IN -> {
                Optional<AttributePath> attribute = converted(operands.get(0));
                yield attribute.isEmpty()
                        ? inOperands(term)
                        : term.kind() == Kind.IN ? among(attribute.get(), term) : compared(attribute.get(), term);
            }
            default -> inOperands(term);
        };
    }

    private Term inOperands(Term term) {
        return term.operands().isEmpty()
                ? term
                : Term.of(
                        term.kind(),
                        term.type(),
                        term.operands().stream().map(this::avoided).toList());
    }

    private Optional<AttributePath> converted(Term term) {
        return term.kind() != Kind.COLUMN || !Comparing.isQuantity(term.type())
                ? Optional.empty()
                : fields.basic(String.valueOf(term.value()))
                        .filter(attribute -> attribute.mapping().converter() != null);
    }

    private static Term among(AttributePath attribute, Term test) {
        Term column = test.operand(0);
        List<Term> kept = test.operands().stream()
                .skip(1)
                .filter(entry -> rounded(attribute, entry).isEmpty())
                .toList();
        return kept.isEmpty()
                ? Term.condition(Kind.NOT_EQUAL, column, column)
                : Term.of(
                        Kind.IN,
                        Boolean.class,
                        Stream.concat(Stream.of(column), kept.stream()).toList());
    }

    /** A column is compared with itself for an answer that is the same for every value, and unknown for null. */
    private static Term compared(AttributePath attribute, Term test) {
        Term column = test.operand(0);
        return rounded(attribute, test.operand(1))
                .map(near -> {
                    boolean down = compare(near, requireNonNull(test.operand(1).value())) < 0;
                    return switch (test.kind()) {
                        case EQUAL -> Term.condition(Kind.NOT_EQUAL, column, column);
                        case NOT_EQUAL -> Term.condition(Kind.EQUAL, column, column);
                        case LESS, LESS_OR_EQUAL ->
                            Term.condition(down ? Kind.LESS_OR_EQUAL : Kind.LESS, column, Term.constant(near));
                        default ->
                            Term.condition(down ? Kind.GREATER : Kind.GREATER_OR_EQUAL, column, Term.constant(near));
                    };
                })
                .orElse(test);
    }

    /** What a constant would be once it is stored and read, if that is something else. */
    private static Optional<Object> rounded(AttributePath attribute, Term constant) {
        Class<?> type = TypedValues.boxed(attribute.type());
        return Optional.ofNullable(constant.kind() == Kind.CONSTANT ? constant.value() : null)
                .filter(type::isInstance)
                .flatMap(value -> attribute
                        .mapping()
                        .reread(value)
                        .filter(near -> type.isInstance(near) && compare(near, value) != 0));
    }

    @SuppressWarnings("unchecked") // both are of one of the types that have an order
    private static int compare(Object first, Object second) {
        return ((Comparable<Object>) magnitude(first)).compareTo(magnitude(second));
    }

    /** A converter that keeps the instant and drops the zone rounds nothing. */
    @SuppressWarnings("JavaUtilDate") // old entities have dates
    private static Object magnitude(Object value) {
        return value instanceof OffsetDateTime || value instanceof ZonedDateTime
                ? Instant.from((TemporalAccessor) value)
                : value instanceof Date date ? (Object) date.getTime() : value;
    }
}
