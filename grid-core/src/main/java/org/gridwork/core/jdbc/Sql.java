package org.gridwork.core.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.store.Selection;
import org.jspecify.annotations.Nullable;

/** One statement while it is written: its text, in which every value is a parameter, and those values. */
final class Sql {
    /** Oracle takes no longer list. */
    private static final int MAX_IN = 1_000;

    private final Layout layout;
    private final StringBuilder text = new StringBuilder();
    private final List<Binding> bindings = new ArrayList<>();

    private interface Binding {
        void bind(PreparedStatement statement, int index) throws SQLException;
    }

    Sql(Layout layout) {
        this.layout = layout;
    }

    Sql add(String sql) {
        text.append(sql);
        return this;
    }

    Sql value(@Nullable Object value) {
        return parameter("?", value);
    }

    private Sql parameter(String sql, @Nullable Object value) {
        bindings.add((statement, index) -> layout.dialect().bind(statement, index, value));
        return add(sql);
    }

    <T> Sql each(Collection<T> parts, String between, Consumer<T> addOne) {
        String before = "";
        for (T part : parts) {
            add(before);
            addOne.accept(part);
            before = between;
        }
        return this;
    }

    /** The application's parameters are bound as it would bind them itself. */
    Sql from(List<@Nullable Object> parameters) {
        parameters.forEach(value -> bindings.add((statement, index) -> statement.setObject(index, value)));
        return add(" FROM ").add(layout.from());
    }

    Sql where(Term condition) {
        return condition.equals(Term.TRUE) ? this : add(" WHERE ").term(condition, false);
    }

    Sql orderBy(List<Selection.Order> order) {
        return order.isEmpty()
                ? this
                : add(" ORDER BY ")
                        .each(
                                order,
                                ", ",
                                step -> term(step.term(), false)
                                        .add(step.descending() ? " DESC" : "")
                                        .add(
                                                !step.nullable()
                                                                || !layout.dialect()
                                                                        .placesNulls()
                                                        ? ""
                                                        : step.nullsFirst() ? " NULLS FIRST" : " NULLS LAST"));
    }

    /** The numbers are written out, so that the database plans for them. */
    Sql window(long offset, int limit) {

        if (offset == 0 && limit == Integer.MAX_VALUE) {
            return this;
        }
        return add(
                layout.dialect() == Dialect.MYSQL
                        ? " LIMIT " + limit + " OFFSET " + offset
                        : " OFFSET " + offset + " ROWS FETCH NEXT " + limit + " ROWS ONLY");
    }

    /** {@code inside} is true within an expression, where nothing tells a parameter's type. */
    private Sql term(Term term, boolean inside) {
        List<Term> operands = term.operands();
        return switch (term.kind()) {
            case COLUMN -> column(layout.require(String.valueOf(term.value())));
            case CONSTANT ->
                term.value() == null
                        ? add("NULL")
                        : parameter(inside ? layout.dialect().parameter(term.value()) : "?", term.value());
            case AND, OR ->
                operands.isEmpty()
                        ? add(term.kind() == Kind.AND ? "1 = 1" : "1 = 0")
                        : add("(").each(operands, " " + term.kind() + " ", operand -> term(operand, false))
                                .add(")");
            case IN -> in(operands.get(0), operands.subList(1, operands.size()));
            case CASE -> cases(operands);
            default -> pattern(term);
        };
    }

    Sql column(SqlColumn column) {
        String quoted = layout.quoted(column.name());
        return add(column.opaque() ? layout.dialect().asText(quoted) : quoted);
    }

    private Sql in(Term value, List<Term> entries) {
        add("(");
        for (int from = 0; from < entries.size(); from += MAX_IN) {
            add(from > 0 ? " OR " : "")
                    .term(value, true)
                    .add(" IN (")
                    .each(
                            entries.subList(from, Math.min(entries.size(), from + MAX_IN)),
                            ", ",
                            entry -> term(entry, layout.dialect() == Dialect.IGNITE))
                    .add(")");
        }
        return add(")");
    }

    private Sql cases(List<Term> operands) {
        add("CASE");
        for (int i = 0; i < operands.size() - 1; i += 2) {
            add(" WHEN ").term(operands.get(i), false).add(" THEN ").term(operands.get(i + 1), true);
        }
        return add(" ELSE ").term(operands.get(operands.size() - 1), true).add(" END");
    }

    private Sql pattern(Term term) {
        boolean inside = term.kind().compareTo(Kind.ADD) >= 0
                || layout.dialect() == Dialect.IGNITE
                || term.operands().stream().noneMatch(operand -> operand.kind() == Kind.COLUMN);
        String[] pieces = layout.dialect().pattern(term.kind()).split("[{}]", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i % 2 == 0) {
                add(pieces[i]);
            } else if (term.kind() == Kind.LIKE && pieces[i].equals("1") && layout.dialect() == Dialect.SQL_SERVER) {
                add("REPLACE(")
                        .term(term.operand(1), inside)
                        .add(", '[', '" + Term.ESCAPE + "[')"); // one more wildcard there
            } else {
                term(term.operand(Integer.parseInt(pieces[i])), inside);
            }
        }
        return this;
    }

    /** Prepares the statement, which the caller closes. It gives back the generated values of the {@code returned} columns. */
    PreparedStatement prepare(Connection connection, int timeoutSeconds, String... returned) throws SQLException {
        PreparedStatement statement = returned.length == 0
                ? connection.prepareStatement(text.toString())
                : connection.prepareStatement(text.toString(), returned);
        try {
            statement.setQueryTimeout(timeoutSeconds);
            for (int i = 0; i < bindings.size(); i++) {
                bindings.get(i).bind(statement, i + 1);
            }
            return statement;
        } catch (SQLException | RuntimeException e) {
            statement.close();
            throw e;
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
