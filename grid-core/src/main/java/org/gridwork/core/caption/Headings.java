package org.gridwork.core.caption;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.memo.Memo;

/**
 * Makes a column's heading from its field's name.
 *
 * @hidden
 */
@Internal
public final class Headings {
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[\\s_.]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private static final Memo<String> KNOWN = new Memo<>(Headings::make);

    private Headings() {}

    /** {@code shipName} and {@code SHIP_NAME} give "Ship name"; {@code orderID} gives "Order ID". */
    public static String of(String field) {
        return KNOWN.of(field);
    }

    private static String make(String field) {
        boolean allCapitals = isCapitals(field);
        String heading = BETWEEN_WORDS
                .splitAsStream(field)
                .filter(word -> !word.isEmpty())
                .map(word ->
                        !allCapitals && word.length() > 1 && isCapitals(word) ? word : word.toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
        return heading.isEmpty() ? field : Character.toTitleCase(heading.charAt(0)) + heading.substring(1);
    }

    private static boolean isCapitals(String text) {
        return text.chars().noneMatch(Character::isLowerCase);
    }
}
