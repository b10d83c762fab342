package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.NumberConverter;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.format.NumberNotation;

/** Takes {@code f:convertNumber} as a notation. */
final class NumberConverters {
    private NumberConverters() {}

    static NumberNotation notationOf(NumberConverter converter, FacesContext context, UIComponent component) {
        return NumberNotation.of(FormatString.GENERAL, converter.getLocale());
    }
}
