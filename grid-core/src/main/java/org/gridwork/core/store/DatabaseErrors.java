package org.gridwork.core.store;

import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.filter.FilterException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a database's errors, whose own words are for the log and never for users.
 *
 * @hidden
 */
@Internal
public final class DatabaseErrors {
    private static final int MAX_CAUSES = 20;

    private DatabaseErrors() {}

    public static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES);
    }

    /** A batch, a pool or a provider may wrap the driver's error in one that says less. */
    private static Stream<SQLException> sqlCauses(Throwable failure) {
        return causes(failure).filter(SQLException.class::isInstance).map(SQLException.class::cast);
    }

    /** Whether the SQLSTATE of a failure starts with one of these, which have bars between them. */
    public static boolean hasState(Throwable failure, String starts) {
        return sqlCauses(failure)
                .anyMatch(cause -> String.valueOf(cause.getSQLState()).matches("(" + starts + ").*"));
    }

    /** Whether the database works, and will not take this change. */
    public static boolean isRefusal(Throwable failure) {
        return sqlCauses(failure).anyMatch(cause -> Refusal.of(cause).isPresent());
    }

    /** What to throw for a failed read. Only a filter makes the database calculate. */
    public static RuntimeException ofRead(Throwable failure, boolean filtered) {
        return filtered
                        && sqlCauses(failure)
                                .anyMatch(cause -> Refusal.of(cause).orElse(null) == Refusal.VALUE)
                ? FilterException.inDatabase(failure)
                : new SourceUnavailableException("The database did not answer", failure);
    }

    /** What to throw for a failed write: a refusal if the data was at fault, naming the one of these fields that the error does. */
    public static RuntimeException ofWrite(Throwable failure, Collection<String> fields) {
        return ofWrite(
                failure, fields.stream().distinct().collect(Collectors.toMap(name -> name, name -> name)), Map.of());
    }

    /**
     * The same, for fields that may have other names than their columns.
     *
     * @param fields the field for each column's name
     * @param written the new values by field; where the error names no column, the value that it quotes tells
     */
    public static RuntimeException ofWrite(
            Throwable failure, Map<String, String> fields, Map<String, @Nullable Object> written) {
        SQLException cause = sqlCauses(failure)
                .filter(each -> Refusal.of(each).isPresent())
                .reduce((outer, inner) -> inner)
                .orElse(null);
        if (cause == null) {
            return new SourceUnavailableException("The database did not take a change", failure);
        }
        Refusal kind = Refusal.of(cause).orElseThrow();
        String words = String.valueOf(cause.getMessage())
                .replaceFirst("(?s)(SQL statement|Failing row|Where: ).*", "")
                .replaceFirst("^\\[SQLITE_\\w+][^(]*", "");
        String field = kind == Refusal.FORBIDDEN
                ? ""
                : columnIn(words, fields.keySet())
                        .map(fields::get)
                        .or(() -> kind == Refusal.VALUE || kind == Refusal.DUPLICATE
                                ? fieldByValue(words, written)
                                : Optional.empty())
                        .orElse("");
        ChangeRefusedException refusal = ChangeRefusedException.captioned(field, kind.caption(!field.isEmpty()), "");
        refusal.initCause(failure);
        return refusal;
    }

    /** A column may be called like a word of the message or like the table, so the surest signs are tried first. */
    private static Optional<String> columnIn(String words, Collection<String> columns) {
        for (String sign : List.of(
                "(?:column|field) (?:\\S+\\.)?[\"'`]%s[\"'`](?!\\.)",
                "Key \\(%s\\)=", "[.(\"'`]%s(?:[)\"'`,](?!\\.)| NULLS|$)", "(?<![a-z\\d ])%s(?![a-z\\d])")) {
            List<String> named = columns.stream()
                    .filter(column -> Pattern.compile("(?i)" + sign.formatted(Pattern.quote(column)))
                            .matcher(words)
                            .find())
                    .toList();
            if (!named.isEmpty()) {
                return only(named);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> fieldByValue(String words, Map<String, @Nullable Object> written) {
        return only(List.copyOf(written.keySet()))
                .or(() -> only(written.keySet().stream()
                        .filter(field -> Stream.of("\"", "'")
                                .anyMatch(quote -> words.contains(quote + written.get(field) + quote)))
                        .toList()));
    }

    private static Optional<String> only(List<String> fields) {
        return fields.size() == 1 ? Optional.of(fields.get(0)) : Optional.empty();
    }
}
