package org.gridwork.core.caption;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that the controls show where an author gives none: in English, German, French and Spanish. */
public final class Captions {
    /** What a key starts with in an application's own bundle. */
    public static final String PREFIX = "org.gridwork.";

    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    private final ResourceBundle bundle;
    private final @Nullable ResourceBundle overrides;

    public Captions(Locale locale) {
        this(locale, null);
    }

    /** Captions that an application's bundle may replace. */
    public Captions(Locale locale, @Nullable ResourceBundle overrides) {
        this.overrides = overrides;
        ResourceBundle found = ResourceBundle.getBundle(Captions.class.getName(), locale);
        // For a language that it lacks, the JDK would give the server's own.
        bundle = found.getLocale().getLanguage().equals(locale.getLanguage())
                ? found
                : ResourceBundle.getBundle(Captions.class.getName(), Locale.ROOT);
    }

    public String get(String key) {
        return overrides != null && overrides.containsKey(PREFIX + key)
                ? overrides.getString(PREFIX + key)
                : bundle.getString(key);
    }

    /** A caption with {@code {0}}, {@code {1}} and so on replaced by values. */
    public String get(String key, Object... values) {
        return PLACE.matcher(get(key)).replaceAll(place -> {
            int index = Integer.parseInt(place.group(1));
            return Matcher.quoteReplacement(index < values.length ? values[index].toString() : place.group());
        });
    }
}
