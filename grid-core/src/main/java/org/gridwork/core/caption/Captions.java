package org.gridwork.core.caption;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that the controls show where an author gives none. */
public final class Captions {
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    private final ResourceBundle bundle;

    public Captions(Locale locale) {
        bundle = ResourceBundle.getBundle(Captions.class.getName(), locale);
    }

    public String get(String key) {
        return bundle.getString(key);
    }

    /** A caption with {@code {0}}, {@code {1}} and so on replaced by values. */
    public String get(String key, Object... values) {
        return PLACE.matcher(get(key))
                .replaceAll(place -> Matcher.quoteReplacement(values[Integer.parseInt(place.group(1))].toString()));
    }
}
