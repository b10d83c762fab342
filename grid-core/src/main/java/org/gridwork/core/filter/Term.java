package org.gridwork.core.filter;

import java.util.ArrayList;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/**
 * A condition or value that a database can compute as it stands: every type fits, and every rule of the filter language
 * is spelt out. The JDBC and JPA sources each translate these few kinds, and know nothing else of filters.
 *
 * @param value a column's name, or a constant
 * @param size the number of terms in this one, up to {@link Integer#MAX_VALUE}
 * @hidden
 */
@Internal
public record Term(Kind kind, Class<?> type, @Nullable Object value, List<Term> operands, int size) {
    /** The escape character in the pattern of a {@link Kind#LIKE}. */
    public static final char ESCAPE = '!';

    public static final Term TRUE = condition(Kind.AND);
    public static final Term FALSE = condition(Kind.OR);

    /** What a term does with its operands. */
    public enum Kind {
        COLUMN,
        CONSTANT,
        AND,
        OR,
        NOT,
        IS_NULL,
        IN,
        LIKE,
        /** A text, the constant {@code SearchText} to look for in it, and the {@link #LIKE} that comes nearest. */
        SEARCH,
        /** An {@link #IN} of texts that must tell accents apart. It stands under no {@link #NOT}. */
        STRICTLY,
        /** A condition in one engine's own SQL, which is the first operand. Each {@code ?} in it is one of the others. */
        SQL,
        EQUAL,
        NOT_EQUAL,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        MODULO,
        ABS,
        CONCAT,
        LENGTH,
        TRIM,
        SUBSTRING,
        COALESCE,
        /** Pairs of a condition and a value, and last the value for when none holds. */
        CASE,
        /** Text in lower case, without trailing spaces. */
        FOLD,
        /** Text that equals only the same characters, whatever its collation says. */
        EXACT,
        /** A number as a decimal that is too wide to overflow. */
        AS_DECIMAL,
        AS_DOUBLE
    }

    public static Term column(String name, Class<?> type) {
        return new Term(Kind.COLUMN, TypedValues.boxed(type), name, List.of(), 1);
    }

    public static Term constant(Object value) {
        return new Term(
                Kind.CONSTANT,
                value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass(),
                value,
                List.of(),
                1);
    }

    static Term nothing(Class<?> type) {
        return new Term(Kind.CONSTANT, type, null, List.of(), 1);
    }

    public static Term of(Kind kind, Class<?> type, List<Term> operands) {
        long size = 1 + operands.stream().mapToLong(Term::size).sum();
        return new Term(kind, type, null, List.copyOf(operands), (int) Math.min(Integer.MAX_VALUE, size));
    }

    public static Term condition(Kind kind, Term... operands) {
        return of(kind, Boolean.class, List.of(operands));
    }

    public static Term sql(String condition, List<Term> operands) {
        List<Term> all = new ArrayList<>(List.of(constant(condition)));
        all.addAll(operands);
        return of(Kind.SQL, Boolean.class, all);
    }

    public static Term allOf(List<Term> conditions) {
        List<Term> left =
                conditions.stream().filter(condition -> !condition.equals(TRUE)).toList();
        return left.size() == 1 ? left.get(0) : of(Kind.AND, Boolean.class, left);
    }

    public static Term anyOf(List<Term> conditions) {
        return conditions.size() == 1 ? conditions.get(0) : of(Kind.OR, Boolean.class, conditions);
    }

    /** This as the only operand of something that keeps its type. */
    public Term then(Kind next) {
        return of(next, type, List.of(this));
    }

    /** The condition that this is a value, or is null if that is. */
    public Term is(@Nullable Object other) {
        return other == null ? condition(Kind.IS_NULL, this) : condition(Kind.EQUAL, this, constant(other));
    }

    /** What to order by, so that enums come as they are declared and, if {@code folded}, text ignores case. */
    @SuppressWarnings("EnumOrdinal") // it is what orders enums in memory
    public Term sortKey(boolean folded) {
        if (!type.isEnum()) {
            return folded && isText() ? then(Kind.FOLD) : this;
        }
        if (value instanceof Enum<?> constant) {
            return constant(constant.ordinal());
        }
        List<Term> cases = new ArrayList<>();
        for (Object each : type.getEnumConstants()) {
            cases.addAll(List.of(is(each), constant(((Enum<?>) each).ordinal())));
        }
        cases.add(nothing(Integer.class));
        return of(Kind.CASE, Integer.class, cases);
    }

    public Term operand(int index) {
        return operands.get(index);
    }

    public boolean isText() {
        return type == String.class || type == Character.class;
    }

    boolean isNumber() {
        return Number.class.isAssignableFrom(type);
    }

    boolean isNothing() {
        return kind == Kind.CONSTANT && value == null;
    }
}
