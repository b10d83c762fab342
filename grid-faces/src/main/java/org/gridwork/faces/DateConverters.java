package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.DateTimeConverter;
import java.time.ZoneId;
import org.gridwork.core.format.DateNotation;
import org.gridwork.core.format.FormatString;
import org.jspecify.annotations.Nullable;

/** Takes {@code f:convertDateTime} as a notation. */
final class DateConverters {
    private DateConverters() {}

    /** {@code zone} is the control's, or null if it has none. */
    static DateNotation notationOf(
            DateTimeConverter converter, FacesContext context, UIComponent component, @Nullable ZoneId zone) {
        return DateNotation.of(
                FormatString.GENERAL,
                converter.getLocale(),
                converter.getTimeZone().toZoneId());
    }
}
