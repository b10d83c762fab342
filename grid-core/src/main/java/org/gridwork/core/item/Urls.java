package org.gridwork.core.item;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.gridwork.core.text.PageCharacters;

/**
 * Decides which URLs may be linked.
 *
 * @hidden
 */
@Internal
public final class Urls {
    private static final Pattern SCHEME = Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]*+):");

    /** What browsers drop. */
    private static final Pattern BLANK = Pattern.compile("\\s");

    private static final Pattern ENDS_CSS_URL = Pattern.compile("[\\x00-\\x20\\x7f\"'()\\\\]");
    private static final Set<String> SCRIPTED = Set.of("javascript", "vbscript", "data", "blob");
    private static final Set<String> ORDINARY = Set.of("", "http", "https", "ftp", "mailto", "tel", "sms");

    private Urls() {}

    /** Whether following the URL could run a script in the page's origin. */
    public static boolean runsScript(String url) {
        return SCRIPTED.contains(scheme(url));
    }

    /** Whether a URL is relative or has an everyday scheme. One that comes whole from data must be. */
    public static boolean isOrdinary(String url) {
        return ORDINARY.contains(scheme(url));
    }

    /** Percent-encodes a value, so that it stays one path segment or one parameter. */
    public static String encode(String value) {
        return URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }

    /** Percent-encodes whatever could end a CSS {@code url(...)}. */
    public static String forCss(String url) {
        return ENDS_CSS_URL
                .matcher(url)
                .replaceAll(match -> String.format("%%%02X", (int) match.group().charAt(0)));
    }

    private static String scheme(String url) {
        Matcher scheme = SCHEME.matcher(BLANK.matcher(PageCharacters.kept(url)).replaceAll(""));
        return scheme.lookingAt() ? scheme.group(1).toLowerCase(Locale.ROOT) : "";
    }
}
