package org.gridwork.core.filter;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.RowFilter.FieldName;
import org.gridwork.core.filter.RowFilter.Operation;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.text.SearchText;

/**
 * Turns a filter into a {@link Term} that keeps the same rows in a database as the filter does in memory.
 *
 * @hidden
 */
@Internal
public final class TermCompiler {
    /** Some operators repeat an operand, so a short filter can make a huge term. */
    private static final int MAX_SIZE = 50_000;

    private final Function<String, Optional<Term>> columns;
    private final Collection<String> names;
    private final TermComparison comparison;
    private int steps;

    private TermCompiler(Function<String, Optional<Term>> columns, Collection<String> names, boolean folded) {
        this.columns = columns;
        this.names = names;
        comparison = new TermComparison(folded);
    }

    /**
     * The term for a filter.
     *
     * @param columns gives the column for a field's name or path
     * @param names the fields to suggest for one that is unknown
     * @param folded false leaves the comparing of text to the database's own rules
     * @throws FilterException naming what a database cannot do
     */
    public static Term compile(
            RowFilter filter, Function<String, Optional<Term>> columns, Collection<String> names, boolean folded) {
        return new TermCompiler(columns, names, folded).condition(filter, true);
    }

    private Term at(RowFilter filter, Supplier<Term> work) {
        int position = filter instanceof Operation operation
                ? operation.position()
                : filter instanceof FieldName field ? field.position() : 1;
        try {
            Term term = ++steps > MAX_SIZE ? null : work.get();
            if (term == null || term.size() > MAX_SIZE) {
                throw new FilterException("the filter is too complex for the database", position);
            }
            return term;
        } catch (FilterException e) {
            throw e;
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            throw new FilterException(String.valueOf(e.getMessage()), position);
        }
    }

    private static boolean isConstant(RowFilter filter) {
        return filter instanceof Operation operation
                ? !operation.operator().isAggregate()
                        && operation.operands().stream().allMatch(TermCompiler::isConstant)
                : !(filter instanceof FieldName);
    }

    private static boolean isCondition(RowFilter filter) {
        return filter instanceof Operation operation && operation.operator().compareTo(Operator.ADD) < 0;
    }

    /** {@code positive} is false under an odd number of NOTs. Unknown never keeps a row, so there it acts as true. */
    private Term condition(RowFilter filter, boolean positive) {
        return at(filter, () -> {
            if (isCondition(filter) && !isConstant(filter)) {
                return test((Operation) filter, positive);
            }
            Term value = value(filter);
            if (value.kind() == Kind.CONSTANT) {
                return (value.value() == null ? !positive : FilterValues.condition(value.value()))
                        ? Term.TRUE
                        : Term.FALSE;
            }
            if (value.type() != Boolean.class) {
                throw new IllegalArgumentException("'" + filter + "' is not true or false");
            }
            return value.is(true);
        });
    }

    private Term test(Operation operation, boolean positive) {
        Operator operator = operation.operator();
        List<RowFilter> operands = operation.operands();
        if (operator == Operator.NOT) {
            return Term.condition(Kind.NOT, condition(operands.get(0), !positive));
        }
        if (operator == Operator.AND || operator == Operator.OR) {
            return Term.of(
                    Kind.valueOf(operator.name()),
                    Boolean.class,
                    operands.stream()
                            .map(operand -> condition(operand, positive))
                            .toList());
        }
        List<Term> values = operands.stream().map(this::value).toList();
        Term first = values.get(0);
        Term unknown = positive ? Term.FALSE : Term.TRUE;
        BiFunction<Kind, Term, Term> compare = (kind, other) ->
                first.isNothing() || other.isNothing() ? unknown : comparison.compare(kind, first, other);
        return switch (operator) {
            case IS_NULL -> first.is(null);
            case BETWEEN ->
                Term.allOf(List.of(
                        compare.apply(Kind.GREATER_OR_EQUAL, values.get(1)),
                        compare.apply(Kind.LESS_OR_EQUAL, values.get(2))));
            case IN -> {
                Term among = in(
                        first,
                        values.stream()
                                .skip(1)
                                .filter(entry -> !entry.isNothing())
                                .map(entry -> compare.apply(Kind.EQUAL, entry))
                                .toList());
                yield positive && among.kind() == Kind.IN && operands.stream().anyMatch(TermCompiler::isStoredText)
                        ? among.then(Kind.STRICTLY)
                        : among;
            }
            case LIKE ->
                first.isNothing() || values.get(1).isNothing() ? unknown : like(first, values.get(1), positive);
            default -> compare.apply(Kind.valueOf(operator.name()), values.get(1));
        };
    }

    private static boolean isStoredText(RowFilter operand) {
        return operand instanceof RowFilter.Constant constant && constant.value() instanceof StoredText;
    }

    private static Term in(Term value, List<Term> tests) {
        if (tests.isEmpty()) {
            return Term.condition(Kind.NOT_EQUAL, value, value);
        }
        return tests.stream()
                        .allMatch(test -> test.kind() == Kind.EQUAL
                                && test.operand(0).equals(tests.get(0).operand(0)))
                ? Term.of(
                        Kind.IN,
                        Boolean.class,
                        Stream.concat(
                                        Stream.of(tests.get(0).operand(0)),
                                        tests.stream().map(test -> test.operand(1)))
                                .toList())
                : Term.anyOf(tests);
    }

    private Term like(Term value, Term pattern, boolean positive) {
        if (pattern.value() instanceof SearchText search) {
            return search(value, search, positive);
        }
        if (!(pattern.kind() == Kind.CONSTANT && pattern.value() instanceof String text)) {
            throw new IllegalArgumentException("in a database, the pattern of LIKE must be constant text");
        }
        if (value.type().isEnum()) {
            LikePattern names = LikePattern.parse(text.toLowerCase(Locale.ROOT));
            return named(value, name -> names.matches(name.toLowerCase(Locale.ROOT)));
        }
        return like(value, LikePattern.parse(text).pieces());
    }

    private Term search(Term value, SearchText search, boolean positive) {
        if (value.type().isEnum()) {
            return named(value, search::isIn);
        }
        // PostgreSQL refuses a NUL, which a search otherwise ignores.
        String typed =
                search.toString().isEmpty() ? search.typed() : search.typed().replace("\0", "");
        String piece = search.isBlank() ? "" : typed.strip();
        Term plainly = like(
                value,
                switch (search.extent()) {
                    case ANYWHERE -> List.of("", piece, "");
                    case START -> List.of(piece, "");
                    case WHOLE -> List.of(piece);
                });
        if (!comparison.folded() || search.toString().isEmpty()) {
            return plainly;
        }
        Term found = Term.condition(Kind.SEARCH, value, Term.constant(search), plainly);
        return positive ? found : Term.anyOf(List.of(found, value.is(null)));
    }

    private static Term named(Term constant, Predicate<String> name) {
        return in(
                constant,
                Arrays.stream(constant.type().getEnumConstants())
                        .filter(each -> name.test(FilterValues.text(each)))
                        .map(constant::is)
                        .toList());
    }

    /** {@code pieces} have any text between them. */
    private Term like(Term value, List<String> pieces) {
        String sql = pieces.stream()
                .map(piece -> piece.replaceAll("[%_" + Term.ESCAPE + "]", Term.ESCAPE + "$0"))
                .collect(Collectors.joining("%"));
        return Term.condition(
                Kind.LIKE, comparison.matchKey(text(value, Operator.LIKE)), comparison.matchKey(Term.constant(sql)));
    }

    private Term value(RowFilter filter) {
        return at(filter, () -> {
            if (filter instanceof FieldName field) {
                return columns.apply(field.name())
                        .orElseThrow(() -> FilterException.unknown("field", field.name(), field.position(), names));
            } else if (isConstant(filter)) {
                Object value = FilterEvaluator.constant(filter);
                return value == null
                        ? Term.nothing(String.class)
                        : Term.constant(FilterValues.isText(value) ? value.toString() : value);
            } else if (isCondition(filter)) {
                return Term.of(
                        Kind.CASE,
                        Boolean.class,
                        List.of(
                                condition(filter, true),
                                Term.constant(true),
                                Term.condition(Kind.NOT, condition(filter, false)),
                                Term.constant(false),
                                Term.nothing(Boolean.class)));
            }
            return function((Operation) filter);
        });
    }

    private Term function(Operation operation) {
        Operator operator = operation.operator();
        if (operator.isAggregate() || operator == Operator.CONVERT || operator == Operator.DATE_TIME_OFFSET) {
            throw new IllegalArgumentException(operator.symbol() + " of a field cannot run in the database");
        }
        List<Term> values = operation.operands().stream()
                .skip(operator == Operator.IIF ? 1 : 0)
                .map(this::value)
                .toList();
        Term first = values.get(0);
        if (operator == Operator.IIF) {
            return choice(Kind.CASE, List.of(condition(operation.operands().get(0), true)), first, values.get(1));
        } else if (operator == Operator.COALESCE) {
            return choice(Kind.COALESCE, List.of(), first, values.get(1));
        } else if (values.stream().anyMatch(Term::isNothing)) {
            return Term.nothing(String.class);
        }
        return switch (operator) {
            case LEN -> Term.of(Kind.LENGTH, Integer.class, List.of(text(first, operator)));
            case TRIM -> text(first, operator).then(Kind.TRIM);
            case SUBSTRING ->
                Term.of(
                        Kind.SUBSTRING,
                        String.class,
                        List.of(text(first, operator), count(values.get(1), 1), count(values.get(2), 0)));
            case ABS -> TermArithmetic.number(first).then(Kind.ABS);
            case NEGATE -> TermArithmetic.apply(Operator.SUBTRACT, Term.constant(0), first);
            default -> TermArithmetic.apply(operator, first, values.get(1));
        };
    }

    /** One of two values, which must then be of one kind. */
    private static Term choice(Kind kind, List<Term> before, Term first, Term second) {
        Term model =
                first.isNothing() || (first.kind() == Kind.CONSTANT && second.kind() != Kind.CONSTANT) ? second : first;
        Term a = TermComparison.suiting(model, first);
        Term b = TermComparison.suiting(model, second);
        Class<?> type = model.isNumber()
                ? TermArithmetic.wider(first.isNothing() ? a : first, second.isNothing() ? b : second)
                : model.type();
        return a.isNothing() && b.isNothing()
                ? a
                : Term.of(
                        kind,
                        type,
                        Stream.concat(before.stream(), Stream.of(a, b)).toList());
    }

    private static Term text(Term term, Operator operator) {
        if (!term.isText()) {
            throw new IllegalArgumentException(
                    operator.symbol() + " takes text, not a " + term.type().getSimpleName() + ",");
        }
        return term;
    }

    private static Term count(Term term, int min) {
        if (term.kind() != Kind.CONSTANT) {
            throw new IllegalArgumentException("in a database, Substring takes a constant start and length");
        }
        // Half the range, so that start and length can be added.
        return Term.constant((int) Math.min(
                Integer.MAX_VALUE / 2, FilterValues.whole(requireNonNull(term.value()), min, Integer.MAX_VALUE)));
    }
}
