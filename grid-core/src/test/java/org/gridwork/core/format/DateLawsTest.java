package org.gridwork.core.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.format.Coverage.Span;
import org.junit.jupiter.api.Test;

/** What a cell shows can be typed into its filter and its editor: in every locale, for every type, around clock changes. */
class DateLawsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 4);
    private static final List<String> TIMES = List.of(
            "{0}",
            "{0:t}",
            "{0:T}",
            "{0:HH:mm:ss.fff}",
            "{0:h:mm}",
            "{0:HHmm}",
            "{0:h tt}",
            "{0:mm:ss}",
            "{0:hh:mm t}",
            "at {0,12:H:mm:ss.FFF} sharp");
    private static final List<String> DATES = List.of(
            "{0:d}",
            "{0:D}",
            "{0:f}",
            "{0:F}",
            "{0:g}",
            "{0:G}",
            "{0:M}",
            "{0:O}",
            "{0:R}",
            "{0:s}",
            "{0:u}",
            "{0:U}",
            "{0:Y}",
            "{0:dd/MM/yyyy}",
            "{0:MM/dd/yy}",
            "{0:yy-MM-dd}",
            "{0:yyyy-dd-MM}",
            "{0:yyyyMMdd}",
            "{0:dMyyyy}",
            "{0:d MMM yy}",
            "{0:ddd d MMMM yyyy g}",
            "{0:dddd}",
            "{0:yyyy}",
            "{0:MMM}",
            "{0:yyyy-MM-dd HH:mm zzz}",
            "{0:d.M.yyyy H:mm z}",
            "{0:HH:mm dd.MM.yyyy}",
            "Due {0,-14:d}!",
            "{0:d} ({0:ddd}), {0:t}",
            "Q1: {0:yyyy}/{0:MM}",
            "{0:u} = {0:t}");
    private static final List<ZoneId> ZONES = Stream.of(
                    "UTC",
                    "Europe/Berlin",
                    "America/Sao_Paulo",
                    "America/Havana",
                    "Australia/Lord_Howe",
                    "Asia/Kathmandu",
                    "Pacific/Apia",
                    "America/St_Johns",
                    "Europe/London")
            .map(ZoneId::of)
            .toList();
    private static final List<Function<ZonedDateTime, Object>> TYPES = List.of(
            ZonedDateTime::toLocalDate,
            ZonedDateTime::toLocalTime,
            ZonedDateTime::toLocalDateTime,
            ZonedDateTime::toInstant,
            moment -> moment.toInstant().atOffset(ZoneOffset.ofHours(-7)),
            moment -> moment.withZoneSameInstant(ZoneId.of("Asia/Tokyo")),
            moment -> moment.toOffsetDateTime().toOffsetTime(),
            YearMonth::from,
            MonthDay::from,
            Year::from,
            moment -> Date.from(moment.toInstant()),
            moment -> Timestamp.from(moment.toInstant()),
            moment -> java.sql.Date.valueOf(moment.toLocalDate()),
            moment -> java.sql.Time.valueOf(moment.toLocalTime()),
            moment -> GregorianCalendar.from(moment.withZoneSameInstant(ZoneId.of("America/Denver"))));

    /** A value, and another of its type that is near it. */
    private record Case(String name, DateNotation notation, Object value, Object neighbour) {
        String text() {
            return notation.text(value);
        }

        Class<?> type() {
            return value.getClass();
        }
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    private static ZonedDateTime moment(ZoneId zone, Random random) {
        Instant some = Instant.ofEpochSecond(random.nextLong(-1_000_000_000L, 3_000_000_000L));
        ZoneOffsetTransition change = zone.getRules().nextTransition(some);
        Instant near = change == null || random.nextBoolean()
                ? some
                : change.getInstant().plusSeconds(random.nextInt(-5400, 5400));
        return near.plusNanos(random.nextBoolean() ? 0 : random.nextInt(1_000_000_000))
                .atZone(zone);
    }

    private static Case draw(Locale locale, Random random) {
        ZoneId zone = any(ZONES, random);
        ZonedDateTime moment = moment(zone, random);
        Function<ZonedDateTime, Object> type = any(TYPES, random);
        Object value = type.apply(moment);
        boolean dated = DateType.of(value.getClass()).orElseThrow().hasDate();
        String format = any(dated && random.nextInt(4) > 0 ? DATES : TIMES, random);
        long away = (long) Math.pow(10, random.nextDouble(5, 16)) * (random.nextBoolean() ? 1 : -1);
        return new Case(
                String.join(
                        " ",
                        locale.toString(),
                        zone.getId(),
                        format,
                        value.getClass().getName(),
                        moment.toString()),
                DateNotation.of(FormatString.parse(format), locale, zone),
                value,
                type.apply(moment.plusNanos(away)));
    }

    private static void holdsEverywhere(long seed, Predicate<Case> law) {
        Random random = new Random(seed);
        List<String> broken = new ArrayList<>();
        for (Locale locale : Stream.of(Locale.getAvailableLocales())
                .sorted(Comparator.comparing(Locale::toString))
                .toList()) {
            for (int i = 0; i < ROUNDS; i++) {
                Case drawn = draw(locale, random);
                try {
                    if (!law.test(drawn)) {
                        broken.add(drawn.name() + ": " + drawn.text());
                    }
                } catch (UnreadableTextException refused) {
                    broken.add(drawn.name() + ": " + drawn.text() + " is refused as " + refused.caption());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static String wide(String text) {
        return text.codePoints()
                .map(c -> c > ' ' && c <= '~' ? c + 0xfee0 : c)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    @SuppressWarnings("unchecked")
    private static boolean holds(Span span, Object value) {
        Comparable<Object> bound =
                (Comparable<Object>) Objects.requireNonNullElse(DateType.instantOf(value), LegacyDates.modern(value));
        return bound.compareTo(span.low()) >= (span.withLow() ? 0 : 1)
                && bound.compareTo(span.high()) <= (span.withHigh() ? 0 : -1);
    }

    @Test
    void aCellsTextCoversTheValuesThatShowAsItAndNoOthers() {
        holdsEverywhere(1, drawn -> {
            Coverage coverage = drawn.notation().coverage(drawn.text(), drawn.type());
            return !coverage.complete()
                    || Stream.of(drawn.value(), drawn.neighbour())
                            .allMatch(value -> coverage.spans().stream().anyMatch(span -> holds(span, value))
                                    == drawn.notation().text(value).equals(drawn.text()));
        });
    }

    @Test
    void aCellsTextIsReadAsAValueThatShowsTheSame() {
        holdsEverywhere(2, drawn -> {
            Object read = drawn.notation().read(drawn.text(), drawn.type(), null);
            // Wide characters keep the text from being taken as untouched.
            return drawn.type().isInstance(read)
                    && drawn.notation().text(read).equals(drawn.text())
                    && drawn.notation()
                            .read(wide(drawn.text()), drawn.type(), drawn.value())
                            .equals(drawn.value());
        });
    }

    @Test
    void anEditorsTextGivesItsValueBack() {
        holdsEverywhere(
                3,
                drawn -> drawn.notation()
                        .read(drawn.notation().editorText(drawn.value()), drawn.type(), drawn.value())
                        .equals(drawn.value()));
    }

    @Test
    void theExampleAndWhatAPickerWritesAreRead() {
        holdsEverywhere(4, drawn -> {
            DateNotation notation = drawn.notation();
            Object local = notation.local(drawn.value());
            boolean picksAll =
                    notation.picker(drawn.type()).equals(local instanceof LocalDate ? "date" : "datetime-local");
            return !notation.coverage(notation.example(drawn.type()), drawn.type())
                            .spans()
                            .isEmpty()
                    && (!picksAll
                            || notation.local(notation.read(local.toString(), drawn.type(), drawn.value()))
                                    .equals(local));
        });
    }

    @Test
    void aMistypedTextIsReadAsItsTypeOrRefusedWithACaption() {
        List<String> slips =
                List.of("", "0", "9", "00", "99999999999", "-", "+", ".", ":", " ", "Z", "pm", "\u0663", "\ud835");
        Captions captions = new Captions(Locale.US);
        Random random = new Random(5);
        holdsEverywhere(5, drawn -> {
            String text = drawn.text();
            int at = random.nextInt(text.length());
            String typed = text.substring(0, at) + any(slips, random) + text.substring(at + random.nextInt(2));
            try {
                drawn.notation().coverage(typed, drawn.type());
                return drawn.type().isInstance(drawn.notation().read(typed, drawn.type(), drawn.value()));
            } catch (UnreadableTextException refused) {
                return captions.get(refused.caption(), refused.values("Due")).matches("Due: [^{]+");
            }
        });
    }

    @Test
    void whatTypedValuesReadsMeansTheSameInAColumnWithNoFormat() {
        List<String> formats = List.of(
                "d/M/yyyy", "M.d.yyyy H:mm", "yyyy/M/d h:mm:ss a", "d. M. yyyy. HH.mm", "yyyy-MM-dd'T'HH:mm:ss.SS");
        LocalDateTime moment = LocalDateTime.of(2031, 3, 4, 14, 30, 15, 120_000_000);
        for (Locale locale : Locale.getAvailableLocales()) {
            DateNotation notation = DateNotation.of(FormatString.GENERAL, locale, ZoneOffset.UTC);
            Stream.concat(
                            formats.stream().map(DateTimeFormatter::ofPattern),
                            Stream.of(FormatStyle.values()).map(DateTimeFormatter::ofLocalizedDate))
                    .map(format -> format.withLocale(locale).format(moment))
                    .flatMap(text -> Stream.of(text, text + ", 9:05"))
                    .forEach(text -> TypedValues.parse(text, LocalDateTime.class, locale)
                            .ifPresent(meant -> assertThat(readOrCause(notation, text))
                                    .as("%s in %s", text, locale)
                                    .isEqualTo(meant)));
        }
    }

    private static Object readOrCause(DateNotation notation, String text) {
        try {
            return notation.read(text, LocalDateTime.class, null);
        } catch (UnreadableTextException refused) {
            return refused.caption();
        }
    }
}
