package org.gridwork.core.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnLayoutTest {
    /** Applications have stored this. */
    private static final String VERSION_1 =
            "1;ordered;price/cost:w120:frozen;name:shown:free;%D0%98%D0%BC%D1%8F+2:hidden;#edit/edit;~ButtonColumn~2;.";

    private static ColumnName name(String key) {
        return new ColumnName(key, "");
    }

    /** A word's last letter is the column, and those before it are its groups. A capital is frozen. */
    private static Arrangement arranged(ColumnLayout layout, String columns) {
        return new Arrangement(
                layout,
                Stream.of(columns.split(" "))
                        .map(word -> new Arrangement.Declared(
                                name(word.substring(word.length() - 1).toLowerCase(Locale.ROOT)),
                                word.substring(0, word.length() - 1)
                                        .chars()
                                        .boxed()
                                        .toList(),
                                Character.isUpperCase(word.charAt(word.length() - 1))))
                        .toList());
    }

    private static String order(ColumnLayout layout, String columns) {
        Arrangement arrangement = arranged(ColumnLayout.parse(layout.text()), columns);
        return arrangement.order().stream()
                .map(name -> arrangement.isFrozen(name) ? name.key().toUpperCase(Locale.ROOT) : name.key())
                .collect(Collectors.joining());
    }

    @Test
    void theFirstVersionOpensWhole() {
        ColumnLayout layout = ColumnLayout.parse(VERSION_1);

        assertThat(layout.ordered()).isTrue();
        assertThat(layout.entries())
                .hasSize(5)
                .startsWith(
                        new ColumnLayout.Entry(new ColumnName("price", "cost"), 120, null, true),
                        new ColumnLayout.Entry(name("name"), 0, false, false),
                        new ColumnLayout.Entry(name("%D0%98%D0%BC%D1%8F+2"), 0, true, null));
        assertThat(layout.text()).isEqualTo(VERSION_1);
    }

    @Test
    void textThatWasCutAnywhereGivesTheDefault() {
        for (int length = 1; length < VERSION_1.length(); length++) {
            assertThat(ColumnLayout.parse(VERSION_1.substring(0, length))).isEqualTo(ColumnLayout.DEFAULT);
            assertThat(ColumnLayout.parse(VERSION_1.substring(length))).isEqualTo(ColumnLayout.DEFAULT);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "{}",
                "2;ordered;a;.",
                "1;ordered;;.",
                "1;ordered;a;a;.",
                "1;ordered;a:w0;.",
                "1;ordered;a:w-5;.",
                "1;ordered;a:w99999999999;.",
                "1;ordered;a:tall;.",
                "1;ordered;<b>;.",
                "1;ordered;a:w٣;."
            })
    void soDoesOtherDamage(String text) {
        assertThat(ColumnLayout.parse(text)).isEqualTo(ColumnLayout.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({
        "a b c, a, c, true, bca",
        "a b c, c, a, false, cab",
        "a 1b 1c d, a, b, true, bcad",
        "a 1b 1c d, b, d, true, adbc",
        "a 1b 1c d, b, c, true, acbd",
        "1a 12b 12c d, c, a, false, bcad",
        "A b c, c, a, false, CAb",
        "A B c, a, c, true, Bca",
    })
    void aMoveKeepsGroupsTogether(String columns, String moved, String target, boolean after, String expected) {
        assertThat(order(arranged(ColumnLayout.DEFAULT, columns).moving(name(moved), name(target), after), columns))
                .isEqualTo(expected);
    }

    @Test
    void frozenColumnsComeFirstAndGoBackToTheirPlace() {
        ColumnLayout frozen = arranged(ColumnLayout.DEFAULT, "a b c").freezing(name("b"), true);

        assertThat(order(frozen, "a b c")).isEqualTo("Bac");
        assertThat(arranged(frozen, "a b c").freezing(name("b"), false).text()).isEmpty();
    }

    @Test
    void aLayoutOutlastsChangesToThePage() {
        ColumnLayout moved = arranged(ColumnLayout.DEFAULT, "a b c").moving(name("c"), name("a"), false);

        assertThat(order(moved, "a x b c")).isEqualTo("caxb");
        assertThat(order(moved, "b c")).isEqualTo("cb");
        assertThat(order(moved, "a 1b 1c")).isEqualTo("cba");
        assertThat(order(arranged(moved, "a x b c").layout().withWidth(name("x"), 90), "a x b c"))
                .isEqualTo("caxb");
        assertThat(order(arranged(moved, "a b").moving(name("a"), name("b"), true), "a b c"))
                .as("one that comes back")
                .isEqualTo("cba");
        assertThat(order(ColumnLayout.DEFAULT.withWidth(name("a"), 90), "b a"))
                .as("a width fixes no order")
                .isEqualTo("ba");
    }

    @Test
    void aRenamedFieldIsFoundByItsId() {
        ColumnName renamed = new ColumnName("amount", "cost");

        assertThat(ColumnLayout.parse(VERSION_1)
                        .following(List.of(renamed))
                        .of(renamed)
                        .width())
                .isEqualTo(120);
        assertThat(ColumnLayout.parse(VERSION_1)
                        .following(List.of(renamed, name("price")))
                        .of(renamed)
                        .width())
                .isZero();
    }

    @Test
    void columnsThatComeAndGoDoNotGrowItWithoutEnd() {
        ColumnLayout layout = ColumnLayout.DEFAULT;
        for (int day = 0; day < 300; day++) {
            layout = layout.withWidth(name("day" + day), 1).prunedTo(List.of(name("day" + day)));
        }

        assertThat(layout.entries())
                .hasSize(101)
                .last()
                .isEqualTo(new ColumnLayout.Entry(name("day299"), ColumnLayout.MIN_WIDTH, null, null));
    }

    @Test
    void anyMovesLoseNoColumnAndPartNoGroup() {
        String columns = "a 1b 12c 12d 1e f 3g 3h";
        Random random = new Random(15);
        ColumnLayout layout = ColumnLayout.DEFAULT;
        for (int move = 0; move < 2_000; move++) {
            layout = arranged(layout, columns)
                    .moving(
                            name(Character.toString('a' + random.nextInt(8))),
                            name(Character.toString('a' + random.nextInt(8))),
                            random.nextBoolean());
            String order = order(layout, columns);

            assertThat(order.chars().sorted())
                    .containsExactlyElementsOf("abcdefgh".chars().boxed().toList());
            assertThat(order)
                    .containsPattern("[bcde]{4}")
                    .containsPattern("[cd]{2}")
                    .containsPattern("[gh]{2}");
        }
    }
}
