package org.gridwork.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFoldingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        en | cafe | Café
        en | café | CAFE
        de | STRASSE | Straße
        de | straße | STRAẞE
        de | muller | Müller
        en | O’Neil | O'Neil
        en | O´Neil | OʼNeil
        en | "a" | «a»
        en | 1-2 | 1–2
        en | -5 | −5
        en | cafe\u0301 | Café
        sv | a\u030a | Å
        en | a b | a \u00a0 b
        en | a\tb | a b
        en | coop | co\u00adop\u200b
        ja | abc12 | ＡＢＣ１２
        ja | ｶﾞｽ | ガス
        en | office | oﬃce
        fr | oeuvre | Œuvre
        en | 123 | ١٢٣
        hi | १२ | 12
        el | οδοσ | ΟΔΌΣ
        el | οδός | ΟΔΟΣΤ
        en | lodz | Łódź
        en | oresund | Øresund
        en | dong | Đồng
        sv | malmö | Malmø
        tr | izmir | İzmir
        tr | ısparta | ISPARTA
        tr | milli | MİLLÎ
        en | diyarbakir | Diyarbakır
        ru | елка | Ёлка
        vi | viêt | Việt
        ar | احمد | أَحْمـد
        he | שלום | שָׁלוֹם
        ko | \u1112\u1161\u11ab | 한글
        en | \u0301 | Café
        en | \u200b | anything
        """)
    void finds(String language, String typed, String text) {
        assertThat(new SearchText(typed, Locale.forLanguageTag(language)).isIn(text))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sv | a | å
        sv | a | a\u030a
        sv | å | a
        da | o | ø
        pl | l | ł
        tr | i | ı
        tr | i | I
        tr | ı | İ
        es | n | ñ
        ru | и | й
        en | и | и\u0306
        hi | कि | की
        hi | कु | क
        th | กิน | กน
        ja | か | が
        ja | ハ | ﾊﾟ
        ko | 하 | 한
        en | = | ≠
        en | a b | ab
        en | \u0301 | cafe
        ar | ـ | احمد
        en | ¨ | a b
        """)
    void doesNotFind(String language, String typed, String text) {
        assertThat(new SearchText(typed, Locale.forLanguageTag(language)).isIn(text))
                .isFalse();
    }

    @Test
    void onlyWhatCannotBeSeenIsBlank() {
        assertThat(Stream.of("", " \t\u00a0", "\u200b\ufeff", "\u0301", "ـ", "a")
                        .map(typed -> new SearchText(typed, Locale.US).isBlank()))
                .containsExactly(true, true, true, false, false, false);
    }

    @Test
    void neitherTheFormOfATextNorFoldingItAgainChangesTheResult() {
        Random random = new Random(1);
        int[] letters = IntStream.concat(
                        "aAeiIİıoOuy \u0301\u0308\u030a\u0307\u0323かｶﾞ한\u11ab𝐀😀"
                                .repeat(400)
                                .codePoints(),
                        IntStream.range(0, 0x3400))
                .toArray();
        for (String language : List.of("en", "sv", "tr", "vi", "pl", "da", "uk")) {
            TextFolding folding = TextFolding.of(Locale.forLanguageTag(language));
            for (int i = 0; i < 10_000; i++) {
                String text = random.ints(random.nextInt(6), 0, letters.length)
                        .mapToObj(index -> Character.toString(letters[index]))
                        .collect(Collectors.joining());
                String folded = folding.fold(text);
                assertThat(Stream.of(
                                        folded,
                                        Normalizer.normalize(text, Normalizer.Form.NFD),
                                        Normalizer.normalize(text, Normalizer.Form.NFC))
                                .map(folding::fold))
                        .as(
                                "%s in %s",
                                text.codePoints().mapToObj(Integer::toHexString).toList(), language)
                        .containsOnly(folded);
                assertThat(folded).doesNotContain("  ").isEqualTo(folded.strip());
            }
        }
    }

    /** Letters where the search differs on purpose. It finds a foreign ı by i, and keeps й apart in every language. */
    private static final String OTHERWISE = "ıйŀŉĸº";

    /** Their collation moves these for the sake of order alone. */
    private static final Map<String, String> ORDERED_ONLY = Map.of("fy", "yýÿŷ", "lt", "yýÿŷ", "haw", "ø");

    @Test
    void lettersAreTheSameWhereIcuGivesThemOneWeight() {
        List<String> letters = Stream.of(
                        IntStream.rangeClosed('a', 0x17e),
                        "ơưșțǧǩȟẹịọụṅṣ".chars(),
                        IntStream.rangeClosed('ά', 'ώ'),
                        IntStream.rangeClosed('а', 'џ'),
                        "ґ".chars())
                .flatMap(IntStream::boxed)
                .filter(letter -> Character.isLowerCase(letter) && OTHERWISE.indexOf(letter) < 0)
                .map(Character::toString)
                .toList();
        Set<String> languages = Arrays.stream(Locale.getAvailableLocales())
                .map(Locale::getLanguage)
                .collect(Collectors.toSet());
        List<String> differences = new ArrayList<>();
        for (String language : languages) {
            Collator icu = Collator.getInstance(new ULocale(language.equals("sr") ? "sr_Latn" : language));
            icu.setStrength(Collator.PRIMARY);
            TextFolding folding = TextFolding.of(Locale.forLanguageTag(language));
            Map<Object, String> byWeight = new HashMap<>();
            Map<Object, String> byFolding = new HashMap<>();
            for (String letter : letters) {
                if (!ORDERED_ONLY.getOrDefault(language, "").contains(letter)) {
                    String theirs = byWeight.computeIfAbsent(icu.getCollationKey(letter), key -> letter);
                    String ours = byFolding.computeIfAbsent(folding.fold(letter), key -> letter);
                    if (!ours.equals(theirs)) {
                        differences.add(language + ": " + letter + " is " + theirs + ", not " + ours);
                    }
                }
            }
        }
        assertThat(String.join("; ", differences)).isEmpty();
    }
}
