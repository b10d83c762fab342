package org.gridwork.core.filter;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwork.core.filter.RowFilter.Constant;
import org.gridwork.core.filter.RowFilter.FieldName;
import org.jspecify.annotations.Nullable;

/** Cuts a filter's text into tokens. */
final class FilterTokens {
    static final Pattern NAME =
            Pattern.compile("[\\p{L}_$[^\\p{ASCII}\\p{Z}\\p{Pi}\\p{Pf}]][\\w$.[^\\p{ASCII}\\p{Z}]]*+");

    private static final Set<String> RESERVED =
            Set.of("AND", "BETWEEN", "CHILD", "FALSE", "IN", "IS", "LIKE", "NOT", "NULL", "OR", "PARENT", "TRUE");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern SYMBOL = Pattern.compile("<\\s*[>=]|!=|>\\s*=|[=<>+*/%(),-]");

    /**
     * One token.
     *
     * @param text a keyword in capitals, a symbol, or what was written; empty at the end
     * @param operand the constant or field that it stands for, if any
     */
    record Token(String text, int position, @Nullable RowFilter operand) {}

    private final String text;
    private int at;

    private FilterTokens(String text) {
        this.text = text;
    }

    static boolean isReserved(String word) {
        return RESERVED.contains(word.toUpperCase(Locale.ROOT));
    }

    static List<Token> of(String text) {
        FilterTokens reader = new FilterTokens(text);
        List<Token> tokens = new ArrayList<>();
        do {
            tokens.add(reader.next());
        } while (!tokens.get(tokens.size() - 1).text().isEmpty());
        return tokens;
    }

    private Token next() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        int start = at;
        int position = at + 1;
        if (at == text.length()) {
            return new Token("", position, null);
        }
        RowFilter operand = switch (text.charAt(at)) {
            case '\'' -> new Constant(quoted('\''));
            case '`' -> new FieldName(quoted('`'), position);
            case '[' -> new FieldName(quoted(']'), position);
            case '#' -> new Constant(date(quoted('#'), position));
            default -> take(NUMBER) ? new Constant(number(text.substring(start, at), position)) : null;
        };
        if (operand != null) {
            return new Token(text.substring(start, at), position, operand);
        }
        if (take(NAME)) {
            return word(text.substring(start, at), position);
        }
        if (take(SYMBOL)) {
            return new Token(text.substring(start, at).replaceAll("\\s", "").replace("!=", "<>"), position, null);
        }
        String found = Character.toString(text.codePointAt(at));
        throw new FilterException(
                "unexpected " + found,
                position,
                "\"“”„‘’".contains(found) ? "text goes in straight single quotes" : "");
    }

    private static Token word(String word, int position) {
        String upper = word.toUpperCase(Locale.ROOT);
        return switch (upper) {
            case "TRUE", "FALSE" -> new Token(upper, position, new Constant(upper.equals("TRUE")));
            case "NULL" -> new Token(upper, position, new Constant(null));
            default ->
                isReserved(word)
                        ? new Token(upper, position, null)
                        : new Token(word, position, new FieldName(word, position));
        };
    }

    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    /** Text doubles its quote to hold one; a name in brackets uses a backslash. */
    private String quoted(char close) {
        int position = ++at;
        StringBuilder content = new StringBuilder();
        while (at < text.length()) {
            char c = text.charAt(at++);
            boolean escape = close == ']'
                    ? c == '\\' && (text.startsWith("]", at) || text.startsWith("\\", at))
                    : c == '\'' && close == c && text.startsWith("'", at);
            if (c == close && !escape) {
                return content.toString();
            }
            content.append(escape ? text.charAt(at++) : c);
        }
        throw new FilterException("no closing " + close + " for the one that opens", position);
    }

    private static LocalDateTime date(String written, int position) {
        return FilterValues.parseDateTime(written)
                .orElseThrow(() -> new FilterException(
                        "#" + written + "# is no date", position, "write #12/31/2020# or #2020-12-31#"));
    }

    private static Number number(String written, int position) {
        if (written.toUpperCase(Locale.ROOT).contains("E")) {
            double value = Double.parseDouble(written);
            if (Double.isInfinite(value)) {
                throw new FilterException(written + " is too large", position);
            }
            return value;
        }
        if (written.matches("\\d{1,18}")) {
            return Long.valueOf(written);
        }
        return new BigDecimal(written);
    }
}
