package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.ValueHolder;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.DateTimeConverter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.format.Coverage;
import org.gridwork.core.format.DateNotation;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.faces.converters.DateConverters;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Visit;
import org.gridwork.samples.testing.WebRoot;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code f:convertDateTime} as a notation, inside a real request. */
class DateConvertersTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 4);
    private static final List<String> STYLES = List.of("short", "medium", "long", "full");
    private static final List<String> DATE_PATTERNS = List.of(
            "dd/MM/yyyy",
            "yyMMdd",
            "EEE, d MMM ''yy",
            "MMMM yyyy",
            "GGGG yyyy-MM-dd",
            "YYYY-MM-dd",
            "YYYY-'W'ww",
            "yyyy DDD");
    private static final List<String> TIME_PATTERNS = List.of("HH:mm:ss.SSS", "h 'o''clock' a", "kk:mm", "K:mm");
    private static final List<String> ZONE_PATTERNS =
            List.of("yyyy-MM-dd HH:mm z", "d.M.yyyy HH:mm:ss XXX", "yyyyMMddHHmmZ");
    private static final List<String> ZONES =
            List.of("UTC", "Europe/Berlin", "America/Sao_Paulo", "Australia/Lord_Howe", "Asia/Kathmandu");
    private static final Map<String, Function<ZonedDateTime, Object>> TYPES = new TreeMap<>(Map.of(
            "date", moment -> Date.from(moment.toInstant()),
            "time", moment -> Date.from(moment.toInstant()),
            "both", moment -> Date.from(moment.toInstant()),
            "localDate", ZonedDateTime::toLocalDate,
            "localTime", ZonedDateTime::toLocalTime,
            "localDateTime", ZonedDateTime::toLocalDateTime,
            "offsetTime", moment -> moment.toOffsetDateTime().toOffsetTime(),
            "offsetDateTime", moment -> moment.toInstant().atOffset(ZoneOffset.ofHours(-7)),
            "zonedDateTime", moment -> moment.withZoneSameInstant(ZoneId.of("Asia/Tokyo"))));

    /** What a page runs while it is rendered. */
    public record Probe(Consumer<UIComponent> task) {
        public String run(UIComponent component) {
            task.accept(component);
            return "";
        }
    }

    private static String page(String attributes) {
        return "<h:outputText value='#{probe.run(component)}'><f:convertDateTime " + attributes + "/></h:outputText>";
    }

    private static DateNotation notation(DateTimeConverter converter, UIComponent component, @Nullable String zone) {
        return DateConverters.notationOf(
                converter, FacesContext.getCurrentInstance(), component, zone == null ? null : ZoneId.of(zone));
    }

    private static Probe probe(@Nullable String zone, Consumer<DateNotation> use) {
        return new Probe(component ->
                use.accept(notation((DateTimeConverter) ((ValueHolder) component).getConverter(), component, zone)));
    }

    private static void run(String attributes, Probe probe) {
        TestApplication.SERVER_STATE.server().publish("probe", probe);
        Visit.open(TestApplication.SERVER_STATE.page("en_US", page(attributes)));
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    private static DateTimeConverter converter(Locale locale, Random random) {
        DateTimeConverter converter = new DateTimeConverter();
        String type = any(List.copyOf(TYPES.keySet()), random);
        converter.setType(type);
        converter.setLocale(locale);
        converter.setDateStyle(any(STYLES, random));
        // The longer styles name a zone, which a local time has not.
        converter.setTimeStyle(any(type.startsWith("local") ? STYLES.subList(0, 2) : STYLES, random));
        if (random.nextInt(3) == 0) {
            List<List<String>> patterns = switch (type) {
                case "localDate" -> List.of(DATE_PATTERNS, List.of("QQQ yyyy"));
                case "localTime", "offsetTime" -> List.of(TIME_PATTERNS, List.of("h:mm B"));
                case "localDateTime" -> List.of(DATE_PATTERNS, TIME_PATTERNS);
                case "zonedDateTime" -> List.of(ZONE_PATTERNS, List.of("yyyy-MM-dd HH:mm VV", "d MMM yyyy HH:mm O"));
                default -> List.of(DATE_PATTERNS, TIME_PATTERNS, ZONE_PATTERNS);
            };
            converter.setPattern(any(any(patterns, random), random));
        }
        return converter;
    }

    @SuppressWarnings("unchecked")
    private static boolean covers(Coverage coverage, Object value) {
        Object bound = value instanceof Date date
                ? date.toInstant()
                : value instanceof OffsetDateTime || value instanceof ZonedDateTime
                        ? Instant.from((TemporalAccessor) value)
                        : value;
        Comparable<Object> comparable = (Comparable<Object>) bound;
        return coverage.spans().stream()
                .anyMatch(span -> comparable.compareTo(span.low()) >= 0
                        && comparable.compareTo(span.high()) < (span.withHigh() ? 1 : 0));
    }

    /** Empty if all hold. */
    private static String brokenLaw(DateNotation notation, Object value) {
        String text = notation.text(value);
        try {
            Coverage coverage = notation.coverage(text, value.getClass());
            if (coverage.complete() && !covers(coverage, value)) {
                return "the filter misses it";
            } else if (!notation.text(notation.read(text, value.getClass(), null))
                    .equals(text)) {
                return "it is read as another";
            }
            return notation.read(notation.editorText(value), value.getClass(), value)
                            .equals(value)
                    ? ""
                    : "saving changes it";
        } catch (UnreadableTextException refused) {
            return refused.caption();
        }
    }

    @Test
    void whatACellShowsIsFoundAndReadInEveryLocale() {
        Random random = new Random(13);
        List<Locale> locales = Stream.concat(
                        Stream.of(Locale.getAvailableLocales()).sorted(Comparator.comparing(Locale::toString)),
                        // These have their own calendars or digits.
                        Stream.of("th-TH", "th-TH-u-nu-thai", "ja-JP-u-ca-japanese", "ar-EG", "zh-TW")
                                .flatMap(tag -> Stream.generate(() -> Locale.forLanguageTag(tag))
                                        .limit(25)))
                .toList();
        List<String> broken = new ArrayList<>();
        run(
                "",
                new Probe(component ->
                        locales.forEach(locale -> IntStream.range(0, ROUNDS).forEach(round -> {
                            DateTimeConverter converter = converter(locale, random);
                            ZoneId zone = ZoneId.of(any(ZONES, random));
                            Instant some = Instant.ofEpochSecond(
                                    random.nextLong(-1_000_000_000L, 3_000_000_000L), random.nextInt(1_000_000_000));
                            ZoneOffsetTransition change = zone.getRules().nextTransition(some);
                            Instant instant = change == null || random.nextBoolean()
                                    ? some
                                    : change.getInstant().plusSeconds(random.nextInt(-5400, 5400));
                            Object value = TYPES.get(converter.getType()).apply(instant.atZone(zone));
                            DateNotation notation = notation(converter, component, zone.getId());
                            String law = brokenLaw(notation, value);
                            if (!law.isEmpty()) {
                                broken.add(String.join(
                                        " ",
                                        locale.toString(),
                                        converter.getType(),
                                        converter.getPattern(),
                                        instant.atZone(zone).toString(),
                                        notation.text(value),
                                        law));
                            }
                        }))));
        assertThat(broken).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        dateStyle='short' | 1965-03-04T10:20:30Z | 3/5/65 | 1965-03-05T10:20:30Z
        dateStyle='short' | 1965-03-04T10:20:30Z | 2031-03-04 | 2031-03-04T10:20:30Z
        pattern='MM/dd/yyyy' | | 3/4/31 | yearDigits
        pattern='MM/dd/yyyy' timeZone='America/New_York' | | 3/4/1850 | 1850-03-04T05:00:00Z
        pattern='MM/dd/yyyy' | | 3/4/1492 | 1492-03-13T00:00:00Z
        type='time' timeStyle='short' | | 2pm | 1970-01-01T14:00:00Z
        pattern='d.M.yyyy H:mm' timeZone='Europe/Berlin' | 2030-10-27T01:30:00Z | 27.10.2030 2:31 | 2030-10-27T01:31:00Z
        pattern='d.M.yyyy H:mm z' timeZone='Europe/Berlin' | 2030-10-27T01:30:00Z | 27.10.2030 2:31 CEST | 2030-10-27T00:31:00Z
        pattern='d.M.yyyy H:mm z' timeZone='Europe/Berlin' | 2031-01-04T09:00:00Z | 4.7.2031 10:00 CET | 2031-07-04T08:00:00Z
        pattern='d/M/yyyy' locale='th_TH' | | 4/3/2574 | 2031-03-04T00:00:00Z
        pattern='d/M/yyyy' locale='th_TH' | | 2031-03-04 | 2031-03-04T00:00:00Z
        pattern='Gy.M.d' locale='ja_JP_JP' | | H1.3.4 | 1989-03-04T00:00:00Z
        pattern='Gy.M.d' locale='ja_JP_JP' | | 2031/3/4 | 2031-03-04T00:00:00Z
        """)
    void readsADate(String attributes, @Nullable Instant before, String typed, String expected) {
        List<String> read = new ArrayList<>();
        run(attributes, probe(null, notation -> {
            try {
                read.add(((Date) notation.read(typed, Date.class, before == null ? null : Date.from(before)))
                        .toInstant()
                        .toString());
            } catch (UnreadableTextException refused) {
                read.add(refused.caption());
            }
        }));
        assertThat(read).containsOnly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        `` | | 23:30 GMT
        `` | Asia/Tokyo | 08:30 Asia/Tokyo
        timeZone='GMT' | Asia/Tokyo | 23:30 GMT
        timeZone='America/Denver' | Asia/Tokyo | 16:30 America/Denver
        type='offsetDateTime' | Asia/Tokyo | 08:30 Asia/Tokyo
        type='offsetDateTime' timeZone='America/Denver' | Asia/Tokyo | 16:30 America/Denver
        """)
    void aConvertersOwnZoneWinsOverTheControls(String attributes, @Nullable String zone, String expected) {
        List<String> shown = new ArrayList<>();
        run(
                "pattern='HH:mm' " + attributes,
                probe(
                        zone,
                        notation -> shown.add(
                                notation.text(OffsetDateTime.parse("2031-03-04T23:30Z")) + " " + notation.zone())));
        assertThat(shown).containsOnly(expected);
    }

    @Test
    void theSystemsZoneAsTheDefaultIsNotAConvertersOwn(@TempDir Path folder) throws IOException {
        WebRoot root = new WebRoot(folder).webXml("");
        root.page("none.xhtml", "", page(""));
        root.page("own.xhtml", "", page("timeZone='America/Denver'"));
        List<String> zones = new ArrayList<>();
        Map<String, String> parameters =
                Map.of("jakarta.faces.DATETIMECONVERTER_DEFAULT_TIMEZONE_IS_SYSTEM_TIMEZONE", "true");
        try (FacesServer server = new FacesServer(root.folder(), "/app", 0, parameters)) {
            server.publish(
                    "probe",
                    probe("Asia/Tokyo", notation -> zones.add(notation.zone().getId())));
            Stream.of("none.xhtml", "own.xhtml")
                    .forEach(page -> Visit.open(server.uri().resolve(page)));
        }
        assertThat(zones.stream().distinct()).containsExactly("Asia/Tokyo", "America/Denver");
    }

    @Test
    void aDayOfJdbcIsTheSameInEveryZone() {
        List<String> shown = new ArrayList<>();
        for (String zone : List.of("Pacific/Honolulu", "Pacific/Kiritimati")) {
            run(
                    "pattern='yyyy-MM-dd'",
                    probe(zone, notation -> shown.add(notation.text(java.sql.Date.valueOf("2031-03-04")))));
        }
        assertThat(shown).containsOnly("2031-03-04");
    }
}
