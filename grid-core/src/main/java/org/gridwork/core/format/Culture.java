package org.gridwork.core.format;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a locale contributes to formatting, read from the JDK once. */
record Culture(NumberSymbols numbers, DateSymbols dates) {
    /** Locales can come from a request header, so the cache must not grow without end. */
    private static final int MAX_CACHED = 256;

    private static final Map<Locale, Culture> CACHE = new ConcurrentHashMap<>();

    static Culture of(Locale locale) {
        Culture culture = CACHE.get(locale);
        if (culture == null) {
            if (CACHE.size() >= MAX_CACHED) {
                CACHE.clear();
            }
            culture = new Culture(NumberSymbols.of(locale), new DateSymbols(locale));
            CACHE.put(locale, culture);
        }
        return culture;
    }
}
