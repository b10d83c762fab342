package org.gridwork.core.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SortValues;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.store.Searches;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class SearchAndLookupTest {
    @Parameter
    Engine engine;

    private Database database;

    @BeforeEach
    void connect() {
        database = new Database(engine);
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    /** A table with a row for each value, with ids from 0. */
    private JdbcSource table(String type, Object... values) {
        database.execute("DROP TABLE IF EXISTS t", "CREATE TABLE t (id INT PRIMARY KEY, v " + type + ")")
                .insert(
                        "t",
                        IntStream.range(0, values.length)
                                .mapToObj(id -> Arrays.asList(id, values[id]))
                                .toList());
        return JdbcSource.ofTable(database.dataSource(), "t");
    }

    private static List<Integer> ids(JdbcSource source, RowFilter filter) {
        return Pages.ids(source, Query.all().filteredBy(filter)).stream()
                .map(Integer::valueOf)
                .toList();
    }

    private static Query byLabel(String order, List<?> keys) {
        return Pages.sorted(order)
                .presenting(Map.of(), Map.of("v", new SortValues(FieldPath.of("v"), "v", () -> List.copyOf(keys))));
    }

    @Test
    void aSearchFindsWhatMemoryFinds() {
        JdbcSource source = table(
                engine.isMySql() ? "TEXT CHARACTER SET utf8mb4" : "VARCHAR(999)",
                Arrays.copyOf(Searches.TEXTS.toArray(), Searches.TEXTS.size() + 1));
        assertThat(source.kind()).isEqualTo(SourceKind.DATABASE);
        Searches.agreeWithMemory("v", Integer.getInteger("searches", 60), filter -> ids(source, filter));
        Searches.anchoredAgreeWithMemory("v", Integer.getInteger("searches", 20), filter -> ids(source, filter));
        assertThat(database.statements()).noneMatch(sql -> sql.contains("izmir"));
    }

    @Test
    void aColumnsOwnRulesHaveNoSay() {
        if (engine == Engine.POSTGRESQL) {
            database.execute(
                    "CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false)");
        }
        List<String> own = switch (engine) {
            case H2 -> List.of("VARCHAR_IGNORECASE(20)", "CLOB");
            case POSTGRESQL -> List.of("TEXT COLLATE loose", "TEXT COLLATE \"C\"");
            case SQLITE -> List.of("TEXT COLLATE NOCASE");
            default -> List.of("VARCHAR(20) CHARACTER SET latin1", "VARCHAR(20) CHARACTER SET utf16 COLLATE utf16_bin");
        };
        List<String> types = new ArrayList<>(own);
        types.add("CHAR(20)");
        for (String type : types) {
            JdbcSource source = table(type, "CAFÉ", "Åsa", "asa");
            assertThat(ids(source, Searches.filter("v", "cafe ", "en")))
                    .as(type)
                    .containsExactly(0);
            assertThat(ids(source, Searches.filter("v", "as", "sv"))).as(type).containsExactly(2);
            assertThat(ids(source, Searches.filter("v", "中\0", "en"))).as(type).isEmpty();
        }
    }

    @Test
    void aLongTextOrAChainOfLigaturesIsNoError() {
        JdbcSource source = table(
                engine.isMySql() ? "LONGTEXT" : "TEXT",
                "see sea ".repeat(100_000) + "seam",
                "sets ".repeat(3_900),
                "ß".repeat(9));
        assertThat(ids(source, Searches.filter("v", "SEAM", "en"))).containsExactly(0);
        assertThat(ids(source, Searches.filter("v", "ßßß", "en"))).containsExactly(2);
        assertThat(ids(source, Searches.filter("v", "ß".repeat(9), "en"))).containsExactly(2);
        for (String letter : List.of("i", "s", "f", "ل", "1")) {
            assertThat(ids(source, Searches.filter("v", letter.repeat(200), "tr")))
                    .isEmpty();
        }
    }

    @Test
    void theDatabasesOwnComparisonIsAPlainLike() {
        JdbcSource source = table("VARCHAR(20)", "Café 5%", "Café 50").withDatabaseComparison();
        assertThat(ids(source, Searches.filter("v", " é 5%", "en"))).containsExactly(0);
        assertThat(database.statements().toString()).contains("LIKE").doesNotContain("REGEXP", "~", "GLOB", "LOWER");
    }

    @Test
    void aSourceThatHandsTheQueryToAListSearchesToo() {
        Query query = Query.all().filteredBy(Searches.filter("Item", "cafe", "en"));
        assertThat(RowSource.of(List.of("Tea", "Café")).fetch(query).rows(query))
                .containsExactly("Café");
        assertThat(List.of(
                        query.filter(),
                        Searches.filter("Item", "cafe", "sv"),
                        RowFilter.field("Item").like("cafe")))
                .map(RowFilter::toString)
                .doesNotHaveDuplicates();
    }

    @Test
    void labelsOrderTheRowsWithNullsBeforeAndOthersAfter() {
        Map<String, List<?>> keys = Map.of(
                "INT", List.of("3", 1L, "none", new BigDecimal("2.0")),
                "DECIMAL(5, 2)", List.of(3, "1", 2.0),
                "VARCHAR(5)", List.of("3", 1, "2"),
                "CHAR(5)", List.of("3", "1", "2"));
        keys.forEach((type, order) -> {
            JdbcSource source = table(type, 1, 9, null, 2, 3, 8, 1);
            assertThat(Pages.walk(source, byLabel("v", order)))
                    .as(type)
                    .containsExactly("2", "4", "0", "6", "3", "5", "1");
            assertThat(Pages.walk(source, byLabel("V DESC", order))).containsExactly("1", "5", "3", "0", "6", "4", "2");
            assertThat(Pages.ids(source, byLabel("v", List.of()))).containsExactly("2", "0", "6", "3", "4", "5", "1");
            List<Object> all = new ArrayList<>();
            source.forEach(byLabel("v, id DESC", order), row -> all.add(row.get("id")));
            assertThat(all).map(String::valueOf).containsExactly("2", "4", "6", "0", "3", "5", "1");
            assertThat(source.missingIndexes(byLabel("v", order))).isEmpty();
        });
    }

    @Test
    void thousandsOfKeysSortAndFilter() {
        List<Integer> numbers = IntStream.range(0, 10_000).boxed().collect(Collectors.toList());
        Collections.shuffle(numbers, new Random(1));
        for (boolean text : List.of(false, true)) {
            List<?> keys = text ? numbers.stream().map(number -> "é" + number).toList() : numbers;
            JdbcSource source =
                    table(text ? "VARCHAR(9)" : "INT", keys.get(9_999), keys.get(0), keys.get(4_000), keys.get(17));
            RowFilter some = RowFilter.field("v").isIn(keys.subList(1, keys.size()));
            assertThat(Pages.ids(source, byLabel("v", keys).filteredBy(some).window(0, 9)))
                    .containsExactly("3", "2", "0");
            assertThatThrownBy(() -> source.fetch(byLabel("v", Collections.nCopies(10_001, 1))))
                    .hasMessageContaining("10001 labels");
        }
    }

    @Test
    void anEnumHasItsLabelsAsChoices() {
        assumeTrue(engine != Engine.SQLITE);
        String labels = "('new', 'it''s, late', 'Geprüft', '1', " + (engine.isMySql() ? "'a\\\\b')" : "'a\\b')");
        if (engine == Engine.POSTGRESQL) {
            database.execute(
                    "CREATE TYPE state AS ENUM " + labels.replace("'new', ", ""),
                    "ALTER TYPE state ADD VALUE 'new' BEFORE 'it''s, late'");
        }
        JdbcSource source = table(engine == Engine.POSTGRESQL ? "state" : "ENUM" + labels);
        database.execute("INSERT INTO t VALUES (0, 'new'), (1, 'Geprüft')");
        List<String> choices = source.schema().orElseThrow().choices("V");
        assertThat(choices).containsExactly("new", "it's, late", "Geprüft", "1", "a\\b");
        assertThat(source.schema().orElseThrow().choices("id")).isEmpty();
        assertThat(JdbcSource.ofQuery(database.dataSource(), "SELECT id, v FROM t")
                        .schema()
                        .orElseThrow()
                        .choices("v"))
                .isEqualTo(choices);
        assertThat(ids(source, Searches.filter("v", "pruf", "en"))).containsExactly(1);
        assertThat(Pages.ids(source, byLabel("v", List.of("gone", "Geprüft", "new"))))
                .containsExactly("1", "0");
        for (String choice : choices) {
            assertThat(source.update(Pages.row(source, 0), Map.of("v", choice))).isTrue();
            assertThat(Pages.row(source, 0).get("v")).isEqualTo(choice);
            for (JdbcSource each : List.of(source, source.withDatabaseComparison())) {
                assertThat(ids(each, RowFilter.field("v").is(choice))).contains(0);
                assertThat(ids(each, RowFilter.field("v").isIn(List.of(choice, "Geprüft", "gone"))))
                        .containsExactly(0, 1);
            }
        }
    }
}
