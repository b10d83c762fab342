package org.gridwork.samples.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.gridwork.samples.benchmarks.IndexedColumns.PAGE;
import static org.gridwork.samples.benchmarks.IndexedColumns.ROWS;

import jakarta.persistence.CacheRetrieveMode;
import jakarta.persistence.CacheStoreMode;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.spi.PersistenceProvider;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jpa.JpaSource;
import org.gridwork.core.sort.SortExpression;

/**
 * A {@link JpaSource}'s pages beside hand-written JPQL on the same provider. Each takes an entity manager of its own for
 * a page, and reads past the shared cache.
 *
 * @param <T> the entity
 */
final class IndexedEntities<T extends Entities.Row> implements AutoCloseable {
    private final Class<T> type;
    private final EntityManagerFactory factory;
    private final JpaSource<T> source;

    IndexedEntities(PersistenceProvider provider, DataSource pool, Class<T> type) {
        this.type = type;
        factory = provider.createEntityManagerFactory(new PersistenceConfiguration(type.getSimpleName())
                .managedClass(Entities.Row.class)
                .managedClass(type)
                .property("jakarta.persistence.nonJtaDataSource", pool)
                .property("eclipselink.weaving", "false")
                .property("eclipselink.logging.level", "SEVERE"));
        source = JpaSource.of(factory, type).withoutCount();
    }

    /** The first page, the first of the falling order, Next from half-way, and a filter. */
    List<String> cells(String column) {
        Query sorted =
                Query.all().sortedBy(SortExpression.by(column), Locale.US).window(0, PAGE);
        Query middle = sorted.window(ROWS / 2, PAGE);
        Slice<T> page = source.fetch(middle);
        T last = page.rows(middle).get(PAGE - 1);
        Object value = requireNonNull(FieldPath.of(column).read(last));
        String key = value instanceof String ? "LOWER(TRIM(TRAILING FROM e." + column + "))" : "e." + column;
        Object sought = value instanceof String text ? text.toLowerCase(Locale.ROOT) : value;
        return List.of(
                race(
                        sorted,
                        column.equals("w") ? "WHERE " + key + " IS NULL ORDER BY e.id" : "ORDER BY " + key + ", e.id",
                        Map.of()),
                race(
                        sorted.sortedBy(SortExpression.parse(column + " DESC"), Locale.US),
                        "WHERE " + key + " IS NOT NULL ORDER BY " + key + " DESC, e.id",
                        Map.of()),
                race(
                        sorted.window(ROWS / 2 + PAGE, PAGE).at(page.bookmarks().next()),
                        "WHERE " + key + " >= :v AND (" + key + " > :v OR e.id > :id) ORDER BY " + key + ", e.id",
                        Map.of("v", sought, "id", last.id)),
                race(
                        Query.all()
                                .filteredBy(RowFilter.field(column).is(value))
                                .window(0, PAGE),
                        "WHERE " + key + " = :v ORDER BY e.id",
                        Map.of("v", sought)));
    }

    private String race(Query query, String clauses, Map<String, Object> parameters) {
        String jpql = "SELECT e FROM " + type.getSimpleName() + " e " + clauses;
        return Turns.cell(jpql, () -> ids(source.fetch(query).rows(query)), () -> ids(byHand(jpql, parameters)));
    }

    private List<Integer> ids(List<T> rows) {
        return rows.stream().map(row -> row.id).toList();
    }

    private List<T> byHand(String jpql, Map<String, Object> parameters) {
        try (EntityManager manager = factory.createEntityManager()) {
            TypedQuery<T> query = manager.createQuery(jpql, type)
                    .setCacheRetrieveMode(CacheRetrieveMode.BYPASS)
                    .setCacheStoreMode(CacheStoreMode.BYPASS)
                    .setMaxResults(PAGE);
            parameters.forEach(query::setParameter);
            return query.getResultList();
        }
    }

    @Override
    public void close() {
        factory.close();
    }
}
