package org.gridwork.core.paging;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.gridwork.core.format.TypedValues;

/**
 * Reads the number that a user has typed into a pager.
 *
 * @hidden
 */
@Internal
public final class PageNumber {
    private static final int MAX_LENGTH = 40;

    /** Digits of any script, plain or in groups as any locale writes them. */
    private static final Pattern WHOLE =
            Pattern.compile("\\p{Nd}+|\\p{Nd}{1,3}(([.,'\u2019\u066c\\p{Z}])(\\p{Nd}{2,3}\\2)*\\p{Nd}{3})");

    private PageNumber() {}

    /** The index of the page that a text names; empty unless that is one of {@code count} pages. */
    public static OptionalInt indexOf(String typed, int count) {
        // Text that is copied from a right-to-left page has marks of its direction.
        String text = TypedValues.stripped(typed.replaceAll("\\p{Cf}", ""));
        if (text.length() > MAX_LENGTH || !WHOLE.matcher(text).matches()) {
            return OptionalInt.empty();
        }
        long number = text.codePoints()
                .filter(Character::isDigit)
                .mapToLong(digit -> Character.digit(digit, 10))
                .reduce(0, (before, digit) -> Math.min(before * 10 + digit, count + 1L));
        return number >= 1 && number <= count ? OptionalInt.of((int) number - 1) : OptionalInt.empty();
    }
}
