package org.gridwork.core.jpa;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CompoundSelection;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.ParameterExpression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.store.Selection;
import org.gridwork.core.store.TextSearch;

/** Turns terms into the expressions of one criteria query. */
@SuppressWarnings({"unchecked", "rawtypes"}) // a term's types were checked when it was compiled
final class CriteriaTerms {
    /** Criteria has no portable cast, so a number is widened by multiplying it. */
    private static final BigDecimal WIDE_ONE = new BigDecimal("1.0000000000000000");

    /** EclipseLink takes quadratic time for its parameters, but not for texts that it binds by itself. */
    private static final int MANY_PARAMETERS = 500;

    private final CriteriaBuilder builder;
    private final Root<?> root;
    private final EntityFields fields;
    private final DatabaseTraits traits;
    private final JoinedPaths paths;
    private IdentityHashMap<ParameterExpression, Object> parameters = new IdentityHashMap<>();

    CriteriaTerms(CriteriaBuilder builder, Root<?> root, EntityFields fields, DatabaseTraits traits) {
        this.builder = builder;
        this.root = root;
        paths = new JoinedPaths(root, fields);
        this.fields = fields;
        this.traits = traits;
    }

    <T> TypedQuery<T> bind(TypedQuery<T> query) {
        parameters.forEach(query::setParameter);
        return query;
    }

    /** The condition that no instance of the entity meets another. */
    Predicate noneMeets(Term condition, CriteriaQuery<?> query) {
        Subquery<Long> count = query.subquery(Long.class);
        Root<?> other = count.from(root.getJavaType());
        CriteriaTerms inner = new CriteriaTerms(builder, other, fields, traits);
        inner.parameters = parameters;
        // Unlike NOT EXISTS, which a planner may turn into a join, a count is worked out once.
        return builder.equal(count.select(builder.count(other)).where(inner.condition(condition)), literal(0L));
    }

    /** Jakarta Persistence 3.1 has no NULLS FIRST, so a CASE places the nulls unless they are {@code inPlace}. */
    List<Order> order(List<Selection.Order> steps, boolean inPlace) {
        List<Order> order = new ArrayList<>();
        for (Selection.Order step : steps) {
            if (step.nullable() && !inPlace) {
                order.add(builder.asc(builder.selectCase()
                        .when(builder.isNull(stored(step.term())), literal(step.nullsFirst() ? 0 : 2))
                        .otherwise(literal(1))));
            }
            order.add(step.descending() ? builder.desc(stored(step.term())) : builder.asc(stored(step.term())));
        }
        return order;
    }

    /** 0 where a column is null, and else 1. */
    Expression<?> nullsAsZero(Term column) {
        return builder.selectCase()
                .when(builder.isNull(stored(column)), literal(0))
                .otherwise(literal(1));
    }

    CompoundSelection<Tuple> totals(List<Total> totals) {
        return builder.tuple(totals.stream()
                .map(total -> {
                    Expression field = path(total.field());
                    return switch (total.function()) {
                        case SUM -> builder.sum(field);
                        case MIN -> builder.least(field);
                        case MAX -> builder.greatest(field);
                        default -> builder.count(field);
                    };
                })
                .toArray(Expression[]::new));
    }

    Predicate condition(Term term) {
        List<Term> operands = term.operands();
        return switch (term.kind()) {
            case AND, OR ->
                joined(term.kind(), operands.stream().map(this::condition).toList());
            // Hibernate drops one of two negations.
            case NOT ->
                term.operand(0).kind() == Kind.NOT
                        ? condition(term.operand(0).operand(0))
                        : builder.not(condition(term.operand(0)));
            case STRICTLY -> condition(term.operand(0));
            case IS_NULL -> builder.isNull(stored(term.operand(0)));
            case LIKE -> builder.like(value(term.operand(0)), value(term.operand(1)), Term.ESCAPE);
            case SEARCH -> condition(TextSearch.on(fields.provider().dialect(), term));
            case SQL -> inSql(String.valueOf(term.operand(0).value()), operands.subList(1, operands.size()));
            default -> test(term.kind(), term.operand(0), operands.subList(1, operands.size()));
        };
    }

    private Predicate inSql(String condition, List<Term> operands) {
        List<Expression<?>> values =
                operands.stream().<Expression<?>>map(this::valueApart).toList();
        return builder.equal(
                fields.provider().sql(builder, root, "CASE WHEN " + condition + " THEN 1 ELSE 0 END", values),
                literal(1));
    }

    /** In halves, since EclipseLink nests a list as deeply as it is long. */
    private Predicate joined(Kind kind, List<Predicate> parts) {
        int half = parts.size() / 2;
        Predicate[] few = half < 2
                ? parts.toArray(Predicate[]::new)
                : new Predicate[] {joined(kind, parts.subList(0, half)), joined(kind, parts.subList(half, parts.size()))
                };
        return few.length == 1 ? few[0] : kind == Kind.AND ? builder.and(few) : builder.or(few);
    }

    private Predicate test(Kind kind, Term left, List<Term> others) {
        if (kind == Kind.EQUAL
                && left.kind() == Kind.COLUMN
                && others.equals(List.of(Term.constant(true)))
                && traits.hasNumbersForBooleans()
                && converted(left).isEmpty()) {
            return test(Kind.NOT_EQUAL, left, List.of(Term.constant(false)));
        }
        if (traits.widensFloats()
                && left.kind() == Kind.COLUMN
                && left.type() == Float.class
                && converted(left).isEmpty()
                && others.stream()
                        .allMatch(other -> other.kind() == Kind.CONSTANT && other.value() instanceof Number)) {
            return joined(
                    Kind.OR,
                    others.stream()
                            .map(other -> testFloat(kind, left, ((Number) requireNonNull(other.value())).floatValue()))
                            .toList());
        }
        Optional<AttributePath> converted = converted(left);
        Expression[] right = others.stream()
                .map(other -> converted
                        .map(attribute -> besideConverted(attribute, kind, bare(left), bare(other)))
                        .orElseGet(() -> beside(left, other)))
                .toArray(Expression[]::new);
        if (kind != Kind.IN) {
            return comparison(kind, stored(left), right[0]);
        }
        // EclipseLink takes nothing but plain values in a list.
        return Stream.of(right).allMatch(ParameterExpression.class::isInstance)
                ? stored(left).in(right)
                : joined(
                        Kind.OR,
                        Stream.of(right)
                                .map(value -> builder.equal(stored(left), value))
                                .toList());
    }

    /** A float stands for all the doubles that round to it. */
    private Predicate testFloat(Kind kind, Term column, float value) {
        Expression wide = builder.prod(value(column), literal(1.0));
        Expression low = literal(value - Math.ulp(value) / 2.0);
        Expression high = literal(value + Math.ulp(value) / 2.0);
        return switch (kind) {
            case EQUAL, IN -> builder.between(wide, low, high);
            case NOT_EQUAL -> builder.or(builder.lessThan(wide, low), builder.greaterThan(wide, high));
            case LESS, GREATER_OR_EQUAL -> comparison(kind, wide, low);
            default -> comparison(kind, wide, high);
        };
    }

    /** A term without what says how its text compares. */
    static Term bare(Term term) {
        return term.kind() == Kind.FOLD || term.kind() == Kind.EXACT ? bare(term.operand(0)) : term;
    }

    /** The attribute that a term is, if the database does not hold that as Java does. */
    private Optional<AttributePath> converted(Term term) {
        Term column = bare(term);
        return column.kind() == Kind.COLUMN
                ? fields.basic(String.valueOf(column.value())).filter(found -> found.comparing() != Comparing.FULLY)
                : Optional.empty();
    }

    /** A term for where nothing is calculated from it, so that a converted column can stand as it is. */
    private Expression stored(Term term) {
        return converted(term).<Expression>map(found -> path(found.path())).orElseGet(() -> value(term));
    }

    /** Only a parameter of the attribute's own type goes through its converter. */
    private Expression besideConverted(AttributePath attribute, Kind kind, Term column, Term other) {
        if (other.equals(column)) {
            return stored(column);
        } else if (hasFewValues(column) && other.kind() != Kind.CONSTANT) {
            return value(other);
        }
        boolean equality = kind == Kind.EQUAL || kind == Kind.NOT_EQUAL || kind == Kind.IN;
        boolean allowed = attribute.isInKey()
                || attribute.comparing() == Comparing.BY_ORDER
                || (equality && attribute.comparing() != Comparing.NEVER);
        if (!allowed || other.kind() != Kind.CONSTANT || !column.type().isInstance(other.value())) {
            throw notAsStored(attribute);
        }
        if (!attribute.mapping().takes(other.value())) {
            throw FilterException.refused("'" + attribute.path() + "' cannot hold " + other.value());
        }
        return parameter(column.type(), requireNonNull(other.value()));
    }

    private static boolean hasFewValues(Term column) {
        return column.type().isEnum() || column.type() == Boolean.class;
    }

    private static FilterException notAsStored(AttributePath attribute) {
        return FilterException.refused(
                "the database keeps '" + attribute.path() + "' in another form, which it cannot compare like this");
    }

    private Predicate comparison(Kind kind, Expression left, Expression right) {
        return switch (kind) {
            case EQUAL -> builder.equal(left, right);
            case NOT_EQUAL -> builder.notEqual(left, right);
            case LESS -> builder.lessThan(left, right);
            case LESS_OR_EQUAL -> builder.lessThanOrEqualTo(left, right);
            case GREATER -> builder.greaterThan(left, right);
            default -> builder.greaterThanOrEqualTo(left, right);
        };
    }

    /** A provider converts a parameter to the type of what it meets, so only one of that very type is safe. */
    private Expression beside(Term column, Term term) {
        Term plain = column.kind() == Kind.EXACT ? column.operand(0) : column;
        return plain.kind() == Kind.COLUMN
                        && term.kind() == Kind.CONSTANT
                        && plain.type() == term.type()
                        && term.type() != Boolean.class
                ? fields.provider()
                        .inPlaceOfParameter(builder, root, requireNonNull(term.value()))
                        .orElseGet(() -> parameter(term.type(), requireNonNull(term.value())))
                : value(term);
    }

    private Expression parameter(Class<?> type, Object value) {
        Optional<Expression<?>> bound = parameters.size() >= MANY_PARAMETERS && value instanceof String text
                ? fields.provider().boundText(builder, root, text)
                : Optional.empty();
        if (bound.isPresent()) {
            return bound.get();
        }
        ParameterExpression parameter = builder.parameter(type);
        parameters.put(parameter, value);
        return parameter;
    }

    private Expression literal(Object value) {
        return fields.provider().literal(builder, root, value);
    }

    /** A value for where the provider may overlook a parameter. */
    private Expression valueApart(Term term) {
        return term.kind() == Kind.CONSTANT && term.value() instanceof String text
                ? fields.provider().boundText(builder, root, text).orElseGet(() -> value(term))
                : value(term);
    }

    private Expression value(Term term) {
        if (term.kind() == Kind.COLUMN) {
            converted(term).filter(found -> !hasFewValues(term)).ifPresent(found -> {
                throw notAsStored(found);
            });
            return path(String.valueOf(term.value()));
        } else if (term.kind() == Kind.CONSTANT) {
            Object value = term.value();
            return value == null
                    ? fields.provider().nullLiteral(builder, root, term.type())
                    : value instanceof Number || value instanceof Boolean
                            ? literal(value)
                            : parameter(term.type(), value);
        } else if (term.kind() == Kind.CASE) {
            return cases(term.operands());
        } else if (term.kind() == Kind.FOLD) {
            return builder.lower(builder.trim(CriteriaBuilder.Trimspec.TRAILING, asText(term.operand(0))));
        }
        Expression a = term.kind() == Kind.CONCAT ? valueApart(term.operand(0)) : value(term.operand(0));
        Expression b = term.operands().size() > 1 ? value(term.operand(1)) : a;
        return switch (term.kind()) {
            case ADD -> builder.sum(a, b);
            case SUBTRACT -> builder.diff(a, b);
            case MULTIPLY -> builder.prod(a, b);
            case DIVIDE -> builder.quot(a, b);
            case MODULO -> builder.mod(a, b);
            case ABS -> builder.abs(a);
            case CONCAT -> builder.concat(a, b);
            case LENGTH ->
                traits.measuresBytes() ? builder.function("char_length", Integer.class, a) : builder.length(a);
            case TRIM -> builder.trim(a);
            case SUBSTRING -> builder.substring(a, b, value(term.operand(2)));
            case COALESCE -> builder.coalesce(a, b);
            case AS_DECIMAL, AS_DOUBLE -> builder.prod(a, literal(WIDE_ONE));
            default -> a;
        };
    }

    /** For a column that is text already, the cast changes nothing, and the same index serves. */
    private Expression asText(Term term) {
        if (term.kind() == Kind.COALESCE) {
            return builder.coalesce(asText(term.operand(0)), asText(term.operand(1)));
        }
        return term.kind() == Kind.COLUMN && traits.castsToText()
                ? builder.function("text", String.class, value(term))
                : value(term);
    }

    private Expression cases(List<Term> operands) {
        CriteriaBuilder.Case cases = builder.selectCase();
        for (int i = 0; i < operands.size() - 1; i += 2) {
            cases = cases.when(condition(operands.get(i)), value(operands.get(i + 1)));
        }
        return cases.otherwise(value(operands.get(operands.size() - 1)));
    }

    Path<?> path(String name) {
        return paths.of(name);
    }
}
