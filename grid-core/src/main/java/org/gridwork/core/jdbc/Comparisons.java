package org.gridwork.core.jdbc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.gridwork.core.store.StoreReader;
import org.jspecify.annotations.Nullable;

/** Fits a filter's comparisons with constants to the type of the column that they test, and to its index. */
record Comparisons(Layout layout) {
    private static final Set<Kind> COMPARING = Set.of(
            Kind.IN,
            Kind.LIKE,
            Kind.EQUAL,
            Kind.NOT_EQUAL,
            Kind.LESS,
            Kind.LESS_OR_EQUAL,
            Kind.GREATER,
            Kind.GREATER_OR_EQUAL);

    Term fitted(Term term) {
        if (term.operands().isEmpty()) {
            return term;
        }
        Term whole = Term.of(
                term.kind(),
                term.type(),
                term.operands().stream().map(this::fitted).toList());
        if (!COMPARING.contains(term.kind())) {
            return whole;
        }
        Term left = whole.operand(0);
        boolean folded = left.kind() == Kind.EXACT && left.operand(0).kind() == Kind.FOLD;
        List<Object> values = new ArrayList<>();
        for (Term right : term.operands().subList(1, term.operands().size())) {
            Object value = constant(
                    folded && right.kind() == Kind.EXACT ? right.operand(0).operand(0) : right);
            if (value == null) {
                return whole;
            }
            values.add(value);
        }
        if (folded) {
            return ofText(
                    whole,
                    left.operand(0).operand(0),
                    values.stream().map(Object::toString).toList());
        }
        return left.kind() == Kind.COLUMN && term.kind() != Kind.LIKE ? ofColumn(whole, columnOf(left), values) : whole;
    }

    private static @Nullable Object constant(Term term) {
        return term.kind() == Kind.CONSTANT && term.type() != Fragment.class ? term.value() : null;
    }

    private SqlColumn columnOf(Term term) {
        return layout.require(String.valueOf(term.value()));
    }

    private static boolean isEquality(Term term) {
        return term.kind() == Kind.EQUAL || term.kind() == Kind.IN;
    }

    private static Term ofColumn(Term term, SqlColumn column, List<Object> values) {
        SqlType type = column.type();
        if (isEquality(term)
                && type.can(Use.EQUAL)
                && (type.labels().isEmpty() || values.stream().map(type::stored).allMatch(type.labels()::contains))) {
            return Term.anyOf(values.stream()
                    .map(value -> column.term(Use.EQUAL, type.stored(value)))
                    .toList());
        }
        return type.can(Use.FILTER_VALUE)
                ? comparing(
                        term,
                        term.operand(0),
                        values.stream().map(value -> column.term(Use.FILTER_VALUE, type.stored(value))))
                : term;
    }

    private static Term comparing(Term term, Term left, Stream<Term> right) {
        return Term.of(
                term.kind(),
                Boolean.class,
                Stream.concat(Stream.of(left), right).toList());
    }

    /** A test of text that ignores case and trailing spaces. */
    private Term ofText(Term term, Term text, List<String> values) {
        if (layout.dialect() == Dialect.SQLITE
                && values.stream().anyMatch(value -> value.matches("(?s).*[^\\p{ASCII}].*"))) {
            Term any = Term.anyOf(values.stream()
                    .map(value ->
                            Fragment.of("RTRIM({0}) GLOB {1}", text, glob(trimmed(value), term.kind() == Kind.LIKE)))
                    .toList());
            return term.kind() == Kind.NOT_EQUAL ? Term.condition(Kind.NOT, any) : any;
        } else if (text.kind() != Kind.COLUMN) {
            return term;
        }
        SqlColumn column = columnOf(text);
        SqlType type = column.type();
        List<List<String>> labels = values.stream()
                .map(value -> type.labels().stream()
                        .filter(label -> trimmed(label).equalsIgnoreCase(trimmed(value)))
                        .toList())
                .toList();
        if (isEquality(term) && labels.stream().noneMatch(List::isEmpty)) {
            return Term.anyOf(labels.stream()
                    .flatMap(List::stream)
                    .map(label -> column.term(Use.EQUAL, label))
                    .toList());
        } else if (type.can(Use.MATCH)) {
            return comparing(
                    term,
                    folded(column.term(Use.MATCH)),
                    term.operands().stream().skip(1));
        } else if (layout.dialect() == Dialect.POSTGRESQL && type.can(Use.COLLATED)) {
            return comparing(
                    term, term.operand(0), values.stream().map(value -> folded(column.term(Use.COLLATED, value))));
        } else if (type.is(Trait.MATCHES_CASELESS) && term.kind() != Kind.NOT_EQUAL) {
            return narrowed(term, column, values);
        }
        return term;
    }

    private static Term folded(Term text) {
        return text.then(Kind.FOLD).then(Kind.EXACT);
    }

    private static String trimmed(String text) {
        return text.replaceFirst("(?<! ) ++$", "");
    }

    /** Adds a test that an index serves, of the start that every character set has and no database takes for a wildcard. */
    private static Term narrowed(Term term, SqlColumn column, List<String> values) {
        List<String> starts = values.stream()
                .map(value -> trimmed(value.replaceFirst("(?s)[^\\p{Alnum} .,:/@+'-].*", "")))
                .toList();
        return starts.contains("") || starts.size() > StoreReader.KEYS_AT_ONCE
                ? term
                : Term.allOf(List.of(
                        Term.anyOf(starts.stream()
                                .map(start -> Fragment.of("{0} LIKE {1}", column, start + "%"))
                                .toList()),
                        term));
    }

    /** SQLite knows no case beyond ASCII, so both are spelt out for each letter. */
    private static String glob(String text, boolean isPattern) {
        StringBuilder glob = new StringBuilder();
        int[] points = text.codePoints().toArray();
        for (int i = 0; i < points.length; i++) {
            boolean escaped = isPattern && points[i] == Term.ESCAPE;
            int point = points[escaped ? ++i : i];
            int lower = Character.toLowerCase(point);
            if (isPattern && !escaped && point == '%') {
                glob.append('*');
            } else if (Character.isLetter(point) || "*?[".indexOf(point) >= 0) {
                glob.append('[')
                        .appendCodePoint(point)
                        .appendCodePoint(lower)
                        .appendCodePoint(Character.toUpperCase(lower))
                        .append(']');
            } else {
                glob.appendCodePoint(point);
            }
        }
        return glob.toString();
    }
}
