package org.gridwork.core.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.Term;
import org.gridwork.core.store.Selection.Order;

/**
 * The orders that a table's indexes keep.
 *
 * @hidden
 */
@Internal
public final class IndexDefinitions {
    /** The query for the CREATE INDEX statements of the table whose name is its parameter. */
    public static final String OF_POSTGRESQL_TABLE =
            "SELECT pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid = to_regclass(?) AND indisvalid";

    /** The query for {@link #ofMySql}, which the table's name must follow. */
    public static final String OF_MYSQL_TABLE = "SHOW INDEX FROM ";

    /** What a database adds or drops when it writes an expression down. */
    private static final Pattern INCIDENTAL =
            Pattern.compile("::text|\\s(asc|desc)\\b|\\snulls (first|last)|[\\s()\"`\\[\\]]");

    /** The gist of no expression. */
    private static final String UNORDERED = "()";

    private static final int KEY_NAME = 2;
    private static final int COLUMN_NAME = 4;
    private static final int COLLATION = 5;
    private static final int SUB_PART = 7;
    private static final int INDEX_TYPE = 10;

    /** A column or an expression in an index. */
    private record Part(String gist, boolean descending, boolean nullsFirst) {
        static Part of(String sql) {
            boolean descending = sql.matches("(?is).*\\sDESC(\\s+NULLS \\w+)?\\s*");
            return new Part(
                    gistOf(sql),
                    descending,
                    descending ? !sql.matches("(?is).*\\sNULLS LAST\\s*") : sql.matches("(?is).*\\sNULLS FIRST\\s*"));
        }

        /** The step that follows this part. It places the nulls only where PostgreSQL would put them elsewhere. */
        Order order(Term term, boolean backward) {
            return new Order(term, descending != backward, nullsFirst != descending, nullsFirst != backward);
        }
    }

    private final List<List<Part>> indexes;

    private IndexDefinitions(List<List<Part>> indexes) {
        this.indexes = indexes;
    }

    /** From their CREATE INDEX statements. One that leaves rows out, or keeps no order, does not count. */
    public static IndexDefinitions of(List<String> definitions) {
        return new IndexDefinitions(definitions.stream()
                .filter(sql -> !sql.matches("(?is).*(\\)\\s*WHERE\\s|USING (?!btree)|_pattern_ops).*"))
                .map(IndexDefinitions::parts)
                .filter(parts -> !parts.isEmpty())
                .toList());
    }

    /** From the rows of SHOW INDEX, as text. InnoDB ends each index with the primary key. */
    public static IndexDefinitions ofMySql(List<List<String>> rows) {
        Map<String, List<Part>> named = new LinkedHashMap<>();
        for (List<String> row : rows) {
            // A hash, a full-text index or the first letters of a text keep no order.
            boolean ordered =
                    row.get(INDEX_TYPE).equals("BTREE") && !row.get(SUB_PART).matches("\\d+");
            boolean descending = row.get(COLLATION).equals("D");
            named.computeIfAbsent(row.get(KEY_NAME), name -> new ArrayList<>())
                    .add(new Part(ordered ? gistOf(row.get(COLUMN_NAME)) : UNORDERED, descending, descending));
        }
        List<Part> key = named.getOrDefault("PRIMARY", List.of());
        return new IndexDefinitions(named.values().stream()
                .map(parts -> Stream.concat(
                                parts.stream(),
                                key.stream()
                                        .filter(part -> parts.stream()
                                                .noneMatch(own -> own.gist().equals(part.gist()))))
                        .toList())
                .toList());
    }

    /** What lies between the commas of the first parentheses. */
    private static List<Part> parts(String sql) {
        List<Part> parts = new ArrayList<>();
        int from = sql.indexOf('(') + 1;
        for (int at = from, depth = 1; depth > 0 && at < sql.length(); at++) {
            char next = sql.charAt(at);
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (depth == 0 || (depth == 1 && next == ',')) {
                parts.add(Part.of(sql.substring(from, at)));
                from = at + 1;
            }
        }
        return parts;
    }

    private static String gistOf(String expression) {
        return INCIDENTAL.matcher(expression.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Whether one starts with an expression. */
    public boolean serve(String expression) {
        String gist = gistOf(expression);
        return indexes.stream().anyMatch(parts -> parts.get(0).gist().equals(gist));
    }

    /**
     * The answer to {@link Store#indexedBefore}.
     *
     * @param sql spells a term
     */
    public Optional<Order> before(Term first, Order next, Function<Term, String> sql) {
        return indexes.stream()
                .filter(parts -> parts.size() > 1
                        && parts.get(0).gist().equals(gistOf(sql.apply(first)))
                        && parts.get(1).gist().equals(gistOf(sql.apply(next.term()))))
                .map(parts -> parts.get(0).order(first, parts.get(1).descending() != next.descending()))
                .findFirst();
    }

    /** Whether one starts with the first step of an order, but none keeps all of it, forwards or backwards. */
    public boolean keepOnlyStart(List<Order> order, Function<Term, String> sql) {
        return order.size() > 1
                && serve(sql.apply(order.get(0).term()))
                && indexes.stream().noneMatch(parts -> keeps(parts, order, sql));
    }

    private static boolean keeps(List<Part> parts, List<Order> order, Function<Term, String> sql) {
        boolean backward = parts.get(0).descending() != order.get(0).descending();
        return parts.size() >= order.size()
                && IntStream.range(0, order.size())
                        .allMatch(i -> (parts.get(i).descending() != backward)
                                        == order.get(i).descending()
                                && parts.get(i)
                                        .gist()
                                        .equals(gistOf(sql.apply(order.get(i).term()))));
    }
}
