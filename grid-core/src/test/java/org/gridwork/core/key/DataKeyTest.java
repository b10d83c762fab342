package org.gridwork.core.key;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DataKeyTest {
    record Line(long order, String code) {}

    record Nested(Line line, DayOfWeek day) {}

    static List<Object> keys() {
        return List.of(
                7,
                -7L,
                new BigDecimal("1.5"),
                "a,b(#\\",
                "",
                UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
                LocalDate.of(2020, 1, 2),
                LocalDateTime.of(2020, 1, 2, 3, 4),
                Instant.EPOCH,
                new Date(5),
                java.sql.Date.valueOf("2020-01-02"),
                Timestamp.valueOf("2020-01-02 03:04:05.000000006"),
                Month.MAY,
                true,
                new Line(1, "x,y"),
                new Nested(new Line(1, ")"), DayOfWeek.MONDAY));
    }

    @ParameterizedTest
    @MethodSource("keys")
    void aKeyComesBackFromItsText(Object value) {
        DataKey key = DataKey.of(value);
        assertThat(DataKey.ofText(key.text()).as(value.getClass())).isEqualTo(value);
        assertThat(SavedKey.restore(SavedKey.save(key), getClass().getClassLoader())
                        .value())
                .isEqualTo(value);
    }

    @Test
    void theTextOfKeysIsFixed() {
        assertThat(DataKey.of(List.of(5.50, "a,b", Month.MAY, new Line(1, "#"), new Date(0), new byte[] {1, -1}))
                        .text())
                .isEqualTo("5.5,a\\,b,MAY,(1,\\#),1970-01-01T00:00:00Z,01ff");
    }

    @Test
    void theTypeOfANumberDoesNotMatter() {
        assertThat(Stream.of(500, 500L, 500.0, new BigDecimal("500.00"), "500")
                        .map(DataKey::of)
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aCompositeKeyEqualsARecordOfItsParts() {
        DataKey key = KeyFields.parse("order, code").keyOf(new Line(3, "x"));
        assertThat(key).isEqualTo(DataKey.of(new Line(3, "x")));
        assertThat(key.value()).isEqualTo(List.of(3L, "x"));
        assertThat(SavedKey.restore(SavedKey.save(key), getClass().getClassLoader())
                        .value())
                .isEqualTo(List.of(3L, "x"));
        assertThat(key.parts().get(0).as(int.class)).isEqualTo(3);
    }

    @Test
    void aKeyWhoseTypeIsGoneStillIdentifiesItsRow() {
        assertThat(SavedKey.restore("com.example.Gone|7", getClass().getClassLoader()))
                .isEqualTo(DataKey.of(7));
    }

    @Test
    void refusesWhatHasNoStableText() {
        assertThatThrownBy(() -> DataKey.of(new Object())).hasMessageContainingAll("java.lang.Object", "Valid types");
        assertThatThrownBy(() -> DataKey.of(new Line(1, null))).hasMessageContaining("is null");
        assertThatThrownBy(() -> DataKey.of("x").as(Long.class))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("not a Long");
    }

    @Test
    void aPositionIsNoKey() {
        assertThat(DataKey.atPosition(1)).isNotIn(DataKey.of(1), DataKey.of("#1"));
        assertThat(DataKey.atPosition(1).token()).isNotEqualTo(DataKey.of(1).token());
        assertThat(DataKey.of("#1").isPosition()).isFalse();
    }

    @Property(seed = "5")
    void differentKeysHaveDifferentTextsAndTokens(@ForAll("composites") Set<List<String>> values) {
        List<DataKey> keys = values.stream().map(DataKey::of).toList();
        assertThat(keys).doesNotHaveDuplicates();
        assertThat(keys.stream().map(DataKey::token))
                .doesNotHaveDuplicates()
                .allMatch(token -> token.matches("[1-9][0-9]*"));
    }

    @Provide
    Arbitrary<Set<List<String>>> composites() {
        return Arbitraries.strings()
                .withChars("01,\\(#")
                .ofMaxLength(3)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .set()
                .ofMaxSize(40);
    }
}
