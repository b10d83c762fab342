package org.gridwork.core.columnfilter;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.format.UnreadableTextException;

/**
 * The values that are ticked in a column's list. Their text has commas between the keys, and {@code ~} with four hex digits for
 * a character that a form or a URL might not bring back. Alone, {@code ~} stands for null, and {@code ~~} for the empty text.
 * Users keep this form in URLs, so it must not change.
 *
 * @param withNull whether null is ticked
 * @param keys one for each other value, the same in any language
 * @hidden
 */
@Internal
public record Ticks(boolean withNull, SortedSet<String> keys) {
    public static final Ticks NONE = of(false, List.of());

    /** The most keys that a filter takes. */
    static final int MAX_KEYS = 1_000;

    private static final String NULL = "~";
    private static final String EMPTY = "~~";
    private static final Pattern UNSAFE =
            Pattern.compile("[,~+\\p{Cc}\\p{Cs}\\u2028\\u2029\\ufffe\\uffff]|^\\p{Z}|\\p{Z}\\z");
    private static final Pattern ESCAPED = Pattern.compile("~(\\p{XDigit}{4})");

    public Ticks {
        keys = Collections.unmodifiableSortedSet(new TreeSet<>(keys));
    }

    static Ticks of(boolean withNull, Collection<String> keys) {
        return new Ticks(withNull, new TreeSet<>(keys));
    }

    /** All that some texts stand for. What is too much is cut to where it still counts as that. */
    public static Ticks read(String... texts) {
        List<String> parts = Arrays.stream(texts)
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .filter(part -> !part.isEmpty())
                .toList();
        return of(
                parts.contains(NULL),
                parts.stream()
                        .filter(part -> !part.equals(NULL))
                        .map(Ticks::unescaped)
                        .map(key -> key.substring(0, Math.min(key.length(), ColumnFilter.MAX_LENGTH + 1)))
                        .distinct()
                        .limit(MAX_KEYS + 1)
                        .toList());
    }

    private static String unescaped(String part) {
        return part.equals(EMPTY)
                ? ""
                : ESCAPED.matcher(part)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(code.group(1)))));
    }

    private static String escaped(String key) {
        return key.isEmpty()
                ? EMPTY
                : UNSAFE.matcher(key)
                        .replaceAll(unsafe ->
                                "~" + HexFormat.of().toHexDigits(unsafe.group().charAt(0)));
    }

    public boolean isEmpty() {
        return !withNull && keys.isEmpty();
    }

    boolean isTooMuch() {
        return keys.size() > MAX_KEYS || keys.stream().anyMatch(key -> key.length() > ColumnFilter.MAX_LENGTH);
    }

    /**
     * Refuses more than a filter takes.
     *
     * @throws UnreadableTextException if the keys are too many or too long
     */
    public void check() {
        if (isTooMuch()) {
            throw new UnreadableTextException("ignoredFilter");
        }
    }

    Ticks and(Ticks more) {
        return of(
                withNull || more.withNull,
                Stream.concat(keys.stream(), more.keys.stream()).toList());
    }

    /** What {@link #read} takes back. */
    public String text() {
        return Stream.concat(
                        withNull ? Stream.of(NULL) : Stream.empty(),
                        keys.stream().map(Ticks::escaped))
                .collect(Collectors.joining(","));
    }
}
