package org.gridwork.core.jdbc;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an enum's labels from the text of its type, such as {@code enum('new','it''s late')}. */
final class EnumLabels {
    private static final Pattern LITERAL = Pattern.compile("(U&)?'((?:[^']++|'')*+)'");
    private static final Pattern UNICODE_ESCAPE =
            Pattern.compile("\\\\(?:\\\\|\\+?((?<=\\+)\\p{XDigit}{6}|\\p{XDigit}{4}))");
    private static final Pattern MYSQL_ESCAPE = Pattern.compile("\\\\(.)");
    private static final Map<String, String> MYSQL_ESCAPES = Map.of("n", "\n", "r", "\r", "0", "\0");

    private EnumLabels() {}

    static List<String> ofH2(DeclaredColumn column) {
        return LITERAL.matcher(column.typeName())
                .results()
                .map(literal -> literal.group(1) == null
                        ? text(literal)
                        : UNICODE_ESCAPE.matcher(text(literal)).replaceAll(EnumLabels::unicode))
                .toList();
    }

    private static String unicode(MatchResult escape) {
        return Matcher.quoteReplacement(
                escape.group(1) == null ? "\\" : Character.toString(Integer.parseInt(escape.group(1), 16)));
    }

    /** None for another type. The drivers give only the name of a type. */
    static List<String> ofMySql(DeclaredColumn column, String table, Catalogue catalogue) throws SQLException {
        if (!column.is("enum")) {
            return List.of();
        }
        String type = catalogue.ask(
                new Sql(catalogue.empty())
                        .add("SHOW COLUMNS FROM " + table + " WHERE Field = ?", List.of(column.name())),
                row -> row.next() ? row.getString("Type") : "");
        return LITERAL.matcher(type)
                .results()
                .map(literal -> MYSQL_ESCAPE
                        .matcher(text(literal))
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(MYSQL_ESCAPES.getOrDefault(escape.group(1), escape.group(1)))))
                .toList();
    }

    private static String text(MatchResult literal) {
        return literal.group(2).replace("''", "'");
    }
}
