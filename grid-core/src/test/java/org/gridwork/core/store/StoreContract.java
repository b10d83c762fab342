package org.gridwork.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.Listings;
import org.gridwork.core.columnfilter.ValueList;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.RowSourceContract;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.samples.testing.Conformance;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a source in a database must do besides, on each engine. It is measured against the same rows in memory. */
@ParameterizedClass
@EnumSource(Engine.class)
public abstract class StoreContract extends RowSourceContract {
    @Parameter
    protected Engine engine;

    protected Database database;

    public record Thing(int id, String name, Integer n, BigDecimal price, LocalDate due, Boolean sold) {}

    private static final List<Thing> THINGS = IntStream.range(0, 23)
            .mapToObj(i -> new Thing(
                    i,
                    Arrays.asList("a", "A", "b ", "B", null, "5%", "a_c", "abc", "x!y", "o'k", "")
                            .get(i % 11),
                    Arrays.asList(null, 0, 1, 7, -7, Integer.MAX_VALUE).get(i % 6),
                    i % 5 == 0 ? null : new BigDecimal(i % 4 + ".10"),
                    i % 7 == 0 ? null : LocalDate.of(2030, 1, 1 + i % 3),
                    Arrays.asList(true, false, null).get(i % 3)))
            .toList();

    /** A source over the table {@code fruit}, {@code things} or {@code orders}. */
    protected abstract WritableSource<?> source(String table, boolean counted, boolean folded);

    @BeforeEach
    void connect() {
        database = new Database(engine);
    }

    @AfterEach
    void everyConnectionWasReturned() {
        if (database != null) {
            database.close();
        }
    }

    @Override
    protected RowSource<?> sourceOf(List<Fruit> rows) {
        database.execute("DROP TABLE IF EXISTS fruit", "CREATE TABLE fruit (id INT PRIMARY KEY, name VARCHAR(10))")
                .insert(
                        "fruit",
                        rows.stream()
                                .map(row -> Arrays.asList(row.id(), row.name()))
                                .toList());
        return source("fruit", true, true);
    }

    protected WritableSource<?> things(boolean counted, boolean folded) {
        database.execute(
                        "CREATE TABLE things (id INT PRIMARY KEY, name VARCHAR(10), n INT, price DECIMAL(6, 2) CHECK (price >= 0), due DATE, sold BOOLEAN)")
                .insert(
                        "things",
                        THINGS.stream()
                                .map(t -> Arrays.asList(t.id(), t.name(), t.n(), t.price(), t.due(), t.sold()))
                                .toList());
        return source("things", counted, folded);
    }

    private static Query filtered(String filter) {
        return Query.all().filteredBy(RowFilter.parse(filter));
    }

    @Test
    void aFilterKeepsTheRowsThatItKeepsInMemory() {
        RowSource<?> source = things(true, true);
        SoftAssertions.assertSoftly(softly -> """
            name = 'B';name <> 'a ';name IN ('A', 'b', NULL);name NOT IN (NULL);name = '';name = 'o''k';name = 'á'
            name LIKE '*[%]';name LIKE 'a_c';name LIKE '*!*';name LIKE 'A*C';name NOT LIKE '*b';name LIKE '%'
            name + 'x' = 'ax';Len(name) = 2;Trim(name) + 'x' = 'bx';Substring(name, 2, 99) = 'BC';IsNull(name, 'b') = 'b'
            n / 2 = 3.5;n / 3 > 2.33333;n * n > 1000;n + 1 > 7;-n = 7;n % 4 = -3;Abs(n) = 7;id / n > 2;n / 0 > 1;n > 0.5;n = '7';n < 3000000000
            price / 3 > 0.36666666;price * 1e0 > 2;price BETWEEN 1.1 AND 2.1;n > price;IsNull(n, 0.5) = 0.5;IIf(sold, 1, 2) = 2;IIf(sold, NULL, name) = 'a'
            due = #2030-01-02#;due < #2030-01-02 10:00#;due >= #2030-01-02 10:00#;NOT (due = #2030-01-02 10:00#);due IN ('1/1/2030', #2030-01-02 10:00#)
            sold;NOT sold;sold = 'true';sold IS NULL;(n > 0) = sold;(n > 0) IS NULL;5 < n
            n = NULL;NOT (n = NULL);NOT (n = NULL AND sold);n + NULL IS NULL;NOT (n BETWEEN NULL AND 0);1 = 1;NULL;Convert('7', 'System.Int32') = n
            """.lines()
                .flatMap(line -> Stream.of(line.split(";")))
                .filter(filter -> !(filter.contains("á") && ignoresAccents()))
                .forEach(filter -> softly.check(() -> assertThat(outcome(source, filter))
                        .as(filter)
                        .isEqualTo(ids(RowSource.of(THINGS), filtered(filter))))));
    }

    @Test
    void ticksKeepTheRowsThatTheyKeepInMemory() {
        RowSource<?> source = things(false, true);
        Stream.of("name ", "n ", "price {0:n2}", "price {0:c0}", "due ", "due {0:yyyy}", "due {0:dddd}", "sold ")
                .map(column -> column.split(" ", -1))
                .forEach(column -> Listings.agreeWithMemory(source, THINGS, column[0], column[1]));
    }

    @Test
    void ticksTellAccentsApartWhateverTheCollation() {
        List<String> names = List.of(
                "Malmo", "Malmö", "MALMÖ", "Maß", "Mass", "a,b", "~", "x\ny", " lead", "' OR 1=1", "a\\", "A+", "<b>");
        List<Fruit> rows = IntStream.range(0, names.size())
                .mapToObj(id -> new Fruit(id, names.get(id)))
                .toList();
        Listings.agreeWithMemory(sourceOf(rows), rows, "name", "");
    }

    @Test
    void valuesAreListedWithOneBoundedStatementWithinTheFilter() {
        RowSource<?> source = sourceOf(IntStream.range(0, 400)
                .mapToObj(id -> new Fruit(id, "f" + (1000 + id)))
                .toList());
        ColumnFilter name = Listings.column(source, "name", "");
        assertThat(Listings.labels(Listings.list(source, name, "id > 397", ""))).containsExactly("f1398", "f1399");
        database.statements();
        database.rowsRead();
        ValueList all = Listings.list(source, name, "", "");
        assertThat(database.statements()).singleElement().asString().containsIgnoringCase("distinct");
        assertThat(database.rowsRead()).isLessThanOrEqualTo(ValueList.MAX_ENTRIES + 2);
        assertThat(all.complete()).isFalse();
        assertThat(Listings.labels(all)).startsWith("", "f1000").endsWith("f1199");
    }

    private static Object outcome(RowSource<?> source, String filter) {
        try {
            return ids(source, filtered(filter));
        } catch (RuntimeException e) {
            return DatabaseErrors.causes(e).map(String::valueOf).toList();
        }
    }

    /** Whether text that differs in its accents alone is equal here, whatever the source does. */
    protected boolean ignoresAccents() {
        return false;
    }

    /** Two for a source that reads the nulls apart, where a page has rows with a value and rows without. */
    protected int statementsForAWindow() {
        return 1;
    }

    @Test
    void theReferenceFiltersKeepTheirRowsWhereCollationDoesNotDecide() {
        Conformance.ordersIn(database);
        RowSource<?> source = source("orders", true, true);
        List<List<String>> cases = Conformance.filtersForAnyCollation().stream()
                .filter(c -> !(ignoresAccents() && c.get(0).matches("(?i).*substring.*")))
                .toList();
        assertThat(cases).hasSizeGreaterThan(300);
        SoftAssertions.assertSoftly(softly -> cases.forEach(c -> {
            if (c.get(1).equals("error")) {
                softly.assertThatThrownBy(() -> ids(source, filtered(c.get(0))))
                        .as("%s", c)
                        .isInstanceOf(FilterException.class);
            } else {
                softly.assertThat(Conformance.crc32(ids(source, filtered(c.get(0)))))
                        .as("%s", c)
                        .isEqualTo(c.get(3));
            }
        }));
    }

    @Test
    void whatCannotBeTranslatedIsRefusedByNameWithoutAStatement() {
        RowSource<?> source = things(true, true);
        Map.of(
                        "price > Avg(price)",
                        "Avg",
                        "Convert(n, 'System.String') = '1'",
                        "Convert",
                        "name LIKE name",
                        "LIKE",
                        "Substring(name, n, 1) = 'a'",
                        "Substring",
                        "prise > 1",
                        "did you mean",
                        "name > 5",
                        "cannot mix",
                        "price / 0 > 1",
                        "division by zero",
                        "(".repeat(40) + "sold" + " = true)".repeat(40),
                        "too complex")
                .forEach((filter, word) -> assertThatThrownBy(() -> source.fetch(filtered(filter)))
                        .isInstanceOf(FilterException.class)
                        .hasMessageContaining(word));
        assertThat(database.statements()).isEmpty();
    }

    @Test
    void aThousandTermsRunAndNoValueIsInTheSql() {
        RowSource<?> source = things(true, true);
        assertThat(ids(
                        source,
                        filtered(IntStream.range(20, 1020)
                                .mapToObj(i -> "id=" + i)
                                .collect(Collectors.joining(" OR "))
                                .replace("id=1019", "1=0")
                                .replace("id=", "n=")
                                .replaceFirst("n=20", "id=20"))))
                .containsExactly(20);
        source.fetch(Query.all()
                .filteredBy(RowFilter.field("name")
                        .contains("'; DROP TABLE things --")
                        .or(RowFilter.field("n").is(4711))));
        assertThat(database.statements()).last().asString().doesNotContain("DROP", "4711");
    }

    @ParameterizedTest
    @CsvSource({"true,true", "false,true", "false,false"})
    void nextAndPreviousSeekThroughTiesAndNullsAtTheCostOfAPage(boolean counted, boolean folded) {
        RowSource<?> source = things(counted, folded);
        Paging paging = new Paging.Windows(4);
        for (String sort : List.of(
                "", "id DESC", "name", "name DESC", "n DESC, due", "sold, price DESC, name", "due DESC, sold DESC")) {
            Query query =
                    Query.all().sortedBy(SortExpression.parse(sort), Locale.US).filteredBy(RowFilter.parse("id <> 9"));
            List<Object> all = ids(source, query);
            if (folded && !sort.contains("name")) {
                assertThat(all).as(sort).isEqualTo(ids(RowSource.of(THINGS), query));
            }
            Page page = paging.load(source, query, 0);
            for (int index : List.of(1, 1, 2, 3, 4, 5, 5, 4, 3, 3, 2, 1, 0)) {
                database.statements();
                database.rowsRead();
                page = paging.load(source, query.at(page.bookmarks().toward(index - page.index())), index);
                assertThat(page.rows().stream().<Object>map(FieldPath.of("id")::read))
                        .as("%s, page %d", sort, index)
                        .containsExactlyElementsOf(all.subList(index * 4, Math.min(22, index * 4 + 4)));
                assertThat(page.count()).isEqualTo(counted ? 6 : Math.min(6, index + 2));
                assertThat(database.statements())
                        .hasSizeBetween(counted ? 2 : 1, statementsForAWindow() + (counted ? 1 : 0))
                        .noneMatch(sql -> sql.matches("(?is).*offset [1-9].*"));
                assertThat(database.rowsRead()).isLessThanOrEqualTo(5);
            }
        }
    }

    @Test
    void rowsThatComeAndGoOnEarlierPagesMakeNoneRepeatOrGoMissing() {
        RowSource<?> source = things(true, true);
        Paging paging = new Paging.Windows(10);
        Page first = paging.load(source, Query.all(), 0);
        database.execute("DELETE FROM things WHERE id < 9");
        Page second = paging.load(source, Query.all().at(first.bookmarks().next()), 1);
        assertThat(FieldPath.of("id").read(second.rows().get(0))).isEqualTo(10);
        assertThat(second.count()).isEqualTo(3);
        Query other =
                Query.all().sortedBy(SortExpression.parse("id DESC"), Locale.US).window(10, 10);
        assertThat(ids(source, other.at(first.bookmarks().next())))
                .as("a bookmark of another order is ignored")
                .isEqualTo(ids(source, other));
    }

    @SuppressWarnings("unchecked")
    private WritableSource<Object> writable() {
        return (WritableSource<Object>) things(true, true);
    }

    protected static <T> T row(RowSource<T> source, Object key) {
        return source.find(new KeyLookup(source.keyFields(), Set.of(DataKey.of(key)), Query.all()))
                .get(DataKey.of(key));
    }

    @Test
    void aChangeIsMadeOnlyToTheRowAsItWasRead() {
        WritableSource<Object> source = writable();
        Object read = row(source, 0);
        assertThat(source.update(row(source, 0), Map.of("name", "first", "price", 2)))
                .isTrue();
        assertThat(source.update(read, Map.of("name", "second"))).isFalse();
        assertThat(source.delete(read)).isFalse();
        assertThat(database.rows("SELECT name, price FROM things WHERE id = 0")).containsExactly("first 2.00");
        assertThat(source.update(row(source, 0), Collections.singletonMap("price", null)))
                .isTrue();
        assertThat(source.delete(row(source, 0))).isTrue();
        assertThat(row(source, 0)).isNull();
    }

    @Test
    void ofManyWritersNoneIsLost() {
        WritableSource<Object> source = writable();
        IntStream.range(0, 12).parallel().forEach(i -> {
            boolean done = false;
            while (!done) {
                Object row = row(source, 1);
                done = source.update(
                        row, Map.of("n", (Integer) FieldPath.of("n").read(row) + 1));
            }
        });
        assertThat(database.rows("SELECT n FROM things WHERE id = 1")).containsExactly("12");
    }

    @Test
    void aBrokenConstraintIsARefusalWithoutSql() {
        WritableSource<Object> source = writable();
        assertThatThrownBy(() -> source.update(row(source, 1), Map.of("price", -1)))
                .isInstanceOf(ChangeRefusedException.class)
                .hasMessage("The database does not allow this value.");
        assertThatThrownBy(() -> source.insert(Map.of("id", 1)))
                .isInstanceOf(ChangeRefusedException.class)
                .hasMessageContaining("already has this value");
        database.execute(
                "CREATE TABLE parts (thing INT, FOREIGN KEY (thing) REFERENCES things (id))",
                "INSERT INTO parts VALUES (1)");
        assertThatThrownBy(() -> source.delete(row(source, 1))).hasMessageContaining("reference");
        assertThat(FieldPath.of("name").read(source.insert(Map.of("id", 99, "name", "new"))))
                .isEqualTo("new");
    }

    @Test
    void aDatabaseThatIsDownIsSaidToBeAndThenWorksAgain() {
        WritableSource<Object> source = writable();
        Object row = row(source, 1);
        database.down(true);
        assertThatThrownBy(() -> source.fetch(Query.all())).isInstanceOf(SourceUnavailableException.class);
        assertThatThrownBy(() -> source.delete(row)).isInstanceOf(SourceUnavailableException.class);
        database.down(false);
        assertThat(source.delete(row)).isTrue();
    }
}
