package org.gridwork.core.format;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of a hole after its colon. Only a value's type tells whether {@code d} means digits or a date, so each
 * reading is parsed when it is first needed. Both are immutable, so a race only parses twice.
 */
final class ValueFormat {
    private final String text;
    private @Nullable NumberPattern number;
    private @Nullable DatePattern date;

    ValueFormat(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    String apply(Object value, Locale locale) {
        if (value instanceof String string) {
            return string;
        }
        if (value instanceof Number n) {
            return number(n, Culture.of(locale).numbers());
        }
        Moment moment = Moment.of(value);
        if (moment == null) {
            return Objects.toString(value.toString(), "");
        }
        DatePattern pattern = date;
        if (pattern == null) {
            pattern = DatePattern.parse(text);
            date = pattern;
        }
        return pattern.format(moment, Culture.of(locale).dates());
    }

    private String number(Number value, NumberSymbols symbols) {
        NumberPattern pattern = number;
        if (pattern == null) {
            pattern = NumberPattern.parse(text);
            number = pattern;
        }
        if (!Decimals.isFinite(value)) {
            double d = value.doubleValue();
            return Double.isNaN(d) ? symbols.nan() : (d < 0 ? symbols.minus() : "") + symbols.infinity();
        }
        return pattern.format(value, symbols);
    }
}
