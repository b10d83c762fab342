package org.gridwork.core.export;

import java.util.Locale;
import java.util.Set;

/** The sign at which a locale's Excel parts the cells of a CSV file: the list separator of Windows. */
final class ListSeparator {
    /** Languages and locales for which Windows has a semicolon, though their decimals may have a point. */
    private static final Set<String> SEMICOLON = Set.of(
            ("am ar cy de dz es fil fr ga gd gsw ha haw ig ii it ks ml mn ms mt my nso om ps rm sd si so st sw te ti tn"
                            + " ur wae xh yi yo ne_IN pa_PK ta_LK")
                    .split(" "));

    /** Locales that differ from their language. */
    private static final Set<String> COMMA = Set.of("es_MX", "es_US", "sd_IN");

    private ListSeparator() {}

    static char of(Locale locale, boolean decimalComma) {
        String name = locale.getLanguage() + "_" + locale.getCountry();
        boolean listed =
                SEMICOLON.contains(name) || (SEMICOLON.contains(locale.getLanguage()) && !COMMA.contains(name));
        return decimalComma || listed ? ';' : ',';
    }
}
