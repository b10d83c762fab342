package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.SortValues;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.store.Searches;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Searches, and a to-one that is shown, sorted and edited as a lookup. */
class EntityLookupsTest extends PersistenceUnitTests {
    static final class Model {
        @Entity(name = "Maker")
        @Table(name = "makers")
        public static class Maker {
            @Id
            @GeneratedValue(strategy = GenerationType.TABLE)
            Long code;

            String name;

            public Long getCode() {
                return code;
            }

            @Override
            public String toString() {
                return name;
            }
        }

        @Entity(name = "Seed")
        @Table(name = "seeds")
        public static class Seed {
            @Id
            int id;

            @Column(length = 999)
            String name;

            @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
            @JoinColumn(name = "maker")
            Maker maker;

            @ManyToOne(fetch = FetchType.LAZY)
            @JoinColumn(name = "finder", updatable = false)
            Maker finder;

            public int getId() {
                return id;
            }

            public void setId(int id) {
                this.id = id;
            }

            public String getName() {
                return name;
            }

            public Maker getMaker() {
                return maker;
            }

            public void setMaker(Maker maker) {
                this.maker = maker;
            }

            public Maker getFinder() {
                return finder;
            }

            public void setFinder(Maker finder) {
                this.finder = finder;
            }
        }
    }

    private JpaSource<Model.Seed> seeds;
    private List<Model.Maker> makers;

    @Override
    Class<?> model() {
        return Model.class;
    }

    @BeforeEach
    void sow() {
        database.execute("DELETE FROM seeds", "DELETE FROM makers");
        factory.getCache().evictAll();
        seeds = JpaSource.of(factory, Model.Seed.class);
        makers = Stream.of("Zinnia", "Åster", "Moss")
                .map(name -> {
                    Model.Maker maker = new Model.Maker();
                    maker.name = name;
                    return maker;
                })
                .toList();
        store(makers.toArray());
    }

    private void add(int id, String name, Integer maker) {
        database.insert(
                "seeds (id, name, maker)",
                List.of(Arrays.asList(id, name, maker == null ? null : makers.get(maker).code)));
    }

    private List<Integer> ids(Query query) {
        return rows(seeds, query).stream().map(Model.Seed::getId).toList();
    }

    private static Query byLabel(String order, String column, List<?> keys) {
        String field = order.split(" ", -1)[0];
        return by(order)
                .presenting(
                        Map.of(), Map.of(field, new SortValues(FieldPath.of(field), column, () -> List.copyOf(keys))));
    }

    @Test
    void aSearchFindsWhatMemoryFinds() {
        if (engine.isMySql()) {
            database.execute("ALTER TABLE seeds MODIFY name VARCHAR(999) CHARACTER SET utf8mb4");
        }
        database.insert(
                "seeds (id, name)",
                IntStream.range(0, Searches.TEXTS.size())
                        .mapToObj(id -> List.of(id, Searches.TEXTS.get(id)))
                        .toList());
        add(-1, null, 1);
        assertThat(seeds.kind()).isEqualTo(SourceKind.DATABASE);
        Searches.agreeWithMemory("name", 10, filter -> ids(Query.all().filteredBy(filter)));
        Searches.anchoredAgreeWithMemory("name", 2, filter -> ids(Query.all().filteredBy(filter)));
        assertThat(database.statements())
                .noneMatch(sql -> sql.contains("izmir") || sql.contains("x{69}") || sql.contains("u0069"));
        RowFilter either = Searches.filter("maker.name", "aster", "en").or(Searches.filter("name", "aster", "en"));
        assertThat(ids(Query.all().filteredBy(either))).containsExactly(-1);
    }

    @Test
    void aReferenceSortsByItsLabelsAndIsReadWithThePage() {
        add(1, "a", 0);
        add(2, "b", null);
        add(3, "c", 2);
        add(4, "d", 1);
        add(5, "e", 0);
        List<Object> keys =
                List.of(makers.get(1).code.toString(), makers.get(0).code.intValue());
        assertThat(thereAndBack(seeds, byLabel("maker", "maker.code", keys)))
                .map(Model.Seed::getId)
                .isEqualTo(mirrored(List.of(2, 4, 1, 5, 3)));
        List<Integer> all = new ArrayList<>();
        seeds.forEach(byLabel("maker DESC", "maker.code", keys), seed -> all.add(seed.id));
        assertThat(all).containsExactly(3, 1, 5, 4, 2);
        assertThat(seeds.missingIndexes(byLabel("maker", "maker.code", keys))).isEmpty();
        assertThat(ids(Query.all().filteredBy(RowFilter.field("maker.code").isIn(keys))))
                .containsExactly(1, 4, 5);

        factory.getCache().evictAll();
        database.statements();
        assertThat(rows(seeds, Query.all().reading(Set.of("maker"))))
                .map(seed -> seed.getMaker() == null ? "" : seed.getMaker().getCode() + " " + seed.getMaker())
                .startsWith(makers.get(0).code + " Zinnia", "", makers.get(2).code + " Moss");
        assertThat(database.statements()).hasSize(1);
    }

    @Test
    void thousandsOfKeysSortAndFilter() {
        add(7, "k7", null);
        add(2_000, "k2000", null);
        add(9_000, "k9000", null);
        List<Integer> numbers =
                IntStream.range(0, 2_200).map(i -> 2_200 - i).boxed().toList();
        Map.of(
                        "id",
                        numbers,
                        "name",
                        numbers.stream().map(number -> "k" + number).toList())
                .forEach((field, keys) -> assertThat(ids(byLabel(field, field, keys)
                                .filteredBy(RowFilter.field(field).isIn(keys))
                                .window(0, 9)))
                        .containsExactly(2_000, 7));
    }

    @Test
    void aReferenceTakesADetachedEntityAndLeavesItAsItIs() {
        Schema schema = seeds.schema().orElseThrow();
        assertThat(schema.referenceId("Maker")).contains("code");
        assertThat(schema.referenceId("name")).isEmpty();
        assertThat(List.of(
                        seeds.takesValue("maker", false),
                        seeds.takesValue("finder", true),
                        seeds.takesValue("finder", false),
                        seeds.takesValue("maker.name", false)))
                .containsExactly(true, true, false, false);

        makers.forEach(maker -> maker.name = "changed");
        seeds.insert(Map.of("id", 1, "maker", makers.get(0)));
        Model.Seed stale = row(seeds, 1);
        assertThat(seeds.update(stale, Map.of("maker", makers.get(1)))).isTrue();
        assertThat(seeds.update(stale, Map.of("maker", makers.get(2)))).isFalse();
        assertThat(database.rows("SELECT maker FROM seeds"))
                .containsExactly(makers.get(1).code.toString());
        assertThat(seeds.update(row(seeds, 1), Collections.singletonMap("maker", null)))
                .isTrue();
        assertThat(database.rows("SELECT maker FROM seeds")).containsExactly("null");

        database.execute("DELETE FROM makers WHERE code = " + makers.get(2).code);
        factory.getCache().evictAll();
        assertThat(refusedAt(() -> seeds.update(row(seeds, 1), Map.of("maker", makers.get(2)))))
                .isEqualTo("maker");
        assertThat(database.rows("SELECT name FROM makers")).containsExactlyInAnyOrder("Zinnia", "Åster");
    }
}
