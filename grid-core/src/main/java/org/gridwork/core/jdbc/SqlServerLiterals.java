package org.gridwork.core.jdbc;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import org.gridwork.core.format.Decimals;
import org.jspecify.annotations.Nullable;

/** Values as SQL, for a statement that has used up SQL Server's parameters. Text goes as digits, so it needs no escaping. */
final class SqlServerLiterals {
    private SqlServerLiterals() {}

    static String of(@Nullable Object value) {
        if (value == null) {
            return "NULL";
        } else if (value instanceof Boolean on) {
            return on ? "1" : "0";
        } else if (value instanceof Number number && Decimals.isFinite(number)) {
            return "("
                    + (number instanceof Double ? number : Decimals.of(number).toPlainString()) + ")";
        } else if (value instanceof byte[] bytes) {
            return "0x" + HexFormat.of().formatHex(bytes);
        } else if (value instanceof LocalDate date) {
            return "CAST('" + date + "' AS DATE)";
        } else if (value instanceof LocalDateTime time) {
            return "CAST('" + DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + "' AS DATETIME2)";
        } else if (value instanceof OffsetDateTime time) {
            return "CAST('" + DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time) + "' AS DATETIMEOFFSET)";
        }
        return "CAST(" + of(value.toString().getBytes(StandardCharsets.UTF_16LE)) + " AS NVARCHAR(MAX))";
    }
}
