package org.gridwork.core.sort;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the text of one sort expression. */
final class SortParser {
    private final String text;
    private int at;

    SortParser(String text) {
        this.text = text;
    }

    List<SortField> fields() {
        List<SortField> fields = new ArrayList<>();
        do {
            fields.add(new SortField(name(), descending()));
        } while (take(','));
        if (at < text.length()) {
            throw expected("a comma or the end", at);
        }
        return fields;
    }

    private String name() {
        String name = take('[') ? bracketed() : word();
        if (name.isEmpty()) {
            throw expected("a field name", at);
        }
        return name;
    }

    private String bracketed() {
        StringBuilder name = new StringBuilder();
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == ']') {
                return name.toString();
            }
            boolean escape = c == '\\' && (text.startsWith("]", at) || text.startsWith("\\", at));
            name.append(escape ? text.charAt(at++) : c);
        }
        throw expected("a closing ]", at);
    }

    private boolean descending() {
        String word = word();
        return switch (word.toUpperCase(Locale.ROOT)) {
            case "", "ASC", "ASCENDING" -> false;
            case "DESC", "DESCENDING" -> true;
            default ->
                throw expected(
                        "ASC, DESC, ASCENDING or DESCENDING (a name with spaces goes in [brackets])",
                        at - word.length());
        };
    }

    private String word() {
        skipSpace();
        int start = at;
        while (at < text.length() && !Character.isWhitespace(text.charAt(at)) && ",[]".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean take(char c) {
        skipSpace();
        boolean found = at < text.length() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private IllegalArgumentException expected(String what, int position) {
        return new IllegalArgumentException(
                "cannot read '" + text + "' at position " + (position + 1) + ": expected " + what);
    }
}
