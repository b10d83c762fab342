package org.gridwork.core.item;

import java.util.Locale;
import java.util.ResourceBundle;

/** The words that the controls show where an author gives none. */
public final class Captions {
    private final ResourceBundle bundle;

    public Captions(Locale locale) {
        bundle = ResourceBundle.getBundle(Captions.class.getName(), locale);
    }

    public String get(String key) {
        return bundle.getString(key);
    }

    /** A caption with {@code {0}} replaced by a value. */
    public String get(String key, Object value) {
        return get(key).replace("{0}", value.toString());
    }
}
