package org.gridwork.core.columnfilter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.RowSourceContract;
import org.gridwork.core.format.UnreadableTextException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueListTest {
    public record Row(int id, Object value) {}

    private static RowSource<Row> rows(Stream<?> values) {
        List<?> all = values.toList();
        return RowSource.of(IntStream.range(0, all.size())
                .mapToObj(id -> new Row(id, all.get(id)))
                .toList());
    }

    @Test
    void theTextOfTicksStaysAsBookmarksHaveIt() {
        Ticks ticks = Ticks.of(true, List.of("", "Oslo", "a,b", "A+", "~", " x\n"));
        assertThat(ticks.text()).isEqualTo("~,~~,~0020x~000a,A~002b,Oslo,a~002cb,~007e");
        assertThat(Ticks.read("Oslo", "", "Uji,Oslo").keys()).containsExactly("Oslo", "Uji");
    }

    @Test
    void anyKeysComeBackFromTheirTextAndFromTheSavedState() {
        Random random = new Random(1);
        String alphabet = "~,+0a $\\\r\n\0é\ud83d\ude00";
        for (int i = 0; i < 2_000; i++) {
            Ticks ticks = Ticks.of(
                    random.nextBoolean(),
                    Stream.generate(() -> random.ints(random.nextInt(7), 0, alphabet.length())
                                    .mapToObj(at -> alphabet.substring(at, at + 1))
                                    .collect(Collectors.joining()))
                            .limit(3)
                            .toList());
            FilterTexts texts = new FilterTexts(Map.of("city", "x"), Map.of("city", ticks));
            assertThat(FilterTexts.restore(texts.save())).isEqualTo(texts);
            assertThat(ticks.text()).doesNotContainPattern("\\p{Cc}|\\p{Cs}");
        }
    }

    @Test
    void timesOfOneDayAreOneEntryThatCoversTheDayBeyondTheBoundToo() {
        RowSource<Row> source =
                rows(IntStream.range(0, 1_440).mapToObj(minute -> Instant.EPOCH.plusSeconds(120L * minute)));
        ColumnFilter day = Listings.column(source, "value", "{0:d}");
        assertThat(Listings.list(source, day, "", "").complete()).isFalse();
        Map<String, List<Object>> rows = Listings.rowsByLabel(source, day);
        assertThat(rows).containsOnlyKeys("", "1/1/1970", "1/2/1970");
        assertThat(rows.get("1/2/1970")).hasSize(720);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{0:d}", "{0:g}", "{0:t}", "{0:MMMM}", "{0:MMM yy}", "{0:dd.MM.yy}", "due {0:D}"})
    void anEntryHasTheRowsThatShowItsLabel(String format) {
        Random random = new Random(2);
        List<LocalDateTime> times = Stream.generate(() -> LocalDateTime.of(
                        1930 + 100 * random.nextInt(2),
                        1 + random.nextInt(2),
                        1 + random.nextInt(2),
                        13 * random.nextInt(2),
                        0,
                        30 * random.nextInt(2)))
                .limit(60)
                .toList();
        RowSource<Row> source = rows(times.stream());
        ColumnFilter column = Listings.column(source, "value", format);
        assertThat(Listings.rowsByLabel(source, column))
                .isEqualTo(IntStream.range(0, times.size())
                        .boxed()
                        .collect(Collectors.groupingBy(
                                id -> column.shown().presentation().text(times.get(id)))));
    }

    @Test
    void noEntryIsOfferedThatWouldMissSomeOfItsRows() {
        RowSource<Row> source = rows(LocalDate.EPOCH.datesUntil(LocalDate.of(1975, 1, 1)));
        ValueList weekdays = Listings.list(source, Listings.column(source, "value", "{0:dddd}"), "", "");
        assertThat(Listings.labels(weekdays)).containsExactly("");
        assertThat(weekdays.complete()).isFalse();
    }

    @Test
    void aKeyFromAUrlGetsNoLabelOfARowOutsideTheFilter() {
        RowSource<Row> source = rows(IntStream.range(0, 300).boxed());
        ColumnFilter column = Listings.column(
                source,
                "value",
                Listings.lookup(
                        IntStream.range(0, 300).boxed().collect(Collectors.toMap(id -> id, id -> "name " + id))));
        assertThat(Listings.labels(Listings.list(source, column, "id < 2", "299")))
                .containsExactly("name 0", "name 1", "299");
        assertThat(Listings.list(source, column, "id < 299", "298,299").entries())
                .filteredOn(ValueList.Entry::ticked)
                .extracting(ValueList.Entry::label)
                .containsExactly("name 298", "299");
    }

    @Test
    void tooManyTicksAreRefusedAndNonsenseKeepsNoRow() {
        RowSource<Row> source = rows(Stream.of(1, 2));
        TickFilter filter = new TickFilter(Listings.column(source, "value", ""));
        Ticks many =
                Ticks.read(IntStream.range(0, 5_000).mapToObj(Integer::toString).toArray(String[]::new));
        assertThatThrownBy(() -> filter.condition(many)).isInstanceOf(UnreadableTextException.class);
        assertThat(RowSourceContract.ids(source, Query.all().filteredBy(filter.condition(Ticks.read("x,2")))))
                .containsExactly(1);
    }
}
