package org.gridwork.faces.converters;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.DateTimeConverter;
import jakarta.faces.convert.NumberConverter;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gridwork.core.Internal;
import org.gridwork.core.format.Notation;
import org.gridwork.core.presentation.Converters;
import org.gridwork.core.presentation.TextConverter;
import org.jspecify.annotations.Nullable;

/**
 * A column's Faces converters, as the core takes them.
 *
 * @param component what the converters are given as theirs
 * @param given the column's own
 * @param zone for a date converter that has none of its own; null leaves that to Faces
 */
@Internal
public record FacesConverters(
        FacesContext context,
        UIComponent component,
        @Nullable Converter<?> given,
        @Nullable ZoneId zone) implements Converters {
    private static final String UNCONVERTED = FacesConverters.class.getName();

    /** PrimeFaces puts subclasses of Faces' own converters in their place, for its validation in the browser. */
    private static final Set<String> BUILT_IN = Set.of(Converter.class.getPackageName(), "org.primefaces.convert");

    @Override
    public Optional<TextConverter> own() {
        return Optional.ofNullable(given).map(this::adapted);
    }

    /** A subclass may write its values in any way, so it is no standard converter. */
    @Override
    public Optional<Notation> standard() {
        Class<?> kind = given == null ? null : given.getClass();
        if (kind == NumberConverter.class && given instanceof NumberConverter numbers) {
            return Optional.of(NumberConverters.notationOf(numbers, context, component));
        } else if (kind == DateTimeConverter.class && given instanceof DateTimeConverter dates) {
            return Optional.of(DateConverters.notationOf(dates, context, component, zone));
        }
        return Optional.empty();
    }

    /** As {@code h:outputText}, but for Faces' own converters of numbers and enums, which know no locale and no label. */
    @Override
    @SuppressWarnings("unchecked")
    public Optional<TextConverter> forClass(Class<?> type) {
        // Faces asks CDI each time, which costs more than writing a page's column.
        Set<String> unconverted = (Set<String>) context.getExternalContext()
                .getApplicationMap()
                .computeIfAbsent(UNCONVERTED, name -> ConcurrentHashMap.newKeySet());
        if (type == String.class || unconverted.contains(type.getName())) {
            return Optional.empty();
        }
        Converter<?> found = context.getApplication().createConverter(type);
        if (found == null || BUILT_IN.contains(found.getClass().getPackageName())) {
            unconverted.add(type.getName());
            return Optional.empty();
        }
        return Optional.of(adapted(found));
    }

    @SuppressWarnings("unchecked") // Faces declares converters raw
    private TextConverter adapted(Converter<?> converter) {
        return new TextConverter() {
            @Override
            public String text(Object value) {
                return Objects.toString(((Converter<Object>) converter).getAsString(context, component, value), "");
            }

            @Override
            public @Nullable Object value(String text) {
                return converter.getAsObject(context, component, text);
            }
        };
    }
}
