package org.gridwork.core.setting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of one control or column. A value is read anew each time, since a page's expression may stand behind
 * it, and is converted strictly: what does not fit gives a {@link SettingException}.
 */
public interface Settings {
    /** The value as it was given, or null if there is none. */
    @Nullable
    Object get(String name);

    void set(String name, @Nullable Object value);

    /** What an error message calls the owner of these settings. */
    String owner();

    /** The error for a problem with one attribute. */
    default SettingException mistake(String name, String problem) {
        return new SettingException(owner() + ", attribute " + name + ": " + problem, null);
    }

    /** The error for a problem that is not with any one attribute. */
    default SettingException mistake(String problem) {
        return new SettingException(owner() + ": " + problem, null);
    }

    /** The error for an attribute whose value was refused. */
    default SettingException mistake(String name, IllegalArgumentException refusal) {
        return new SettingException(owner() + ", attribute " + name + ": " + refusal.getMessage(), refusal);
    }

    /** Runs something that depends on an attribute, and blames that attribute for an illegal argument. */
    default <T> T blaming(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw mistake(name, e);
        }
    }

    /** Runs a check of an attribute, and blames that attribute for an illegal argument. */
    default void checking(String name, Runnable check) {
        try {
            check.run();
        } catch (IllegalArgumentException e) {
            throw mistake(name, e);
        }
    }

    /** The value's text; empty if there is no value. */
    default String text(String name) {
        return text(name, "");
    }

    default String text(String name, String fallback) {
        return Objects.toString(get(name), fallback);
    }

    default boolean flag(String name, boolean fallback) {
        Object value = get(name);
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value == null) {
            return fallback;
        }
        String text = value.toString().strip();
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "" -> fallback;
            case "true" -> true;
            case "false" -> false;
            default -> throw mistake(name, "'" + text + "' is not valid. Valid choices: true, false");
        };
    }

    /** A whole number of at least {@code min}. */
    default int number(String name, int fallback, int min) {
        return number(name, min).orElse(fallback);
    }

    /** A whole number of at least {@code min}, if there is a value. */
    default OptionalInt number(String name, int min) {
        Object value = get(name);
        if (value instanceof Integer number && number >= min) {
            return OptionalInt.of(number);
        }
        String text = Objects.toString(value, "").strip();
        if (text.isEmpty()) {
            return OptionalInt.empty();
        }
        boolean digits = text.length() < 10;
        for (int at = 0; digits && at < text.length(); at++) {
            digits = text.charAt(at) >= '0' && text.charAt(at) <= '9';
        }
        if (digits || text.matches("[+-]?\\d{1,10}(\\.0*)?")) {
            long number = digits ? Long.parseLong(text) : new BigDecimal(text).longValue();
            if (number >= min && number <= Integer.MAX_VALUE) {
                return OptionalInt.of((int) number);
            }
        }
        throw mistake(
                name,
                "'" + text + "' is not valid. Valid choices: a whole number from " + min + " to " + Integer.MAX_VALUE);
    }

    /**
     * A constant of an enum. Case and underscores are ignored, and a first word is enough: {@code PushButton} and
     * {@code push} both give {@code PUSH_BUTTON}.
     */
    default <E extends Enum<E>> E choice(String name, E fallback) {
        String text = text(name).strip();
        if (text.isEmpty()) {
            return fallback;
        }
        List<E> constants = List.of(fallback.getDeclaringClass().getEnumConstants());
        return constants.stream()
                .filter(constant -> camelCase(constant).equalsIgnoreCase(text.replace("_", "")))
                .findFirst()
                .or(() -> constants.stream()
                        .filter(constant -> constant.name().startsWith(text.toUpperCase(Locale.ROOT) + "_"))
                        .findFirst())
                .orElseThrow(() -> mistake(
                        name,
                        "'" + text + "' is not valid. Valid choices: "
                                + constants.stream().map(Settings::camelCase).collect(Collectors.joining(", "))));
    }

    /**
     * A constant's name as a page writes it.
     *
     * @hidden
     */
    @Internal
    static String camelCase(Enum<?> constant) {
        StringBuilder name = new StringBuilder();
        boolean upper = false;
        for (char c : constant.name().toCharArray()) {
            if (c != '_') {
                name.append(upper ? c : Character.toLowerCase(c));
            }
            upper = c == '_';
        }
        return name.toString();
    }
}
