package org.gridwork.core.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.jdbc.SqlType.Use;
import org.gridwork.core.store.Selection;
import org.gridwork.core.store.TextSearch;
import org.jspecify.annotations.Nullable;

/** One statement while it is written: its text, in which every value is a parameter, and those values. */
final class Sql {
    /** Oracle takes no longer list. */
    private static final int MAX_IN = 1_000;

    /** SQLite nests a longer chain of AND or OR too deeply. */
    private static final int MAX_CHAIN = 100;

    /** SQL Server takes 2,100, of which its driver needs some. */
    private static final int MAX_SQL_SERVER_PARAMETERS = 2_000;

    private static final int FETCH_SIZE = 1_000;
    private static final Pattern OPERAND = Pattern.compile("\\{(\\d)}");

    /** Reads a statement's rows. */
    interface Answer<T> {
        T from(ResultSet rows) throws SQLException;
    }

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

    /** SQL with parameters of the application's, which are bound as it would bind them itself. */
    Sql add(String sql, List<? extends @Nullable Object> parameters) {
        parameters.forEach(value -> bindings.add((statement, index) -> statement.setObject(index, value)));
        return add(sql);
    }

    private Sql parameter(String sql, @Nullable Object value) {
        if (layout.dialect() == Dialect.SQL_SERVER && bindings.size() >= MAX_SQL_SERVER_PARAMETERS) {
            return add(SqlServerLiterals.of(value));
        }
        bindings.add((statement, index) -> layout.dialect().bind(statement, index, value));
        return add(sql);
    }

    Sql name(SqlColumn column) {
        return add(layout.quoted(
                layout.isQuery() ? column.name() : column.declared().name()));
    }

    /** An expression gets a name of its own, or ORDER BY might take it for the column. */
    Sql selected(SqlColumn column) {
        return column.type().sql(Use.READ).equals("{0}")
                ? name(column)
                : term(column.term(Use.READ)).add(" AS gw_" + layout.indexOf(column.name()));
    }

    Sql written(SqlColumn column, @Nullable Object shown) {
        return shown == null
                ? parameter("?", null)
                : term(column.term(Use.WRITE, column.type().stored(shown)));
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

    Sql from(List<@Nullable Object> parameters) {
        return add(" FROM " + layout.from(), parameters);
    }

    Sql where(Term condition) {
        return condition.equals(Term.TRUE) ? this : add(" WHERE ").term(new Comparisons(layout).fitted(condition));
    }

    Sql orderBy(List<Selection.Order> order) {
        return order.isEmpty()
                ? this
                : add(" ORDER BY ")
                        .each(
                                order,
                                ", ",
                                step -> term(new Comparisons(layout).fitted(step.term()))
                                        .add(step.descending() ? " DESC" : "")
                                        .add(
                                                !step.nullable()
                                                                || !layout.dialect()
                                                                        .placesNulls()
                                                        ? ""
                                                        : step.nullsFirst() ? " NULLS FIRST" : " NULLS LAST"));
    }

    /** The numbers are written out, so that the database plans for them. */
    Sql window(long offset, int limit, boolean ordered) {
        if (offset == 0 && limit == Integer.MAX_VALUE) {
            return this;
        } else if (layout.dialect() == Dialect.MYSQL || layout.dialect() == Dialect.SQLITE) {
            return add(" LIMIT " + limit + " OFFSET " + offset);
        }
        return add(!ordered && layout.dialect() == Dialect.SQL_SERVER ? " ORDER BY (SELECT NULL)" : "")
                .add(" OFFSET " + offset + " ROWS FETCH NEXT " + limit + " ROWS ONLY");
    }

    Sql term(Term term) {
        return term(term, false);
    }

    /** {@code inside} is true within an expression, where nothing tells a parameter's type. */
    private Sql term(Term term, boolean inside) {
        List<Term> operands = term.operands();
        return switch (term.kind()) {
            case COLUMN -> term(layout.require(String.valueOf(term.value())).term(Use.FILTER));
            case CONSTANT -> constant(term.value(), inside);
            case AND, OR ->
                operands.isEmpty() ? add(term.kind() == Kind.AND ? "1 = 1" : "1 = 0") : chain(term.kind(), operands);
            case IN -> in(operands.get(0), operands.subList(1, operands.size()));
            case CASE -> cases(operands);
            case STRICTLY -> term(operands.get(0));
            case SEARCH -> term(TextSearch.on(layout.dialect().name(), term));
            case SQL -> own(String.valueOf(term.operand(0).value()).split("\\?", -1), operands);
            default -> pattern(term);
        };
    }

    private Sql own(String[] between, List<Term> operands) {
        add("(" + between[0]);
        for (int i = 1; i < between.length; i++) {
            term(operands.get(i)).add(between[i]);
        }
        return add(")");
    }

    private Sql constant(@Nullable Object value, boolean inside) {
        if (value instanceof Fragment fragment) {
            return fill(fragment.pattern(), index -> {
                Object part = fragment.parts().get(index);
                if (part instanceof SqlColumn column) {
                    name(column);
                } else {
                    term(part instanceof Term term ? term : Term.constant(part), layout.dialect() == Dialect.IGNITE);
                }
            });
        }
        return value == null ? add("NULL") : parameter(inside ? layout.dialect().parameter(value) : "?", value);
    }

    private Sql fill(String pattern, Consumer<Integer> addOperand) {
        int from = 0;
        for (Matcher operand = OPERAND.matcher(pattern); operand.find(); from = operand.end()) {
            add(pattern.substring(from, operand.start()));
            addOperand.accept(Integer.valueOf(operand.group(1)));
        }
        return add(pattern.substring(from));
    }

    private Sql chain(Kind kind, List<Term> operands) {
        int half = operands.size() / 2;
        return operands.size() > MAX_CHAIN
                ? add("(").chain(kind, operands.subList(0, half))
                        .add(" " + kind + " ")
                        .chain(kind, operands.subList(half, operands.size()))
                        .add(")")
                : add("(").each(operands, " " + kind + " ", this::term).add(")");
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
        return fill(layout.dialect().pattern(term.kind()), index -> {
            if (term.kind() == Kind.LIKE && index == 1 && layout.dialect() == Dialect.SQL_SERVER) {
                add("REPLACE(")
                        .term(term.operand(1), inside)
                        .add(", '[', '" + Term.ESCAPE + "[')"); // one more wildcard there
            } else {
                term(term.operand(index), inside);
            }
        });
    }

    /** Runs the statement as a query for at most so many rows. Many are read in batches. */
    <T> T query(Connection connection, int timeoutSeconds, int most, Answer<T> answer) throws SQLException {
        try (PreparedStatement statement = prepare(connection, timeoutSeconds)) {
            if (most > FETCH_SIZE) {
                // MySQL's own driver streams only for this number.
                boolean single = layout.dialect() == Dialect.MYSQL
                        && connection.getMetaData().getDriverName().startsWith("MySQL");
                statement.setFetchSize(single ? Integer.MIN_VALUE : FETCH_SIZE);
            }
            return answered(statement, timeoutSeconds, statement::executeQuery, answer);
        }
    }

    /** Runs the statement as a question about the database itself. */
    <T> T describe(Connection connection, int timeoutSeconds, Answer<T> answer) throws SQLException {
        try (PreparedStatement statement = prepare(connection, timeoutSeconds)) {
            return answered(
                    statement,
                    timeoutSeconds,
                    () -> {
                        statement.execute();
                        return statement.getResultSet();
                    },
                    answer);
        }
    }

    private interface Execution {
        ResultSet run() throws SQLException;
    }

    /** SQLite's driver applies a timeout only to the wait for a lock. */
    @SuppressWarnings({"FutureReturnValueIgnored", "ReturnValueIgnored"
    }) // the timer's outcome is the statement's failure
    private <T> T answered(Statement statement, int timeoutSeconds, Execution execution, Answer<T> answer)
            throws SQLException {
        CompletableFuture<Boolean> running = new CompletableFuture<>();
        if (layout.dialect() == Dialect.SQLITE) {
            running.orTimeout(timeoutSeconds, TimeUnit.SECONDS).exceptionally(late -> cancel(statement));
        }
        try (ResultSet rows = execution.run()) {
            running.complete(true);
            return answer.from(rows);
        } finally {
            running.complete(true);
        }
    }

    private static boolean cancel(Statement statement) {
        try {
            statement.cancel();
            return true;
        } catch (SQLException ended) {
            return false;
        }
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
