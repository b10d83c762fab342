package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.Query;
import jakarta.persistence.metamodel.Metamodel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.store.IndexDefinitions;
import org.gridwork.core.store.Selection.Order;

/** The indexes of an entity's own tables. Only PostgreSQL and MySQL are asked, since only there do they change what is best done. */
final class EntityIndexes {
    /** By table, for each persistence unit, since an application may make a source for each request. */
    private static final Map<Metamodel, Map<String, IndexDefinitions>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final EntityFields fields;
    private final boolean postgres;
    private final boolean mysql;
    private final Map<String, IndexDefinitions> known;

    EntityIndexes(EntityFields fields, Metamodel unit, boolean postgres, boolean mysql) {
        this.fields = fields;
        this.postgres = postgres;
        this.mysql = mysql;
        known = KNOWN.computeIfAbsent(unit, key -> new ConcurrentHashMap<>());
    }

    /** See {@link org.gridwork.core.store.Store#indexedBefore}. */
    Optional<Order> before(EntityManager manager, Term first, Order next) {
        return (postgres ? tableOf(first) : Optional.<String>empty())
                .filter(table -> tableOf(next.term()).equals(Optional.of(table)))
                .map(table -> of(manager, table))
                .flatMap(indexes -> indexes.before(first, next, this::sql))
                // Jakarta Persistence 3.1 cannot say where the nulls go.
                .filter(order -> !order.nullable());
    }

    /** See {@link org.gridwork.core.store.Store#sortsDespiteIndex}. */
    boolean keepOnlyStart(EntityManager manager, List<Order> order) {
        return mysql
                && order.size() > 1
                && tableOf(order.get(0).term())
                        .filter(table -> of(manager, table).keepOnlyStart(order, this::sql))
                        .isPresent();
    }

    /** The statement that makes the index which PostgreSQL lacks for ignoring the case of a text attribute. */
    Optional<String> missing(EntityManager manager, AttributePath text) {
        String folded = folded(text.mapping().column());
        return (postgres ? tableOf(text) : Optional.<String>empty())
                .filter(table -> text.comparing() == Comparing.FULLY
                        && !read(manager, table).serve(folded)
                        && isText(manager, table, text))
                .map(table -> Stream.concat(
                                Stream.of(folded),
                                fields.key().stream()
                                        .filter(part -> tableOf(part).equals(Optional.of(table)))
                                        .map(part -> part.mapping().column()))
                        .collect(Collectors.joining(", ", "CREATE INDEX ON " + table + " (", ")")));
    }

    /** The text of an enum is no expression that can be indexed. */
    private static boolean isText(EntityManager manager, String table, AttributePath attribute) {
        return !manager.createNativeQuery("SELECT 1 FROM pg_type WHERE typcategory = 'S' AND oid = pg_typeof((SELECT "
                        + attribute.mapping().column() + " FROM " + table + " LIMIT 0))")
                .setFlushMode(FlushModeType.COMMIT)
                .getResultList()
                .isEmpty();
    }

    /** Empty unless the term is a column, folded or not. */
    private Optional<String> tableOf(Term term) {
        Term column = CriteriaTerms.bare(term);
        return column.kind() == Kind.COLUMN ? tableOf(attribute(column)) : Optional.empty();
    }

    private Optional<String> tableOf(AttributePath attribute) {
        return attribute.isOwn() ? fields.provider().table(attribute) : Optional.empty();
    }

    private AttributePath attribute(Term column) {
        return fields.entity().along(String.valueOf(column.value()));
    }

    /** Empty for what no index of the entity's own tables holds. */
    private String sql(Term term) {
        if (tableOf(term).isEmpty()) {
            return "";
        }
        String column = attribute(CriteriaTerms.bare(term)).mapping().column();
        return term.kind() == Kind.FOLD ? folded(column) : column;
    }

    private static String folded(String column) {
        return "lower(rtrim(" + column + "))";
    }

    private IndexDefinitions of(EntityManager manager, String table) {
        return Optional.ofNullable(known.get(table)).orElseGet(() -> read(manager, table));
    }

    private IndexDefinitions read(EntityManager manager, String table) {
        Query query = mysql
                ? manager.createNativeQuery(IndexDefinitions.OF_MYSQL_TABLE + table)
                : manager.createNativeQuery(IndexDefinitions.OF_POSTGRESQL_TABLE)
                        .setParameter(1, table);
        List<?> rows = query.setFlushMode(FlushModeType.COMMIT).getResultList();
        IndexDefinitions indexes = mysql
                ? IndexDefinitions.ofMySql(rows.stream()
                        .map(row ->
                                Stream.of((Object[]) row).map(String::valueOf).toList())
                        .toList())
                : IndexDefinitions.of(rows.stream().map(String::valueOf).toList());
        known.put(table, indexes);
        return indexes;
    }
}
