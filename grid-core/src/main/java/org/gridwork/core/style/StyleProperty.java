package org.gridwork.core.style;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.setting.Settings;

/** What a style can set. Each takes only values of a narrow form, so that no value can break out of the CSS. */
public enum StyleProperty {
    STYLE_CLASS("[^\\p{Cntrl}\"<>]+", "class names with spaces between"),
    BACK_COLOR(Forms.COLOR, Forms.COLORS),
    FORE_COLOR(Forms.COLOR, Forms.COLORS),
    BORDER_COLOR(Forms.COLOR, Forms.COLORS),
    BORDER_WIDTH(Forms.LENGTH + "|thin|medium|thick", Forms.LENGTHS),
    FONT_NAME("[\\p{L}\\p{N} ,._-]+", "font names with commas between, without quotes"),
    FONT_SIZE(
            Forms.LENGTH + "|(x{1,2}-)?(small|large)|medium|smaller|larger",
            Forms.LENGTHS + ", or a size such as x-small"),
    FONT_BOLD("true|false", "true, false"),
    FONT_ITALIC("true|false", "true, false"),
    HORIZONTAL_ALIGN("left|center|right|justify", "notSet, left, center, right, justify"),
    VERTICAL_ALIGN("top|middle|bottom", "notSet, top, middle, bottom"),
    WIDTH(Forms.LENGTH + "|auto", Forms.LENGTHS),
    WRAP("true|false", "true, false");

    private static final class Forms {
        static final String COLOR =
                "[a-z]+|#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})|(rgba?|hsla?|oklch)\\([0-9a-z.,%/ -]+\\)|var\\(--[\\w-]+\\)";
        static final String COLORS = "a colour's name, #rrggbb, rgb(...), hsl(...) or var(--name)";
        static final String LENGTH = "(\\d+(\\.\\d+)?|\\.\\d+)(px|pt|pc|in|cm|mm|em|rem|ex|ch|vw|vh|%)?";
        static final String LENGTHS = "a number of pixels, or a number with a unit such as em, pt or %";
    }

    private static final Set<String> GENERIC_FONTS =
            Set.of("serif", "sans-serif", "monospace", "cursive", "fantasy", "system-ui");

    private final Pattern form;
    private final String choices;
    private final String settingName = Settings.camelCase(this);

    StyleProperty(String form, String choices) {
        this.form = Pattern.compile(form, Pattern.CASE_INSENSITIVE);
        this.choices = choices;
    }

    /**
     * The attribute's name, such as {@code backColor}.
     *
     * @hidden
     */
    @Internal
    public String settingName() {
        return settingName;
    }

    /** The value without surrounding space; empty if it sets nothing. */
    String checked(String value) {
        String text = value.strip();
        boolean aligns = this == HORIZONTAL_ALIGN || this == VERTICAL_ALIGN;
        if (text.isEmpty() || (aligns && text.replace("_", "").equalsIgnoreCase("notSet"))) {
            return "";
        }
        if (!form.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not valid. Valid choices: " + choices);
        }
        return text;
    }

    /** The declaration for a checked value. */
    String css(String value) {
        boolean on = Boolean.parseBoolean(value);
        return switch (this) {
            case STYLE_CLASS -> "";
            case BACK_COLOR -> "background-color:" + value + ";";
            case FORE_COLOR -> "color:" + value + ";";
            case BORDER_COLOR -> "border-color:" + value + ";";
            case BORDER_WIDTH -> "border-style:solid;border-width:" + withUnit(value) + ";";
            case FONT_NAME -> "font-family:" + fonts(value) + ";";
            case FONT_SIZE -> "font-size:" + withUnit(value) + ";";
            case FONT_BOLD -> on ? "font-weight:bold;" : "font-weight:normal;";
            case FONT_ITALIC -> on ? "font-style:italic;" : "font-style:normal;";
            case HORIZONTAL_ALIGN -> "text-align:" + value.toLowerCase(Locale.ROOT) + ";";
            case VERTICAL_ALIGN -> "vertical-align:" + value.toLowerCase(Locale.ROOT) + ";";
            case WIDTH -> "width:" + withUnit(value) + ";";
            case WRAP -> on ? "white-space:normal;" : "white-space:nowrap;";
        };
    }

    private static String withUnit(String length) {
        return Character.isDigit(length.charAt(length.length() - 1)) ? length + "px" : length;
    }

    private static String fonts(String names) {
        return Arrays.stream(names.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> GENERIC_FONTS.contains(name) || name.matches("\\p{L}+") ? name : "'" + name + "'")
                .collect(Collectors.joining(","));
    }
}
