package org.gridwork.core.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The letters that a language tells apart although others take them for a base with an accent. They are those that
 * CLDR's collation for it gives a weight of their own, which the JDK's collators know for only some languages.
 *
 * @param groups in lower case, with spaces between them. Each is a letter, and after it those that count as the same.
 */
record Alphabet(String groups) {
    private static final String EVERYWHERE = "й آ ؤ ئ";
    private static final char DOTLESS_I = 'ı';

    private static final Map<String, Alphabet> BY_LANGUAGE = byLanguage("""
        az tr: ç ğ ı ö ş ü
        be: ё ў
        bs hr sl sr: č ć đ š ž
        ceb es fil gl tl: ñ
        cs: č ř š ž
        da: æä øöő å yüű
        dsb: č ć ě ł ń ŕ š ś ž ź
        eo: ĉ ĝ ĥ ĵ ŝ ŭ
        et: š ž õ ä ö ü
        fa: یي کك
        fi: å äæ öø yü nŋ tŧ
        fo kl nb nn no: æäę øöőœ å yüű
        hsb: č ć ě ł ř š ž ź
        hu: öő üű
        ig: ị ṅ ọ ụ
        is: á ð é í ó ú ý æä öø å
        kk ky: ё
        ku: ç êé îí ş ûúù
        lkt: č ǧ ȟ š ž
        lt: č š ž
        lv: ā č ē ģ ī ķ ļ ņ ō ŗ š ū ž
        mk: ѓ ќ
        mt: ċ ġ ħ ż
        nso tn: ê ô š
        pl: ą ć ę ł ń ó ś ź ż
        ro: ă â î șş țţ
        se: á č đð ǧ ǩ ŋńñ š ŧþ ž ǯ øœ æ åȧ äã öőõôǫ yüű
        sk: ä č ô ř š ž
        smn: âà č đ ŋńñ š ž æ ø å ã ä á ö
        sq: ç ë
        sv: å äæę öøőœô yüű
        tk: ç ä ž ň ö ş ü ý
        uk: ґ ї
        vi: ă â đ ê ô ơ ư
        wo: à é ë ñ ó
        yo: ẹ ọ ṣ
        """);

    private static Map<String, Alphabet> byLanguage(String table) {
        Map<String, Alphabet> alphabets = new HashMap<>();
        table.lines().map(line -> line.split(": ", 2)).forEach(line -> {
            for (String language : line[0].split(" ", -1)) {
                alphabets.put(language, new Alphabet(line[1] + " " + EVERYWHERE));
            }
        });
        return Map.copyOf(alphabets);
    }

    static Alphabet of(Locale locale) {
        return BY_LANGUAGE.getOrDefault(locale.getLanguage(), new Alphabet(EVERYWHERE));
    }

    /** Whether I is the capital of ı, and İ that of i. */
    boolean hasDotlessI() {
        return groups.indexOf(DOTLESS_I) >= 0;
    }

    /** The letter that each of these stands for, by its decomposed form. */
    Map<String, Character> letters() {
        Map<String, Character> letters = new HashMap<>();
        for (String group : groups.split(" ", -1)) {
            group.chars()
                    .forEach(letter -> letters.put(
                            Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD), group.charAt(0)));
        }
        return Map.copyOf(letters);
    }
}
