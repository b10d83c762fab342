package org.gridwork.core.store;

import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.filter.FilterException;

/**
 * Reads a database's errors, whose own words are for the log and never for users.
 *
 * @hidden
 */
@Internal
public final class DatabaseErrors {
    private static final int MAX_CAUSES = 20;
    /** By SQLSTATE, or where that is only 23000, by the code of MySQL, Oracle or SQL Server. */
    private static final Map<String, String> CAPTIONS = Map.of(
            "23505 1062 1 2601 2627", "duplicate",
            "23502 1048 1364 1400 1407 515", "required",
            "23001 23503 23506 1451 1452 2291 2292", "reference");

    private DatabaseErrors() {}

    public static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES);
    }

    private static Optional<SQLException> sqlCause(Throwable failure) {
        return causes(failure)
                .filter(SQLException.class::isInstance)
                .map(SQLException.class::cast)
                .findFirst();
    }

    /** Whether the SQLSTATE of a failure starts with one of these, which have bars between them. */
    public static boolean hasState(Throwable failure, String starts) {
        return sqlCause(failure)
                .filter(cause -> String.valueOf(cause.getSQLState()).matches("(" + starts + ").*"))
                .isPresent();
    }

    /** What to throw for a failed read. Only a filter makes the database calculate. */
    public static RuntimeException ofRead(Throwable failure, boolean filtered) {
        return filtered && hasState(failure, "22")
                ? FilterException.inDatabase(failure)
                : new SourceUnavailableException("The database did not answer", failure);
    }

    /** What to throw for a failed write: a refusal if the data was at fault, naming the one of these fields that the error does. */
    public static RuntimeException ofWrite(Throwable failure, Collection<String> fields) {
        // The last two are what a trigger raises.
        if (!hasState(failure, "22|23|45|P0001")
                && sqlCause(failure)
                        .filter(cause -> cause.getErrorCode() == 1364)
                        .isEmpty()) {
            return new SourceUnavailableException("The database did not take a change", failure);
        }
        SQLException cause = sqlCause(failure).orElseThrow();
        String code = String.valueOf(cause.getSQLState()).endsWith("000")
                ? Integer.toString(cause.getErrorCode())
                : String.valueOf(cause.getSQLState());
        String caption = CAPTIONS.entrySet().stream()
                .filter(known -> List.of(known.getKey().split(" ")).contains(code))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("constraint");
        String words = String.valueOf(cause.getMessage()).replaceFirst("(?s)(SQL statement|Failing row).*", "");
        List<String> named = fields.stream()
                .filter(field -> Pattern.compile("(?i)(?<![a-z\\d])" + Pattern.quote(field) + "(?![a-z\\d])")
                        .matcher(words)
                        .find())
                .toList();
        String field = named.size() == 1 ? named.get(0) : "";
        ChangeRefusedException refusal = ChangeRefusedException.captioned(
                field,
                field.isEmpty()
                        ? caption.replace("required", "constraint")
                        : caption.replace("duplicate", "duplicateField"),
                "");
        refusal.initCause(failure);
        return refusal;
    }
}
