package org.gridwork.core.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;

/**
 * What a browser sends for a field that nobody has touched. HTML has it clean a value up by the kind of field.
 *
 * @hidden
 */
@Internal
public final class BrowserText {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?");
    private static final String DAY = "\\d{4,}-\\d\\d-\\d\\d";
    private static final String TIME = "\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,3})?)?";

    private BrowserText() {}

    public static String ofTextArea(String text) {
        return text.replaceFirst("^(\r\n?|\n)", "");
    }

    /** {@code attributes} gives those of the {@code input} element, and empty text for one that it lacks. */
    public static String ofInput(String text, UnaryOperator<String> attributes) {
        String line = text.indexOf('\n') < 0 && text.indexOf('\r') < 0 ? text : text.replaceAll("[\r\n]", "");
        return switch (attributes.apply("type").toLowerCase(Locale.ROOT)) {
            case "hidden" -> text;
            case "url" -> line.trim();
            case "email" ->
                attributes.apply("multiple").isEmpty()
                        ? line.trim()
                        : line.trim().replaceAll("\\s*,\\s*", ",");
            case "number" -> NUMBER.matcher(text).matches() ? text : "";
            case "date" -> text.matches(DAY) ? text : "";
            case "month" -> text.matches("\\d{4,}-\\d\\d") ? text : "";
            case "week" -> text.matches("\\d{4,}-W\\d\\d") ? text : "";
            case "time" -> text.matches(TIME) ? text : "";
            case "datetime-local" ->
                text.matches(DAY + "[T ]" + TIME)
                        ? text.replace(' ', 'T')
                                .replaceFirst("(\\.\\d*[1-9])0+$|\\.0+$", "$1")
                                .replaceFirst("(:\\d\\d):00$", "$1")
                        : "";
            case "color" -> text.matches("#\\p{XDigit}{6}") ? text.toLowerCase(Locale.ROOT) : "#000000";
            case "range" -> ofRange(text, attributes);
            default -> line;
        };
    }

    /** A slider always has a value: the nearest step between its ends, or for none the middle. */
    private static String ofRange(String text, UnaryOperator<String> attributes) {
        BigDecimal min = number(attributes.apply("min"), BigDecimal.ZERO);
        BigDecimal max =
                number(attributes.apply("max"), BigDecimal.valueOf(100)).max(min);
        BigDecimal step = number(attributes.apply("step"), BigDecimal.ONE);
        BigDecimal value = number(text, min.add(max).divide(BigDecimal.valueOf(2)))
                .max(min)
                .min(max);
        if (step.signum() > 0 && !attributes.apply("step").equalsIgnoreCase("any")) {
            BigDecimal base = number(attributes.apply("min"), number(text, BigDecimal.ZERO));
            value = base.add(
                    value.subtract(base).divide(step, 0, RoundingMode.HALF_UP).multiply(step));
            value = value.compareTo(max) > 0 ? value.subtract(step) : value;
        }
        return value.stripTrailingZeros().toPlainString();
    }

    private static BigDecimal number(String text, BigDecimal otherwise) {
        return text.matches("-?\\d{1,30}(\\.\\d{1,30})?") ? new BigDecimal(text) : otherwise;
    }
}
