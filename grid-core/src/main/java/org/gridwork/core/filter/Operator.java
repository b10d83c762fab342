package org.gridwork.core.filter;

/** The operators and functions of a filter. */
public enum Operator {
    OR("OR", 2, Integer.MAX_VALUE),
    AND("AND", 2, Integer.MAX_VALUE),
    NOT("NOT", 1, 1),
    IS_NULL("IS NULL", 1, 1),
    /** The first operand is among the others, which are constants. */
    IN("IN", 2, Integer.MAX_VALUE),
    LIKE("LIKE", 2, 2),
    BETWEEN("BETWEEN", 3, 3),
    EQUAL("=", 2, 2),
    NOT_EQUAL("<>", 2, 2),
    LESS("<", 2, 2),
    LESS_OR_EQUAL("<=", 2, 2),
    GREATER(">", 2, 2),
    GREATER_OR_EQUAL(">=", 2, 2),
    ADD("+", 2, 2),
    SUBTRACT("-", 2, 2),
    MULTIPLY("*", 2, 2),
    DIVIDE("/", 2, 2),
    MODULO("%", 2, 2),
    NEGATE("-", 1, 1),
    LEN("Len", 1, 1),
    TRIM("Trim", 1, 1),
    SUBSTRING("Substring", 3, 3),
    /** The function {@code IsNull(a, b)}. */
    COALESCE("IsNull", 2, 2),
    IIF("IIf", 3, 3),
    CONVERT("Convert", 2, 2),
    ABS("Abs", 1, 1),
    DATE_TIME_OFFSET("DateTimeOffset", 3, 3),
    SUM("Sum", 1, 1),
    AVG("Avg", 1, 1),
    MIN("Min", 1, 1),
    MAX("Max", 1, 1),
    COUNT("Count", 1, 1),
    ST_DEV("StDev", 1, 1),
    VAR("Var", 1, 1);

    private final String symbol;
    private final int min;
    private final int max;

    Operator(String symbol, int min, int max) {
        this.symbol = symbol;
        this.min = min;
        this.max = max;
    }

    /** As a filter's text writes it. */
    public String symbol() {
        return symbol;
    }

    public boolean isFunction() {
        return compareTo(LEN) >= 0;
    }

    /** Whether it is computed from one field of all rows. */
    public boolean isAggregate() {
        return compareTo(SUM) >= 0;
    }

    /** Whether its result can be true or false. */
    boolean mayBeCondition() {
        return compareTo(ADD) < 0 || this == COALESCE || this == IIF || this == CONVERT || this == MIN || this == MAX;
    }

    void checkOperands(int count, int position) {
        if (count < min || count > max) {
            throw new FilterException(
                    symbol + " takes " + (min < max ? "at least " : "") + min + (min == 1 ? " value" : " values")
                            + ", not " + count + ",",
                    position);
        }
    }
}
