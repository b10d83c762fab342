package org.gridwork.core.format;

import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.gridwork.core.format.DatePart.Style;

/** Writes a layout as a spreadsheet's number format, by ECMA-376. */
final class SpreadsheetDates {
    private static final int MAX_DECIMALS = 3;

    private SpreadsheetDates() {}

    /** Empty if the layout has what a spreadsheet cannot write, such as a week. Eras and zones are left out. */
    static String formatOf(DateLayout layout) {
        // Minutes without an hour or a second beside them would be taken for the month.
        boolean loneMinutes = layout.has(DateField.MINUTE)
                && Stream.of(DateField.HOUR, DateField.HOUR_OF_HALF, DateField.SECOND)
                        .noneMatch(layout::has);
        if (loneMinutes || layout.has(DateField.OTHER) || layout.fields().finestUnit() == ChronoUnit.FOREVER) {
            return "";
        }
        StringBuilder format = new StringBuilder();
        for (DatePart part : layout.parts()) {
            if (part.field() == DateField.FRACTION) {
                // Decimals are known by the point after the seconds.
                format.replace(0, format.length(), format.toString().replaceFirst("s[.,:]?$", "s."));
            }
            format.append(code(part, layout));
        }
        return format.toString().strip();
    }

    private static String code(DatePart part, DateLayout layout) {
        int width = Math.min(part.width(), 2);
        return switch (part.field()) {
            case LITERAL -> quoted(part.text().replaceAll("[\\u202f\\u00a0]", " "));
            case YEAR, YEAR_OF_ERA -> "yyyy";
            case SHORT_YEAR -> "yy";
            case WEEK_YEAR -> part.width() == 2 ? "yy" : "yyyy";
            case MONTH -> "m".repeat(Math.min(part.width(), 5));
            case DAY -> "d".repeat(width);
            case WEEKDAY -> part.width() > 3 ? "dddd" : "ddd";
            case HALF -> layout.has(DateField.HOUR) ? "" : part.style() == Style.INITIAL ? "A/P" : "AM/PM";
            case HOUR, HOUR_OF_HALF -> "h".repeat(width);
            case MINUTE -> "m".repeat(width);
            case SECOND -> "s".repeat(width);
            case FRACTION ->
                "0".repeat(part.style() == Style.MILLISECONDS ? MAX_DECIMALS : Math.min(part.width(), MAX_DECIMALS));
            default -> "";
        };
    }

    private static String quoted(String text) {
        return text.matches("[ ,./:()-]*") ? text : '"' + text.replace("\"", "\"\\\"\"") + '"';
    }
}
