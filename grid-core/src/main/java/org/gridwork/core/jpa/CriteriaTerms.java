package org.gridwork.core.jpa;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CompoundSelection;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.ParameterExpression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.SingularAttribute;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.store.Selection;

/** Turns terms into the expressions of one criteria query. */
@SuppressWarnings({"unchecked", "rawtypes"}) // a term's types were checked when it was compiled
final class CriteriaTerms {
    /** Criteria has no portable cast, so a number is widened by multiplying it. */
    private static final BigDecimal WIDE_ONE = new BigDecimal("1.0000000000000000");

    private final CriteriaBuilder builder;
    private final Root<?> root;
    private final EntityFields fields;
    private final Map<String, From<?, ?>> joins = new HashMap<>();
    private final IdentityHashMap<ParameterExpression, Object> parameters = new IdentityHashMap<>();

    CriteriaTerms(CriteriaBuilder builder, Root<?> root, EntityFields fields) {
        this.builder = builder;
        this.root = root;
        this.fields = fields;
    }

    <T> TypedQuery<T> bind(TypedQuery<T> query) {
        parameters.forEach(query::setParameter);
        return query;
    }

    /** Jakarta Persistence 3.1 has no NULLS FIRST. */
    List<Order> order(List<Selection.Order> steps) {
        List<Order> order = new ArrayList<>();
        for (Selection.Order step : steps) {
            if (step.nullable()) {
                order.add(builder.asc(builder.selectCase()
                        .when(builder.isNull(value(step.term())), builder.literal(step.nullsFirst() ? 0 : 2))
                        .otherwise(builder.literal(1))));
            }
            order.add(step.descending() ? builder.desc(value(step.term())) : builder.asc(value(step.term())));
        }
        return order;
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
            case AND -> builder.and(operands.stream().map(this::condition).toArray(Predicate[]::new));
            case OR -> builder.or(operands.stream().map(this::condition).toArray(Predicate[]::new));
            // Hibernate drops one of two negations.
            case NOT ->
                term.operand(0).kind() == Kind.NOT
                        ? condition(term.operand(0).operand(0))
                        : builder.not(condition(term.operand(0)));
            case IS_NULL -> builder.isNull(value(term.operand(0)));
            case IN ->
                value(term.operand(0))
                        .in(operands.stream()
                                .skip(1)
                                .map(entry -> beside(term.operand(0), entry))
                                .toArray(Expression[]::new));
            case LIKE -> builder.like(value(term.operand(0)), value(term.operand(1)), Term.ESCAPE);
            default -> comparison(term.kind(), value(term.operand(0)), beside(term.operand(0), term.operand(1)));
        };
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
        return column.kind() == Kind.COLUMN && term.kind() == Kind.CONSTANT && column.type() == term.type()
                ? parameter(term)
                : value(term);
    }

    private Expression parameter(Term constant) {
        ParameterExpression parameter = builder.parameter(constant.type());
        parameters.put(parameter, requireNonNull(constant.value()));
        return parameter;
    }

    private Expression value(Term term) {
        if (term.kind() == Kind.COLUMN) {
            return path(String.valueOf(term.value()));
        } else if (term.kind() == Kind.CONSTANT) {
            Object value = term.value();
            return value == null
                    ? builder.nullLiteral(term.type())
                    : value instanceof Number || value instanceof Boolean ? builder.literal(value) : parameter(term);
        } else if (term.kind() == Kind.CASE) {
            return cases(term.operands());
        }
        Expression a = value(term.operand(0));
        Expression b = term.operands().size() > 1 ? value(term.operand(1)) : a;
        return switch (term.kind()) {
            case ADD -> builder.sum(a, b);
            case SUBTRACT -> builder.diff(a, b);
            case MULTIPLY -> builder.prod(a, b);
            case DIVIDE -> builder.quot(a, b);
            case MODULO -> builder.mod(a, b);
            case ABS -> builder.abs(a);
            case CONCAT -> builder.concat(a, b);
            case LENGTH -> builder.length(a);
            case TRIM -> builder.trim(a);
            case SUBSTRING -> builder.substring(a, b, value(term.operand(2)));
            case COALESCE -> builder.coalesce(a, b);
            case FOLD -> builder.lower(builder.trim(CriteriaBuilder.Trimspec.TRAILING, a));
            case AS_DECIMAL, AS_DOUBLE -> builder.prod(a, builder.literal(WIDE_ONE));
            default -> a;
        };
    }

    private Expression cases(List<Term> operands) {
        CriteriaBuilder.Case cases = builder.selectCase();
        for (int i = 0; i < operands.size() - 1; i += 2) {
            cases = cases.when(condition(operands.get(i)), value(operands.get(i + 1)));
        }
        return cases.otherwise(value(operands.get(operands.size() - 1)));
    }

    /** Each association on the way is a left join, since a plain path would drop the rows that have none. */
    private Path<?> path(String name) {
        List<SingularAttribute<?, ?>> steps = fields.along(name);
        Path<?> path = root;
        String prefix = "";
        for (int i = 0; i < steps.size(); i++) {
            String step = steps.get(i).getName();
            Path<?> parent = path;
            prefix += "." + step;
            path = steps.stream().skip(i).anyMatch(Attribute::isAssociation)
                    ? joins.computeIfAbsent(prefix, key -> ((From<?, ?>) parent).join(step, JoinType.LEFT))
                    : parent.get(step);
        }
        return path;
    }
}
