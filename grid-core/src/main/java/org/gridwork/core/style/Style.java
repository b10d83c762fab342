package org.gridwork.core.style;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** A set of checked style values. Immutable. */
public final class Style implements Serializable {
    /** The style that sets nothing. */
    public static final Style NONE = new Style(new EnumMap<>(StyleProperty.class));

    private static final long serialVersionUID = 1L;

    private final EnumMap<StyleProperty, String> values;

    private Style(EnumMap<StyleProperty, String> values) {
        this.values = values;
    }

    /**
     * The style that the attributes of a tag give now.
     *
     * @hidden
     */
    @Internal
    public static Style read(Settings settings) {
        EnumMap<StyleProperty, String> values = new EnumMap<>(StyleProperty.class);
        for (StyleProperty property : StyleProperty.values()) {
            String given = settings.text(property.settingName());
            String value =
                    given.isEmpty() ? "" : settings.blaming(property.settingName(), () -> property.checked(given));
            if (!value.isEmpty()) {
                values.put(property, value);
            }
        }
        return new Style(values);
    }

    /**
     * This style with one value set; empty text takes it out.
     *
     * @throws IllegalArgumentException with the valid choices, if the value does not have the property's form
     */
    public Style with(StyleProperty property, String value) {
        String checked = property.checked(value);
        EnumMap<StyleProperty, String> changed = new EnumMap<>(values);
        changed.compute(property, (key, old) -> checked.isEmpty() ? null : checked);
        return new Style(changed);
    }

    /** This style under another: each value that {@code later} sets replaces this one's, the class included. */
    public Style then(Style later) {
        if (values.isEmpty() || later.values.isEmpty()) {
            return values.isEmpty() ? later : this;
        }
        EnumMap<StyleProperty, String> merged = new EnumMap<>(values);
        merged.putAll(later.values);
        return new Style(merged);
    }

    public String styleClass() {
        return values.getOrDefault(StyleProperty.STYLE_CLASS, "");
    }

    /** The text of a {@code style} attribute; empty if only a class is set. */
    public String css() {
        return values.isEmpty()
                ? ""
                : values.entrySet().stream()
                        .map(entry -> entry.getKey().css(entry.getValue()))
                        .collect(Collectors.joining());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style && values.equals(style.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
