package org.gridwork.core.caption;

import java.util.Locale;
import java.util.ResourceBundle;
import org.gridwork.core.memo.Memo;
import org.jspecify.annotations.Nullable;

/** The words that the controls show where an author gives none: in English, German, French and Spanish. */
public final class Captions {
    /** What a key starts with in an application's own bundle. */
    public static final String PREFIX = "org.gridwork.";

    private static final Memo<ResourceBundle> BUNDLES = new Memo<>(Captions::bundleOf);

    private final ResourceBundle bundle;
    private final @Nullable ResourceBundle overrides;

    public Captions(Locale locale) {
        this(locale, null);
    }

    /** Captions that an application's bundle may replace. */
    public Captions(Locale locale, @Nullable ResourceBundle overrides) {
        this.overrides = overrides;
        bundle = BUNDLES.of(locale.toLanguageTag());
    }

    private static ResourceBundle bundleOf(String languageTag) {
        Locale locale = Locale.forLanguageTag(languageTag);
        ResourceBundle found = ResourceBundle.getBundle(Captions.class.getName(), locale);
        // For a language that it lacks, the JDK would give the server's own.
        return found.getLocale().getLanguage().equals(locale.getLanguage())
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
        String caption = get(key);
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < caption.length(); at++) {
            int index = caption.charAt(at) == '{' && caption.startsWith("}", at + 2)
                    ? Character.digit(caption.charAt(at + 1), 10)
                    : -1;
            if (index >= 0 && index < values.length) {
                text.append(values[index]);
                at += 2;
            } else {
                text.append(caption.charAt(at));
            }
        }
        return text.toString();
    }
}
