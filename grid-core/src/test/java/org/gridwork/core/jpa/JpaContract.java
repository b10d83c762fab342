package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.columnfilter.Listings;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jpa.Entities.Tea;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.store.StoreContract;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The contract of a database source, and what entities add to it. */
abstract class JpaContract extends StoreContract {
    private final JpaProvider provider;
    private EntityManagerFactory factory;

    JpaContract(JpaProvider provider) {
        this.provider = provider;
    }

    private EntityManagerFactory factory() {
        factory = factory == null ? provider.factory(database, Entities.ALL) : factory;
        database.statements();
        return factory;
    }

    @BeforeEach
    void leaveOutSqlite() {
        assumeTrue(engine != Engine.SQLITE, "The providers only have unofficial support for SQLite");
    }

    @AfterEach
    void closeFactory() {
        if (factory != null) {
            factory.close();
        }
    }

    @Override
    protected WritableSource<?> source(String table, boolean counted, boolean folded) {
        JpaSource<?> source = JpaSource.of(
                factory(),
                Map.of("fruit", Entities.Fruit.class, "things", Entities.Thing.class, "orders", Entities.Order.class)
                        .get(table));
        source = counted ? source : source.withoutCount();
        return folded ? source : source.withDatabaseComparison();
    }

    @Override
    protected boolean ignoresAccents() {
        return engine.isMySql();
    }

    @Override
    protected int statementsForAWindow() {
        return engine == Engine.POSTGRESQL ? 2 : 1;
    }

    private JpaSource<Tea> teas() {
        provider.allowIdentities(database, engine);
        database.execute(
                "CREATE TABLE makers (id INT PRIMARY KEY, city VARCHAR(9))",
                "INSERT INTO makers VALUES (1, 'Uji'), (2, 'Jorhat'), (3, 'Hull')",
                "CREATE TABLE teas (id INT AUTO PRIMARY KEY, version INT, name VARCHAR(9), picked VARCHAR(9), maker_id INT, packer_id INT)",
                "INSERT INTO teas (version, name, picked, maker_id, packer_id) VALUES (0, 'Sencha', 'FRIDAY', 1, 3), (0, 'Blend', 'MONDAY', NULL, NULL), (0, 'Assam', NULL, 2, 3)");
        return JpaSource.of(factory(), Tea.class);
    }

    @Test
    void enumsPathsAndEntitiesAreListedAndTicked() {
        JpaSource<Tea> teas = teas();
        assertThat(Listings.rowsByLabel(teas, Listings.column(teas, "picked", "")))
                .hasToString("{=[3], MONDAY=[2], FRIDAY=[1]}");
        assertThat(Listings.rowsByLabel(teas, Listings.column(teas, "maker.city", "")))
                .hasToString("{=[2], Jorhat=[3], Uji=[1]}");
        Map<Entities.Maker, String> makers = new HashMap<>();
        JpaSource.of(factory(), Entities.Maker.class)
                .forEach(Query.all(), maker -> makers.put(maker, "in " + maker.getCity()));
        assertThat(Listings.rowsByLabel(teas, Listings.column(teas, "maker", Listings.lookup(makers))))
                .hasToString("{=[2], in Jorhat=[3], in Uji=[1]}");
    }

    private static Query by(String sort, String filter) {
        return Query.all().sortedBy(SortExpression.parse(sort), Locale.US).filteredBy(RowFilter.parse(filter));
    }

    @Test
    void aPathKeepsRowsWithNoAssociationAndCostsNoQuery() {
        JpaSource<Tea> teas = teas();
        Query query = by("", "").reading(Set.of("maker.city"));
        assertThat(teas.fetch(query).rows(query))
                .extracting(FieldPath.of("maker.city")::read, FieldPath.of("packer.city")::read)
                .containsExactly(tuple("Uji", "Hull"), tuple(null, null), tuple("Jorhat", "Hull"));
        assertThat(database.statements()).hasSize(1);
        assertThat(ids(teas, by("maker.city", ""))).containsExactly(2, 3, 1);
        assertThat(ids(teas, by("", "maker.city = 'uji' OR name = 'Blend'"))).containsExactly(1, 2);
        assertThat(row(teas.fetching("maker"), 1).getMaker().getCity()).isEqualTo("Uji");
    }

    @Test
    void enumsCompareAsTheyAreDeclared() {
        JpaSource<Tea> teas = teas();
        assertThat(ids(teas, by("picked", ""))).containsExactly(3, 2, 1);
        assertThat(ids(
                        teas,
                        by("picked", "")
                                .window(2, 2)
                                .at(teas.fetch(by("picked", "").window(0, 2))
                                        .bookmarks()
                                        .next())))
                .containsExactly(1);
        assertThat(Stream.of("picked > 'tuesday'", "picked = 'Friday'", "picked LIKE 'f*'")
                        .map(filter -> ids(teas, by("", filter))))
                .containsOnly(List.of(1));
    }

    @Test
    void textInAnEnumColumnOfMySqlPagesInTheOrderOfItsLetters() {
        assumeTrue(engine.isMySql());
        JpaSource<Tea> teas = teas();
        database.execute(
                "ALTER TABLE teas MODIFY name ENUM('Sencha', 'Assam', 'Blend'), ADD INDEX (name)",
                "ALTER TABLE makers MODIFY city ENUM('Uji', 'Jorhat', 'Hull')");
        for (JpaSource<Tea> source : List.of(teas, teas.withDatabaseComparison())) {
            assertThat(PersistenceUnitTests.thereAndBack(source, by("name DESC", "")))
                    .map(Tea::getId)
                    .containsExactly(1, 2, 3, 2, 1);
            assertThat(PersistenceUnitTests.thereAndBack(source, by("maker.city", "")))
                    .map(Tea::getId)
                    .containsExactly(2, 3, 1, 3, 2);
        }
    }

    @Test
    void textInAnEnumColumnOfPostgresIsSortedAndFound() {
        assumeTrue(engine == Engine.POSTGRESQL);
        JpaSource<Tea> teas = teas();
        database.execute(
                "CREATE TYPE sort AS ENUM ('Sencha', 'Assam', 'Blend')",
                "ALTER TABLE teas ALTER name TYPE sort USING CAST(name AS sort)");
        assertThat(PersistenceUnitTests.thereAndBack(teas, by("name DESC", "")))
                .map(Tea::getId)
                .containsExactly(1, 2, 3, 2, 1);
        assertThat(ids(teas, by("", "name = 'blend' OR name LIKE 'a*'"))).containsExactly(2, 3);
        assertThat(teas.missingIndexes(by("name", ""))).isEmpty();
    }

    @Test
    void theVersionIsCheckedAndCallbacksRun() {
        JpaSource<Tea> teas = teas();
        Tea read = row(teas, 1);
        assertThat(teas.update(read, Map.of("name", "Sencha "))).isTrue();
        assertThat(teas.update(row(teas, 1), Map.of("name", " Gyokuro"))).isTrue();
        assertThat(teas.delete(read)).isFalse();
        assertThat(database.rows("SELECT name FROM teas WHERE version > 0")).containsExactly("Gyokuro");
        assertThat(teas.insert(Map.of("name", "Mate")).getId()).isEqualTo(4);
        assertThat(Stream.of("id", "version", "label", "maker.city", "name").map(teas::isGenerated))
                .containsExactly(true, true, true, true, false);
        assertThat(teas.schema().orElseThrow().isComparable("label")).isFalse();
    }

    @Test
    void theIndexThatItNamesIsThenNotMissing() {
        JpaSource<Tea> teas = teas();
        List<String> missing = teas.missingIndexes(by("name", "maker.city = 'Uji'"));
        assertThat(missing)
                .map(sql -> sql.toLowerCase(Locale.ROOT))
                .isEqualTo(
                        engine == Engine.POSTGRESQL
                                ? List.of("create index on teas (lower(rtrim(name)), id)")
                                : List.of());
        missing.forEach(database::execute);
        assertThat(teas.missingIndexes(by("name", ""))).isEmpty();
    }

    @Test
    void anEmbeddedIdIsACompositeKey() {
        database.execute("CREATE TABLE sale_lines (sale INT, pos INT, quantity INT, PRIMARY KEY (sale, pos))");
        JpaSource<Entities.Line> lines = JpaSource.of(factory(), Entities.Line.class);
        lines.insert(Map.of("id.sale", 7, "id.pos", 1, "quantity", 2));
        assertThat(lines.keyFields()).hasToString("id.sale, id.pos");
        assertThat(lines.update(row(lines, List.of(7, 1)), Map.of("quantity", 3)))
                .isTrue();
        assertThat(database.rows("SELECT * FROM sale_lines")).containsExactly("7 1 3");
    }

    @Test
    void aRestrictionHoldsForReadingCountingAndWriting() {
        JpaSource<Tea> all = teas();
        JpaSource<Tea> made = all.where((tea, builder) -> builder.isNotNull(tea.get("maker")));
        assertThat(made.fetch(Query.all().window(0, 1)).total()).hasValue(2);
        assertThat(row(made, 2)).isNull();
        assertThat(made.delete(row(all, 2))).isFalse();
    }

    @Test
    void itJoinsTheApplicationsTransaction() {
        teas();
        try (EntityManager manager = factory().createEntityManager()) {
            JpaSource<Tea> teas = JpaSource.of(manager, Tea.class);
            manager.getTransaction().begin();
            teas.delete(row(teas, 1));
            manager.getTransaction().rollback();
            teas.inTransactions(work -> {
                        manager.getTransaction().begin();
                        work.run();
                        manager.getTransaction().commit();
                    })
                    .delete(row(teas, 2));
        }
        assertThat(database.rows("SELECT name FROM teas ORDER BY id")).containsExactly("Sencha", "Assam");
    }
}
