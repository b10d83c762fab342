package org.gridwork.faces;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.TimeZone;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** Reads an attribute that names a time zone. */
final class TimeZones {
    private TimeZones() {}

    /** Null if it is not set, or blank. */
    static @Nullable ZoneId in(Settings settings, String attribute) {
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
}
