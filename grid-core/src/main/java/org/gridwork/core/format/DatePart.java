package org.gridwork.core.format;

/**
 * One piece of a date's text, whichever language of patterns described it.
 *
 * @param width how often its letter stood in the pattern
 * @param text that of a literal
 */
record DatePart(DateField field, int width, Style style, String text) {
    enum Style {
        NUMBER,
        NAME,
        /** A name that is the same in every locale. */
        ENGLISH,
        /** The first letter of a name, or the locale's narrow form of it. */
        INITIAL,
        /** Left out where it is zero or unknown. */
        OPTIONAL,
        /** A fraction as a count of milliseconds, so that {@code 5} is 0.005. */
        MILLISECONDS,
        /** An hour from 1 to 24. */
        FROM_ONE
    }

    static DatePart of(DateField field, int width, Style style) {
        return new DatePart(field, width, style, "");
    }

    static DatePart number(DateField field, int width) {
        return of(field, width, Style.NUMBER);
    }

    static DatePart name(DateField field, int width) {
        return of(field, width, Style.NAME);
    }

    static DatePart literal(String text) {
        return new DatePart(DateField.LITERAL, 0, Style.NAME, text);
    }

    boolean isLiteral() {
        return field == DateField.LITERAL;
    }

    /** The nanoseconds that the last digit of a fraction counts. */
    int fractionStep() {
        return (int) Math.pow(10, style == Style.MILLISECONDS ? 6 : 9 - Math.min(width, 9));
    }
}
