package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests that share one persistence unit for each provider and engine, whose tables the provider makes. */
@ParameterizedClass(name = "{0} on {1}")
@MethodSource("org.gridwork.core.jpa.JpaProvider#onEachEngine")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PersistenceUnitTests {
    private static final int MAX_PAGES = 50;

    @Parameter(0)
    JpaProvider provider;

    @Parameter(1)
    Engine engine;

    Database database;
    EntityManagerFactory factory;

    /** The class whose nested classes make up the unit. */
    abstract Class<?> model();

    @BeforeParameterizedClassInvocation
    void start(JpaProvider chosen, Engine on) {
        database = null;
        factory = null;
        database = new Database(on);
        if (model() == Ledger.class) {
            chosen.allowIdentities(database, on);
        }
        factory = chosen.factoryWithTables(database, List.of(model().getDeclaredClasses()));
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    void stop() {
        if (factory != null) {
            factory.close();
        }
        if (database != null) {
            database.close();
        }
    }

    void inTransaction(Consumer<EntityManager> work) {
        EntityManager manager = factory.createEntityManager();
        manager.getTransaction().begin();
        try {
            work.accept(manager);
            manager.getTransaction().commit();
        } finally {
            if (manager.getTransaction().isActive()) {
                manager.getTransaction().rollback();
            }
            manager.close();
        }
    }

    void store(Object... entities) {
        inTransaction(manager -> List.of(entities).forEach(manager::persist));
    }

    void deleteAll(Class<?> type) {
        inTransaction(manager -> rows(JpaSource.of(manager, type), Query.all()).forEach(manager::remove));
    }

    static Query by(String sort) {
        return Query.all().sortedBy(SortExpression.parse(sort), Locale.US);
    }

    static Query where(String filter) {
        return Query.all().filteredBy(RowFilter.parse(filter));
    }

    static <T> List<T> rows(RowSource<T> source, Query query) {
        return source.fetch(query).rows(query);
    }

    static <T> T row(RowSource<T> source, Object key) {
        return source.find(new KeyLookup(source.keyFields(), Set.of(DataKey.of(key)), Query.all()))
                .get(DataKey.of(key));
    }

    /** The field beside which a change is refused. */
    static String refusedAt(Runnable change) {
        ChangeRefusedException refusal = catchThrowableOfType(ChangeRefusedException.class, change::run);
        return refusal == null ? "not refused" : refusal.field();
    }

    /** The rows that a user sees with Next to the end, one to a page, and then with Previous to the start. */
    static <T> List<T> thereAndBack(RowSource<T> source, Query query) {
        List<T> seen = new ArrayList<>();
        String bookmark = "";
        int step = 1;
        for (int page = 0; page >= 0 && seen.size() < MAX_PAGES; page += step) {
            Query window = query.window(page, 1).at(bookmark);
            Slice<T> slice = source.fetch(window);
            seen.addAll(slice.rows(window));
            step = slice.hasMore(window) && !slice.rows(window).isEmpty() ? step : -1;
            bookmark = slice.bookmarks().toward(step);
        }
        return seen;
    }

    /** What {@link #thereAndBack} gives for rows in this order. */
    static <T> List<T> mirrored(List<T> order) {
        List<T> both = new ArrayList<>(order);
        for (int i = order.size() - 2; i >= 0; i--) {
            both.add(order.get(i));
        }
        return both;
    }
}
