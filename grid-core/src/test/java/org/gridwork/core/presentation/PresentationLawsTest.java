package org.gridwork.core.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.data.FieldTypes;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The three laws, for whole columns: through the filter into a list and into a database, and through the editor. The notations' own
 * tests cover many more formats.
 */
class PresentationLawsTest {
    private static final List<ZoneId> ZONES = Stream.of(
                    "Europe/Berlin", "America/Sao_Paulo", "Australia/Lord_Howe", "UTC")
            .map(ZoneId::of)
            .toList();
    private static final List<String> WORDS = List.of(
            "Straße", "O’Neil", "İzmir", "Åsa", "a  b", "50%", "[x]*", "ｆｕｌｌ", "Ёлка", "東京", "e\u0301", "<1", "1..2",
            "_!");

    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm", Locale.ROOT);
    private static final Kind TEXT = new Kind(
            String.class,
            "VARCHAR(40)",
            r -> WORDS.get(r.nextInt(WORDS.size())) + r.nextInt(9),
            "No. {0}!",
            "{0,12}",
            "{0} / {0}");
    private static final Kind WHOLE =
            new Kind(Integer.class, "INT", r -> r.nextInt() >> r.nextInt(32), "{0:N0}", "{0:D6}", "{0:#,##0,} k");
    private static final Kind DECIMAL = new Kind(
            BigDecimal.class,
            "DECIMAL(18, 4)",
            r -> BigDecimal.valueOf(r.nextInt() >> r.nextInt(32), 4),
            "{0:c}",
            "{0:P1}",
            "{0:#,##0.00;(#,##0.00);nil}");
    private static final Kind MOMENT = new Kind(
            LocalDateTime.class,
            "TIMESTAMP(9)",
            PresentationLawsTest::moment,
            "{0:d}",
            "{0:F}",
            "{0:t}",
            "{0:dd/MM/yy HH:mm}");

    enum Size {
        SMALL,
        EXTRA_LARGE {
            @Override
            public String toString() {
                return "X-large";
            }
        }
    }

    /** {@code sql} is the column's type in a database; empty if it has none. */
    record Kind(
            Class<?> type, String sql, Function<Random, Object> values, List<String> formats, Converters converters) {
        Kind(Class<?> type, String sql, Function<Random, Object> values, String... formats) {
            this(
                    type,
                    sql,
                    values,
                    Stream.concat(Stream.of(""), Arrays.stream(formats)).toList(),
                    Converters.NONE);
        }

        Kind converted(Function<Object, String> text, Function<String, Object> value) {
            return new Kind(type, sql, values, List.of(""), new Converters() {
                @Override
                public Optional<TextConverter> own() {
                    return Optional.of(new TextConverter() {
                        @Override
                        public String text(Object given) {
                            return text.apply(given);
                        }

                        @Override
                        public Object value(String typed) {
                            return value.apply(typed);
                        }
                    });
                }
            });
        }

        @Override
        public String toString() {
            return type.getSimpleName() + (converters.own().isPresent() ? " with a converter" : "");
        }
    }

    private static Instant nearAClockChange(Random random) {
        ZoneOffsetTransition change = ZONES.get(random.nextInt(3))
                .getRules()
                .nextTransition(Instant.ofEpochSecond(random.nextLong(600_000_000L, 1_500_000_000L)));
        return change.getInstant().plusMillis(random.nextLong(-4_000_000, 4_000_000));
    }

    private static LocalDateTime moment(Random random) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(random.nextLong(-1L << 40, 1L << 41)), ZoneOffset.UTC);
    }

    static List<Kind> kinds() {
        return Stream.concat(simpleKinds().stream(), convertedKinds().stream()).toList();
    }

    private static List<Kind> simpleKinds() {
        String[] zoned = {"{0:g}", "{0:O}", "{0:D}"};
        return List.of(
                TEXT,
                WHOLE,
                DECIMAL,
                MOMENT,
                new Kind(Character.class, "", r -> (char) ('A' + r.nextInt(26))),
                new Kind(Boolean.class, "BOOLEAN", Random::nextBoolean),
                new Kind(Size.class, "", r -> Size.values()[r.nextInt(2)], "Size {0}"),
                new Kind(UUID.class, "UUID", r -> new UUID(r.nextLong(), r.nextLong())),
                new Kind(Short.class, "SMALLINT", r -> (short) r.nextInt(Short.MAX_VALUE), "{0:X}"),
                new Kind(Byte.class, "", r -> (byte) r.nextInt()),
                new Kind(Long.class, "BIGINT", Random::nextLong, "{0:E2}"),
                new Kind(BigInteger.class, "", r -> new BigInteger(90, r), "{0:N0}"),
                new Kind(Float.class, "REAL", r -> r.nextFloat() * 1000, "{0:F1}"),
                new Kind(
                        Double.class,
                        "DOUBLE PRECISION",
                        r -> r.nextGaussian() * Math.pow(10, r.nextInt(-9, 18)),
                        "{0:c}",
                        "{0:G3}"),
                new Kind(
                        LocalDate.class,
                        "DATE",
                        r -> moment(r).toLocalDate(),
                        "{0:D}",
                        "{0:Y}",
                        "{0:M}",
                        "{0:dd/MM/yyyy}"),
                new Kind(LocalTime.class, "TIME(9)", r -> moment(r).toLocalTime(), "{0:t}", "{0:hh:mm}"),
                new Kind(YearMonth.class, "", r -> YearMonth.from(moment(r))),
                new Kind(MonthDay.class, "", r -> MonthDay.from(moment(r))),
                new Kind(Year.class, "", r -> Year.from(moment(r))),
                new Kind(
                        OffsetTime.class,
                        "",
                        r -> moment(r).toLocalTime().atOffset(ZoneOffset.ofHours(r.nextInt(-9, 9)))),
                new Kind(Instant.class, "", PresentationLawsTest::nearAClockChange, zoned),
                new Kind(
                        OffsetDateTime.class,
                        "TIMESTAMP(9) WITH TIME ZONE",
                        r -> nearAClockChange(r).atOffset(ZoneOffset.ofHours(5)),
                        zoned),
                new Kind(ZonedDateTime.class, "", r -> nearAClockChange(r).atZone(ZONES.get(1)), zoned),
                new Kind(Date.class, "", r -> Date.from(nearAClockChange(r)), zoned),
                new Kind(
                        GregorianCalendar.class,
                        "",
                        r -> GregorianCalendar.from(nearAClockChange(r).atZone(ZONES.get(0)))),
                new Kind(
                        java.sql.Date.class,
                        "",
                        r -> java.sql.Date.valueOf(moment(r).toLocalDate())),
                new Kind(
                        java.sql.Time.class,
                        "",
                        r -> java.sql.Time.valueOf(moment(r).toLocalTime())),
                new Kind(java.sql.Timestamp.class, "", r -> java.sql.Timestamp.from(nearAClockChange(r))),
                new Kind(Duration.class, "", r -> Duration.ofSeconds(r.nextInt())),
                new Kind(URI.class, "", r -> URI.create("urn:x:" + r.nextInt())));
    }

    private static List<Kind> convertedKinds() {
        return List.of(
                TEXT.converted(value -> "«" + value + "»", typed -> typed.substring(1, typed.length() - 1)),
                WHOLE.converted(
                        value -> Math.floorDiv((Integer) value, 1024) + " kB",
                        typed -> Integer.parseInt(typed.replace(" kB", "")) * 1024),
                DECIMAL.converted(
                        value -> "EUR " + ((BigDecimal) value).setScale(2, RoundingMode.HALF_EVEN),
                        typed -> new BigDecimal(typed.substring(4))),
                MOMENT.converted(
                        value -> MINUTES.format((LocalDateTime) value), typed -> LocalDateTime.parse(typed, MINUTES)));
    }

    private static Presentation presentation(Kind kind, Locale locale, Random random) {
        return new Presentation(new Presentation.Rules(
                FormatString.parse(
                        kind.formats().get(random.nextInt(kind.formats().size()))),
                locale,
                ZONES.get(random.nextInt(ZONES.size())),
                false,
                kind.converters(),
                Optional.empty(),
                List::of));
    }

    private static List<Locale> locales() {
        return Arrays.stream(Locale.getAvailableLocales())
                .sorted(Comparator.comparing(Locale::toLanguageTag))
                .toList();
    }

    private static ColumnFilter filter(Presentation presentation, Class<?> type, SourceKind source) {
        return new ColumnFilter(
                new ShownField("V", FieldPath.of("v"), presentation, ShownField.RowScope.NONE), type, source, "");
    }

    private static int found(RowSource<?> source, RowFilter filter) {
        Query query = Query.all().filteredBy(filter);
        return source.fetch(query).rows(query).size();
    }

    /** A locale's symbols are costly to load, so each locale takes all kinds in turn. */
    @Test
    void inEveryLocaleACellsTextIsFoundAndCanBeTyped() {
        Random random = new Random(13);
        List<Kind> kinds = kinds();
        for (Locale locale : locales()) {
            for (Kind kind : kinds) {
                Presentation presentation = presentation(kind, locale, random);
                Object value = kind.values().apply(random);
                String text = presentation.text(value);
                try {
                    check(kind, presentation, value, text);
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError(kind + " " + value + ", shown as '" + text + "' in " + locale, e);
                }
            }
        }
    }

    private static void check(Kind kind, Presentation presentation, Object value, String text) {
        RowSource<?> row = RowSource.of(List.of(Map.of("v", value)));
        assertThat(found(
                        row,
                        filter(presentation, kind.type(), SourceKind.MEMORY).parse(text)))
                .isOne();
        TypePresentation editor = presentation.of(kind.type());
        if (editor.isEditable()) {
            assertThat(presentation.text(editor.read(text, value))).isEqualTo(text);
            assertThat(editor.read(editor.editorText(value), value)).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDatabaseFindsTheRowOrSaysThatItCannot(Database.Engine engine) {
        Random random = new Random(engine.name().hashCode());
        List<Locale> locales = locales();
        int cannot = 0;
        int asked = 0;
        try (Database database = new Database(engine)) {
            for (Kind kind : kinds()) {
                Optional<String> sql = sqlType(kind, engine);
                if (sql.isEmpty()) {
                    continue;
                }
                String table = "law" + asked;
                database.execute("CREATE TABLE " + table + " (id INT PRIMARY KEY, v " + sql.get() + ")");
                JdbcSource source = JdbcSource.ofTable(database.dataSource(), table);
                Class<?> type = new FieldTypes(source).of(FieldPath.of("v")).orElseThrow();
                for (int id = 0; id < 25; id++, asked++) {
                    Object stored = FieldPath.of("v")
                            .read(source.insert(
                                    Map.of("id", id, "v", kind.values().apply(random))));
                    Presentation presentation = presentation(kind, locales.get(random.nextInt(locales.size())), random);
                    String text = presentation.text(stored);
                    try {
                        RowFilter condition =
                                filter(presentation, type, SourceKind.DATABASE).parse(text);
                        assertThat(found(
                                        source,
                                        condition.and(RowFilter.field("id").is(id))))
                                .as(
                                        "%s %s, shown as '%s' in %s, by %s",
                                        kind, stored, text, presentation.locale(), condition)
                                .isOne();
                    } catch (UnreadableTextException refused) {
                        assertThat(refused.caption()).as("%s %s", kind, text).isEqualTo("filterCannot");
                        cannot++;
                    }
                }
            }
        }
        assertThat(cannot)
                .as("only texts without a year, a century or a half of the day")
                .isLessThan(asked / 5);
    }

    private static Optional<String> sqlType(Kind kind, Database.Engine engine) {
        boolean standard = engine == Database.Engine.H2 || engine == Database.Engine.POSTGRESQL;
        String sql = kind.sql().replace("(9)", "(6)");
        if (!standard) {
            sql = sql.matches("UUID|.* ZONE") ? "" : sql.replace("TIMESTAMP", "DATETIME");
        }
        return Optional.of(engine.isMySql() ? sql.replace("REAL", "FLOAT") : sql)
                .filter(type -> !type.isEmpty());
    }

    @Test
    void aConvertersTextCoversExactlyTheValuesThatShowAsIt() {
        Random random = new Random(1);
        for (Kind kind : kinds().stream()
                .filter(each -> each.converters().own().isPresent() && each.type() != String.class)
                .toList()) {
            Presentation presentation = presentation(kind, Locale.US, random);
            for (int i = 0; i < 200; i++) {
                Object value = kind.values().apply(random);
                String text = presentation.text(value);
                RowFilter condition =
                        filter(presentation, kind.type(), SourceKind.OTHER).parse(text);
                List<Object> near = IntStream.range(-1100, 1100)
                        .mapToObj(step -> neighbour(value, step))
                        .toList();
                assertThat(found(
                                RowSource.of(near.stream()
                                        .map(each -> Map.of("v", each))
                                        .toList()),
                                condition))
                        .as("%s by %s", text, condition)
                        .isEqualTo(near.stream()
                                .filter(each -> presentation.text(each).equals(text))
                                .count());
            }
        }
    }

    private static Object neighbour(Object value, int steps) {
        if (value instanceof BigDecimal number) {
            return number.add(BigDecimal.valueOf(steps, 5));
        }
        return value instanceof Integer number
                ? (Object) (number + steps)
                : ((LocalDateTime) value).plusNanos(steps * 77_000_001L);
    }
}
