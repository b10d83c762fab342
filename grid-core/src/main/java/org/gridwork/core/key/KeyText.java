package org.gridwork.core.key;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.gridwork.core.field.FieldPath;
import org.jspecify.annotations.Nullable;

/**
 * The text form of keys. Parts are joined by commas, a part that has parts of its own is put in parentheses, and a
 * backslash escapes these characters and {@code #} in a value. Saved views hold this form, so it must not change.
 */
final class KeyText {
    private static final String SPECIAL = "\\,()#";

    private KeyText() {}

    static String write(Object value) {
        List<?> parts = partsOf(value);
        if (parts == null) {
            return escaped(SimpleKeys.write(value));
        }
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("a key needs at least one part");
        }
        StringJoiner text = new StringJoiner(",");
        for (Object part : parts) {
            if (part == null) {
                throw new IllegalArgumentException("a part of the key " + value + " is null");
            }
            text.add(partsOf(part) == null ? write(part) : "(" + write(part) + ")");
        }
        return text.toString();
    }

    private static @Nullable List<?> partsOf(Object value) {
        if (value instanceof Record) {
            return Arrays.stream(value.getClass().getRecordComponents())
                    .map(component -> FieldPath.of(component.getName()).read(value))
                    .toList();
        }
        if (value instanceof List<?> list) {
            return list;
        }
        return SimpleKeys.has(value) || !IdClasses.is(value.getClass()) ? null : IdClasses.partsOf(value);
    }

    /** Whether a value, or any part of it, is null. */
    static boolean isIncomplete(@Nullable Object value) {
        List<?> parts = value == null ? null : partsOf(value);
        return value == null || (parts != null && parts.stream().anyMatch(KeyText::isIncomplete));
    }

    private static String escaped(String text) {
        int first = 0;
        while (first < text.length() && SPECIAL.indexOf(text.charAt(first)) < 0) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        text.chars().forEach(c -> out.append(SPECIAL.indexOf(c) < 0 ? "" : "\\").append((char) c));
        return out.toString();
    }

    static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '(' || c == ')') {
                depth += c == '(' ? 1 : -1;
            } else if (c == ',' && depth == 0) {
                parts.add(text.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(text.substring(start));
        return parts.stream()
                .map(part -> part.startsWith("(") ? part.substring(1, part.length() - 1) : part)
                .toList();
    }

    @SuppressWarnings("unchecked") // Class.cast would refuse a primitive type
    static <T> T read(String text, Class<T> type) {
        try {
            return (T)
                    (type.isRecord() || IdClasses.is(type)
                            ? composite(text, type)
                            : SimpleKeys.read(text.replaceAll("(?s)\\\\(.)", "$1"), type));
        } catch (ReflectiveOperationException | DateTimeException | NumberFormatException e) {
            throw new IllegalArgumentException("the key '" + text + "' is not a " + type.getSimpleName(), e);
        }
    }

    private static Object composite(String text, Class<?> type) throws ReflectiveOperationException {
        Class<?>[] types = type.isRecord()
                ? Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new)
                : IdClasses.partTypes(type);
        List<String> parts = split(text);
        if (parts.size() != types.length) {
            throw new IllegalArgumentException(
                    "the key '" + text + "' does not have the parts of a " + type.getSimpleName());
        }
        Object[] values = IntStream.range(0, types.length)
                .mapToObj(i -> read(parts.get(i), types[i]))
                .toArray();
        if (!type.isRecord()) {
            return IdClasses.make(type, values);
        }
        Constructor<?> constructor = type.getDeclaredConstructor(types);
        constructor.trySetAccessible();
        return constructor.newInstance(values);
    }
}
