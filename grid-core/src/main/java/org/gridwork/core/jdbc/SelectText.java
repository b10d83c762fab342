package org.gridwork.core.jdbc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The outermost level of a SELECT, in a form that patterns can match. Tokens have one space between them, but none
 * around a dot. A keyword is in upper case, a name is {@code n} and its number, a parameter is {@code ?} and its index, a
 * literal is {@code ''} or {@code 0}, and what is in parentheses is {@code ()}.
 */
final class SelectText {
    /** A name, with or without others before it. */
    static final String PATH = "n\\d+(?:\\.n\\d+)*";

    static final String TEXT = "''";

    /** A literal or a parameter. */
    static final String VALUE = TEXT + "|0|\\?\\d+";

    private static final Set<String> KEYWORDS =
            Set.of(("SELECT DISTINCT ALL TOP AS FROM JOIN INNER LEFT RIGHT FULL OUTER CROSS NATURAL"
                            + " STRAIGHT_JOIN APPLY LATERAL ON USING WHERE AND OR XOR NOT IS CASE END BETWEEN GROUP BY HAVING WINDOW QUALIFY ORDER LIMIT"
                            + " OFFSET FETCH FOR UNION INTERSECT EXCEPT MINUS CONNECT WITH NULL TRUE FALSE")
                    .split(" "));

    private final List<String> names = new ArrayList<>();
    private final Set<String> quoted = new HashSet<>();
    private final Set<String> functions = new HashSet<>();
    private final String outline;
    private int parameters;

    SelectText(String sql, Dialect dialect) {
        Matcher token = tokens(dialect).matcher(sql);
        outline = level(token, true).replace(" . ", ".");
    }

    private static Pattern tokens(Dialect dialect) {
        boolean mysql = dialect == Dialect.MYSQL;
        String escaped = "'(?:[^'\\\\]++|''|\\\\.)*+'";
        return Pattern.compile("(?s)(?<comment>--[^\\n]*+|/\\*(?!M?!).*?\\*/" + (mysql ? "|#[^\\n]*+" : "") + ")"
                + "|(?<value>"
                + (mysql ? escaped + "|" + escaped.replace('\'', '"') : "[eE]" + escaped + "|'(?:[^']++|'')*+'")
                + "|\\$(?<tag>\\w*)\\$.*?\\$\\k<tag>\\$|\\d[\\d.]*+(?!\\w)|\\?)"
                + "|(?<quoted>\"(?:[^\"]++|\"\")*+\"|`(?:[^`]++|``)*+`"
                + (dialect == Dialect.SQL_SERVER || dialect == Dialect.SQLITE ? "|\\[[^]]*+]" : "") + ")"
                + "|(?<word>[\\p{L}\\p{M}\\w$]++)|\\S");
    }

    /** Reads up to the closing parenthesis. One around a plain condition is left out. */
    private String level(Matcher token, boolean outermost) {
        List<String> parts = new ArrayList<>();
        while (token.find() && (outermost || !token.group().equals(")"))) {
            String text = token.group();
            String last = parts.isEmpty() ? "" : parts.get(parts.size() - 1);
            if (text.equals("(")) {
                if (last.matches("n\\d+")) {
                    functions.add(name(last));
                }
                String inner = level(token, false);
                parts.add(
                        last.matches("ON|AND|WHERE") && !inner.matches(".*\\b(SELECT|OR|XOR)\\b.*|.*[,|].*")
                                ? inner
                                : "()");
            } else if (token.group("value") != null) {
                parts.add(text.equals("?") ? text + parameters++ : Character.isDigit(text.charAt(0)) ? "0" : TEXT);
            } else if (token.group("quoted") != null) {
                String quote = text.substring(text.length() - 1);
                quoted.add("n" + names.size());
                parts.add(named(text.substring(1, text.length() - 1).replace(quote + quote, quote)));
            } else if (token.group("word") != null) {
                String word = text.toUpperCase(Locale.ROOT);
                parts.add(KEYWORDS.contains(word) && !last.equals(".") ? word : named(text));
            } else if (token.group("comment") == null) {
                parts.add(text);
            }
        }
        return String.join(" ", parts);
    }

    private String named(String name) {
        names.add(name);
        return "n" + (names.size() - 1);
    }

    String outline() {
        return outline;
    }

    /** The name that a token stands for, as it was written. */
    String name(String token) {
        return names.get(Integer.parseInt(token.substring(1)));
    }

    boolean isQuoted(String token) {
        return quoted.contains(token);
    }

    /** The functions that are called, at any level. */
    Set<String> functions() {
        return functions;
    }

    boolean ordersWithoutWindow() {
        return outline.matches("(?!SELECT (DISTINCT |ALL )?TOP).* ORDER BY (?!.* (OFFSET|FOR) ).*");
    }
}
