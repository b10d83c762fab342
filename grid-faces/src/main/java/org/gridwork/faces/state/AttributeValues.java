package org.gridwork.faces.state;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** Reads attributes that take several kinds of object. */
@Internal
public final class AttributeValues {
    private AttributeValues() {}

    /** Null if it is not set, or blank. */
    public static @Nullable ZoneId zone(Settings settings, String attribute) {
        Object value = settings.get(attribute);
        if (value instanceof TimeZone zone) {
            return zone.toZoneId();
        } else if (value == null || value instanceof ZoneId) {
            return (ZoneId) value;
        }
        String id = value.toString().strip();
        try {
            return id.isEmpty() ? null : ZoneId.of(id);
        } catch (DateTimeException unknown) {
            throw settings.mistake(
                    attribute,
                    "'" + id + "' is not valid. Valid choices: a ZoneId, or an id such as Europe/Berlin or UTC");
        }
    }

    /** Throws a {@link FilterException} for text that cannot be read, or that names a field which is not allowed. */
    public static RowFilter rowFilter(Settings settings, @Nullable Object value, Supplier<String> filterFields) {
        if (value instanceof RowFilter built) {
            return built;
        }
        if (value != null && !(value instanceof CharSequence)) {
            throw settings.mistake(
                    "rowFilter",
                    "a " + value.getClass().getName() + " is no filter. Valid choices: text, or a RowFilter");
        }
        RowFilter parsed = RowFilter.parse(Objects.toString(value, ""));
        String allowed = filterFields.get().strip();
        return allowed.isEmpty() ? parsed : parsed.allowingOnly(List.of(allowed.split("\\s*,\\s*")));
    }
}
