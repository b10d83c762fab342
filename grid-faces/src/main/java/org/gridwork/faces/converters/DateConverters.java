package org.gridwork.faces.converters;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.DateTimeConverter;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.format.DateNotation;
import org.jspecify.annotations.Nullable;

/** Takes {@code f:convertDateTime} as a notation. The converter writes the text, and the notation reads it. */
@Internal
public final class DateConverters {
    private static final Set<String> JAVA_TIME_TYPES =
            Set.of("localDate", "localTime", "localDateTime", "offsetTime", "offsetDateTime", "zonedDateTime");

    private DateConverters() {}

    /** {@code zone} is the control's, or null if it has none. */
    public static DateNotation notationOf(
            DateTimeConverter converter, FacesContext context, UIComponent component, @Nullable ZoneId zone) {
        Locale locale = converter.getLocale();
        boolean ownZone = hasOwnZone(converter, context);
        if (JAVA_TIME_TYPES.contains(typeOf(converter))) {
            // For these types Faces ignores every zone, so the notation moves the value before it is written.
            ZoneId shown = ownZone
                    ? converter.getTimeZone().toZoneId()
                    : Objects.requireNonNullElseGet(zone, ZoneId::systemDefault);
            String pattern = javaTimePattern(converter, locale);
            return DateNotation.ofDateTimeFormatter(
                    pattern,
                    locale,
                    shown,
                    new BulkWriter(
                            value -> converter.getAsString(context, component, value),
                            () -> pattern.isEmpty()
                                    ? Stream.empty()
                                    : Stream.of(DateTimeFormatter.ofPattern(pattern, locale)
                                            .toFormat()),
                            List.of()));
        }
        DateTimeConverter writer = zone == null || ownZone ? converter : copyIn(zone, converter);
        String pattern = simplePattern(converter, locale);
        return DateNotation.ofSimpleDateFormat(
                pattern,
                locale,
                writer.getTimeZone().toZoneId(),
                new BulkWriter(
                        value -> writer.getAsString(context, component, value),
                        () -> {
                            SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
                            format.setTimeZone(writer.getTimeZone());
                            return Stream.of(format);
                        },
                        List.of()));
    }

    /**
     * A converter that was given no zone has the very object that every new one has, which {@code timeZone="GMT"} is not.
     * Only where each new one gets its own copy of the system's zone must an equal zone count as none.
     */
    @SuppressWarnings("ReferenceEquality")
    private static boolean hasOwnZone(DateTimeConverter converter, FacesContext context) {
        TimeZone zone = converter.getTimeZone();
        if (zone == null || zone == new DateTimeConverter().getTimeZone()) {
            return false;
        }
        TimeZone usual = usualZone(context);
        return zone != usual && (usual == usualZone(context) || !zone.equals(usual));
    }

    private static @Nullable TimeZone usualZone(FacesContext context) {
        return context.getApplication().createConverter(DateTimeConverter.CONVERTER_ID)
                        instanceof DateTimeConverter fresh
                ? fresh.getTimeZone()
                : null;
    }

    private static DateTimeConverter copyIn(ZoneId zone, DateTimeConverter converter) {
        DateTimeConverter copy = new DateTimeConverter();
        copy.setType(converter.getType());
        copy.setDateStyle(converter.getDateStyle());
        copy.setTimeStyle(converter.getTimeStyle());
        copy.setPattern(converter.getPattern());
        copy.setLocale(converter.getLocale());
        copy.setTimeZone(TimeZone.getTimeZone(zone));
        return copy;
    }

    private static String typeOf(DateTimeConverter converter) {
        return Objects.requireNonNullElse(converter.getType(), "date");
    }

    private static String simplePattern(DateTimeConverter converter, Locale locale) {
        if (converter.getPattern() != null) {
            return converter.getPattern();
        }
        // DateFormat numbers its styles in the order of FormatStyle.
        int date = List.of(FormatStyle.values()).indexOf(style(converter.getDateStyle()));
        int time = List.of(FormatStyle.values()).indexOf(style(converter.getTimeStyle()));
        DateFormat format = switch (typeOf(converter)) {
            case "time" -> DateFormat.getTimeInstance(time, locale);
            case "both" -> DateFormat.getDateTimeInstance(date, time, locale);
            default -> DateFormat.getDateInstance(date, locale);
        };
        return format instanceof SimpleDateFormat simple ? simple.toPattern() : "";
    }

    /** Empty for the types that are written as ISO 8601. */
    private static String javaTimePattern(DateTimeConverter converter, Locale locale) {
        String type = typeOf(converter);
        String pattern = Objects.toString(converter.getPattern(), "");
        if (!pattern.isEmpty() || !type.startsWith("local")) {
            return pattern;
        }
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                type.equals("localTime") ? null : style(converter.getDateStyle()),
                type.equals("localDate") ? null : style(converter.getTimeStyle()),
                IsoChronology.INSTANCE,
                locale);
    }

    /** The converter itself refuses a style that it does not know, when it writes. */
    private static FormatStyle style(@Nullable String name) {
        return Stream.of(FormatStyle.values())
                .filter(style -> style.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(FormatStyle.MEDIUM);
    }
}
