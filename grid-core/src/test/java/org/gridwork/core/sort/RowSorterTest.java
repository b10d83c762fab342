package org.gridwork.core.sort;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.text.Collator;
import java.time.Month;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSorterTest {
    record Row(int id, Object value) {}

    private static List<Object> sorted(String locale, Object... values) {
        return RowSorter.sorted(Arrays.asList(values), SortExpression.by("!"), Locale.forLanguageTag(locale));
    }

    @Test
    void nullsComeFirstAndTiesKeepTheirOrderInBothDirections() {
        List<Row> rows =
                List.of(new Row(1, "b"), new Row(2, null), new Row(3, "B "), new Row(4, "a"), new Row(5, null));
        assertThat(RowSorter.sorted(rows, SortExpression.parse("value"), Locale.US))
                .extracting(Row::id)
                .containsExactly(2, 5, 4, 1, 3);
        assertThat(RowSorter.sorted(rows, SortExpression.parse("value DESC"), Locale.US))
                .extracting(Row::id)
                .containsExactly(1, 3, 4, 2, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "nb", "nb-NO", "nn-NO", "da"})
    void theNordicLettersComeLast(String locale) {
        assertThat(sorted(locale, "Ålesund", "Zurich", "Ørsta", "Bergen", "Ærø"))
                .containsExactly("Bergen", "Zurich", "Ærø", "Ørsta", "Ålesund");
    }

    @Test
    void inEnglishTheyStandWithTheirBaseLetters() {
        assertThat(sorted("en-US", "Zurich", "Ørsta", "Łódź", "Bergen", "Ålesund"))
                .containsExactly("Ålesund", "Bergen", "Łódź", "Ørsta", "Zurich");
    }

    @Test
    void spacesAndHyphensCount() {
        assertThat(sorted("en-US", "Lamb", "La maison", "La-Z", "La"))
                .containsExactly("La", "La maison", "La-Z", "Lamb");
    }

    @Test
    void caseIsIgnoredInOtherScriptsToo() {
        assertThat(sorted("en-US", "Я", "б", "А")).containsExactly("А", "б", "Я");
    }

    @Test
    void numbersOfMixedTypesSortByValue() {
        assertThat(sorted(
                        "en",
                        10,
                        2.5,
                        Double.NaN,
                        new BigDecimal("9.9"),
                        Long.MAX_VALUE,
                        Long.MAX_VALUE - 1,
                        Float.NEGATIVE_INFINITY))
                .containsExactly(
                        Float.NEGATIVE_INFINITY,
                        2.5,
                        new BigDecimal("9.9"),
                        10,
                        Long.MAX_VALUE - 1,
                        Long.MAX_VALUE,
                        Double.NaN);
    }

    @Test
    void enumsSortAsDeclaredAndValuesWithNoOrderByTheirText() {
        assertThat(sorted("en", Month.APRIL, Month.JANUARY)).containsExactly(Month.JANUARY, Month.APRIL);
        assertThat(sorted("en", List.of("b"), List.of("a"))).containsExactly(List.of("a"), List.of("b"));
        assertThat(sorted("en", new Timestamp(2), new Date(1))).containsExactly(new Date(1), new Timestamp(2));
    }

    @Test
    void valuesOfUnrelatedTypesSortInGroups() {
        assertThat(sorted("en", "b", 2, true, "a", 1))
                .containsSubsequence("a", "b")
                .containsSubsequence(1, 2)
                .hasSize(5);
    }

    @Test
    void everyLocaleOfTheJdkSorts() {
        for (Locale locale : Collator.getAvailableLocales()) {
            assertThat(RowSorter.sorted(List.of("ab", "a c"), SortExpression.by("!"), locale))
                    .as("%s", locale)
                    .containsExactly("a c", "ab");
        }
    }

    @Property(seed = "4", tries = 1000)
    void latinTextSortsAsIcuSortsIt(@ForAll("words") List<String> words) {
        com.ibm.icu.text.Collator icu = com.ibm.icu.text.Collator.getInstance(ULocale.US);
        icu.setStrength(com.ibm.icu.text.Collator.PRIMARY);
        assertThat(RowSorter.sorted(words, SortExpression.by("!"), Locale.US)).isSortedAccordingTo(icu::compare);
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.strings()
                .withChars("aAbsSzo19 -_.,'&()/@+éäÅøçñßő")
                .ofMaxLength(4)
                .map(String::stripTrailing)
                .list()
                .ofMaxSize(12);
    }
}
