package org.gridwork.core.format;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names of money that may be typed beside a column's numbers. */
final class CurrencySigns {
    /** The sign of a cent or a mill would change the amount. */
    static final Pattern SIGN = Pattern.compile("[\\p{Sc}&&[^\u00a2\uffe0\u20a5\u20b0]]");

    private static final Pattern NAME = Pattern.compile("\\p{L}*+\\p{Sc}|\\p{L}++");
    private static final Pattern ANY_SIGN = Pattern.compile("\\p{Sc}");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());

    /** The column's currency, first as it is shown; empty if it has none. */
    private final List<String> own = new ArrayList<>();

    private final List<String> local;

    CurrencySigns(NumberLayout layout, Locale locale) {
        local = Culture.of(locale).numbers().currencyNames();
        own.addAll(layout.currency());
        if (own.isEmpty()) {
            NAME.matcher(String.join(" ", layout.positive().words()))
                    .results()
                    .map(found -> found.group())
                    .filter(word -> ANY_SIGN.matcher(word).find() || CODES.contains(word) || isLocalWord(word))
                    .forEach(own::add);
        }
        for (String name : List.copyOf(own)) {
            if (CODES.contains(name)) {
                own.add(Currency.getInstance(name).getSymbol(locale));
                own.add(Currency.getInstance(name).getSymbol(Locale.US));
            }
        }
        own.addAll(signsIn(String.join(" ", own)).toList());
    }

    /** A single letter, such as the K of the kyat, more often stands for something else. */
    private boolean isLocalWord(String word) {
        return word.length() > 1 && local.contains(word);
    }

    /** The names that may stand in a text, in plain spelling. A column with no currency takes any sign. */
    List<String> allowedIn(String text) {
        return (own.isEmpty() ? Stream.concat(local.stream().limit(1), signsIn(text)) : own.stream())
                .map(NumberText::plain)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Refuses what is left of a text without the allowed names, if it names other money than the column's. */
    void refuseOtherIn(String rest) {
        boolean money = NAME.matcher(rest)
                .results()
                .map(found -> found.group())
                .anyMatch(word -> ANY_SIGN.matcher(word).find()
                        || CODES.contains(word.toUpperCase(Locale.ROOT))
                        || local.stream().map(NumberText::plain).anyMatch(word::equals));
        if (money && !own.isEmpty()) {
            throw new UnreadableTextException("wrongCurrency", own.get(0));
        }
    }

    private static Stream<String> signsIn(String text) {
        return SIGN.matcher(text).results().map(found -> found.group());
    }
}
