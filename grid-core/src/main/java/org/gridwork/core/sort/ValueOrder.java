package org.gridwork.core.sort;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.gridwork.core.Internal;
import org.gridwork.core.format.Decimals;
import org.gridwork.core.format.LegacyDates;
import org.jspecify.annotations.Nullable;

/**
 * One total order for field values of any type, with null first. One instance serves one thread.
 *
 * @hidden
 */
@Internal
public final class ValueOrder {
    private final Locale locale;
    private final boolean caseSensitive;
    private @Nullable TextOrder text;

    /** Text follows the locale, and ignores case and trailing spaces. */
    public ValueOrder(Locale locale) {
        this(locale, false);
    }

    public ValueOrder(Locale locale, boolean caseSensitive) {
        this.locale = locale;
        this.caseSensitive = caseSensitive;
    }

    public int compareValues(@Nullable Object a, @Nullable Object b) {
        return compare(keyOf(a), keyOf(b));
    }

    /** An object to hash a value by: it is equal for values of one type that this order cannot tell apart. */
    public @Nullable Object identityOf(@Nullable Object value) {
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        Object key = value instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : keyOf(value);
        return key instanceof TextOrder.Key words ? words.full() : key;
    }

    /** Text as it is matched against a pattern. */
    public String folded(String value) {
        return caseSensitive ? value : value.toLowerCase(locale);
    }

    /** Anything with no order of its own sorts by its text, which is what its cell shows. */
    @Nullable
    Object keyOf(@Nullable Object value) {
        if (value == null || value instanceof Number) {
            return value;
        }
        if (!(value instanceof String)
                && value instanceof Comparable
                && !(value instanceof CharSequence || value instanceof Character || value instanceof UUID)) {
            return LegacyDates.modern(value);
        }
        if (value instanceof UUID) {
            return value.toString(); // UUID.compareTo is signed, so it disagrees with the text
        }
        if (text == null) {
            text = new TextOrder(locale, caseSensitive);
        }
        return text.keyOf(Objects.toString(value.toString(), ""));
    }

    @SuppressWarnings("unchecked") // both are of one Comparable family by then
    static int compare(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        }
        if (a instanceof TextOrder.Key x && b instanceof TextOrder.Key y) {
            return x.compareTo(y);
        }
        if (a instanceof Number x && b instanceof Number y) {
            return compareNumbers(x, y);
        }
        if (a.getClass() != b.getClass() && family(a) != family(b)) {
            return family(a).getName().compareTo(family(b).getName());
        }
        return ((Comparable<Object>) a).compareTo(b);
    }

    /** The topmost class whose instances compare with each other, so subclasses and proxies sort together. */
    private static Class<?> family(Object key) {
        if (key instanceof Number) {
            return Number.class;
        }
        if (key instanceof Enum<?> constant) {
            return constant.getDeclaringClass();
        }
        Class<?> family = key.getClass();
        while (Comparable.class.isAssignableFrom(family.getSuperclass())) {
            family = family.getSuperclass();
        }
        return family;
    }

    private static int compareNumbers(Number a, Number b) {
        if (Decimals.isLong(a) && Decimals.isLong(b)) {
            return Long.compare(a.longValue(), b.longValue());
        }
        if (a instanceof Double x && b instanceof Double y) {
            return Double.compare(x + 0.0, y + 0.0); // adding zero makes -0.0 equal to 0.0
        }
        if (Decimals.isFinite(a) && Decimals.isFinite(b)) {
            return Decimals.of(a).compareTo(Decimals.of(b));
        }
        return Double.compare(Decimals.isFinite(a) ? 0 : a.doubleValue(), Decimals.isFinite(b) ? 0 : b.doubleValue());
    }
}
