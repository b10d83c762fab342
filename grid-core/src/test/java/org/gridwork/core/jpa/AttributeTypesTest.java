package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.columnfilter.Listings;
import org.gridwork.core.data.Query;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jpa.Specimens.Grade;
import org.gridwork.core.jpa.Specimens.Settings;
import org.gridwork.core.jpa.Specimens.Size;
import org.gridwork.core.jpa.Specimens.Sku;
import org.gridwork.core.jpa.Specimens.Specimen;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;

/** Each type of attribute pages, is found, survives a change of its neighbour, and shows a conflict. */
@SuppressWarnings("JavaUtilDate") // old entities have them
class AttributeTypesTest extends PersistenceUnitTests {
    /** For each attribute, a low, a middle and a high value. */
    private static final Map<String, List<?>> VALUES = new TreeMap<>();

    /** Which of the three values the row with each id has; -1 for null. */
    private static final List<Integer> RANKS = List.of(1, 2, -1, 0, 1, -1);

    private static final Set<String> WITHOUT_ORDER =
            Set.of("digits", "reversed", "joined", "serialised", "bytes", "picture");

    static {
        values("plainFlag flag yesNo", false, true, true);
        values("plainInt whole", Integer.MIN_VALUE, 9, Integer.MAX_VALUE);
        values("plainLong big", Long.MIN_VALUE, Long.MAX_VALUE - 1, Long.MAX_VALUE);
        values("plainDouble wide", -1e30, 0.1 + 0.2, 1e30);
        values("tiny", (byte) -128, (byte) 9, (byte) 127);
        values("small", Short.MIN_VALUE, (short) 9, Short.MAX_VALUE);
        values("single", -1.5f, 0.1f, 3e10f);
        values("letter", 'a', 'B', 'c');
        values("words essay reversed", "a,z", "B'%", "cé");
        parsed("huge", BigInteger::new, "-9 10 123456789012345");
        parsed("amount cents", BigDecimal::new, "-0.01 9.5 10");
        values("plainToken", new UUID(0, 1), new UUID(0, 2), new UUID(0, 3));
        parsed("localDay", LocalDate::parse, "1901-01-01 2030-10-27 9999-12-31");
        parsed("localClock", LocalTime::parse, "00:00 09:30 23:59:59");
        parsed("localMoment", LocalDateTime::parse, "1971-01-01T00:00 2030-10-27T02:30:00.001 2030-10-27T02:30:01");
        parsed("offsetClock", OffsetTime::parse, "03:00Z 09:30Z 19:59:59Z");
        parsed("offsetMoment", OffsetDateTime::parse, "1971-01-01T00:00Z 2030-06-01T01:30Z 2030-06-01T01:31Z");
        parsed("instant", Instant::parse, "1971-01-01T00:00:00Z 2030-06-01T01:30:00.001Z 2030-06-01T01:30:01Z");
        parsed("vintage", Year::parse, "1999 2000 2030");
        parsed("sqlDay", java.sql.Date::valueOf, "1901-01-01 2030-10-27 2030-10-28");
        parsed("utilDay", day -> new Date(java.sql.Date.valueOf(day).getTime()), "1971-01-01 2030-10-27 2030-10-28");
        parsed("sqlClock", Time::valueOf, "00:00:00 09:30:00 23:59:59");
        parsed("utilClock", time -> new Date(Time.valueOf(time).getTime()), "00:00:00 09:30:00 23:59:59");
        String moments = "1971-01-01T00:00:00Z 2030-06-01T01:30:00.001Z 2030-06-01T01:30:01Z";
        parsed("sqlMoment", time -> Timestamp.from(Instant.parse(time)), moments);
        parsed("utilMoment", time -> Date.from(Instant.parse(time)), moments);
        parsed("calendar", time -> GregorianCalendar.from(ZonedDateTime.parse(time)), moments);
        values("byOrdinal byName byCode", (Object[]) Size.values());
        values("byValue", (Object[]) Grade.values());
        parsed("monthText", YearMonth::parse, "1999-12 2030-02 2030-10");
        values("digits", 9, 10, 100);
        values("joined", List.of("a"), List.of("a", "b"), List.of("c"));
        parsed("sku", Sku::new, "a1 b2 c3");
        parsed("settings serialised", Settings::new, "dark light sepia");
        values("bytes picture", new byte[] {0}, new byte[] {0, -1}, new byte[] {1});
        parsed("chars", String::toCharArray, "a b c");
    }

    private static void values(String attributes, Object... values) {
        Stream.of(attributes.split(" ")).forEach(attribute -> VALUES.put(attribute, List.of(values)));
    }

    private static void parsed(String attributes, Function<String, Object> parser, String texts) {
        values(attributes, Stream.of(texts.split(" ")).map(parser).toArray());
    }

    @Override
    Class<?> model() {
        return Specimens.class;
    }

    /** Some of the column types that EclipseLink chooses do not hold its own values. */
    @BeforeParameterizedClassInvocation(injectArguments = false)
    void mendColumns() {
        if (provider == JpaProvider.ECLIPSELINK && engine == Engine.H2) {
            database.execute(
                    "ALTER TABLE specimens ALTER COLUMN plainToken UUID",
                    "ALTER TABLE specimens ALTER COLUMN vintage INT");
        } else if (provider == JpaProvider.ECLIPSELINK && engine == Engine.POSTGRESQL) {
            database.execute("ALTER TABLE specimens ALTER COLUMN vintage TYPE INT USING NULL");
        }
    }

    /** A primitive has the low value in place of null. So has the UUID, whose null EclipseLink cannot write to PostgreSQL. */
    private static int rank(String attribute, int id) {
        int rank = Math.max(RANKS.get(id), attribute.startsWith("plain") ? 0 : -1);
        return rank < 0
                ? rank
                : VALUES.get(attribute).indexOf(VALUES.get(attribute).get(rank));
    }

    @BeforeEach
    void fill() {
        database.execute("DELETE FROM specimens");
        factory.getCache().evictAll();
        inTransaction(manager -> ids().forEach(id -> {
            Specimen specimen = new Specimen();
            specimen.id = id + 1;
            Map<String, Object> values = new HashMap<>();
            VALUES.forEach((name, all) -> values.put(name, rank(name, id) < 0 ? null : all.get(rank(name, id))));
            FieldWriter.write(specimen, values);
            manager.persist(specimen);
        }));
    }

    @Test
    void everyRowIsReachedByTickingAListedValue() {
        JpaSource<Specimen> source = JpaSource.of(factory, Specimen.class);
        SoftAssertions.assertSoftly(softly -> VALUES.keySet().stream()
                // EclipseLink gives a time of day as an instant, which no filter compares with its column.
                .filter(name -> !(name.equals("utilClock") && provider == JpaProvider.ECLIPSELINK))
                .forEach(name -> softly.assertThatCode(() -> Listings.reachEveryRow(source, name))
                        .as(name)
                        .doesNotThrowAnyException()));
    }

    private static Stream<Integer> ids() {
        return Stream.iterate(0, id -> id < RANKS.size(), id -> id + 1);
    }

    /** In one transaction, which spares each statement a connection of its own. */
    private void forEachAttribute(BiConsumer<JpaSource<Specimen>, String> check) {
        assertSoftly(softly -> VALUES.keySet()
                .forEach(attribute -> softly.assertThatCode(() -> inTransaction(manager -> check.accept(
                                JpaSource.of(manager, Specimen.class).withoutCount(), attribute)))
                        .as("%s, %s on %s", attribute, provider, engine)
                        .doesNotThrowAnyException()));
    }

    private static List<Integer> idsOf(List<Specimen> rows) {
        return rows.stream().map(row -> row.id - 1).toList();
    }

    @Test
    void noAttributeIsLeftOut() {
        assertThat(Stream.of(Specimen.class.getFields()).map(Field::getName))
                .filteredOn(name -> !VALUES.containsKey(name))
                .containsExactlyInAnyOrder("id", "note");
    }

    @Test
    void itPagesBothWaysInTheOrderOfItsJavaValuesOrIsNotSortable() {
        forEachAttribute((source, attribute) -> {
            boolean sorts = source.schema().orElseThrow().isComparable(attribute);
            if (!attribute.equals("essay")) { // whether a CLOB compares depends on the engine
                assertThat(sorts).isEqualTo(!WITHOUT_ORDER.contains(attribute));
            }
            for (int sign : sorts ? List.of(1, -1) : List.<Integer>of()) {
                assertThat(idsOf(thereAndBack(source, by(attribute + (sign < 0 ? " DESC" : "")))))
                        .isEqualTo(mirrored(ids().sorted((a, b) -> sign * (rank(attribute, a) - rank(attribute, b)))
                                .toList()));
            }
        });
    }

    @Test
    void aValueThatWasReadFindsItsRows() {
        forEachAttribute((source, attribute) -> {
            assertThat(idsOf(rows(source, where(attribute + " IS NULL"))))
                    .isEqualTo(ids().filter(id -> rank(attribute, id) < 0).toList());
            Object value =
                    FieldPath.of(attribute.replace("utilClock", "sqlClock")).read(row(source, 1));
            if (org.gridwork.core.field.Field.isSimple(value.getClass()) && !attribute.equals("essay")) {
                assertThat(idsOf(rows(
                                source,
                                Query.all()
                                        .filteredBy(RowFilter.field(attribute).is(value)))))
                        .isEqualTo(ids().filter(id -> rank(attribute, id) == rank(attribute, 0))
                                .toList());
            }
        });
    }

    @Test
    void aChangeLeavesEveryOtherColumnAsItWasStored() {
        JpaSource<Specimen> source = JpaSource.of(factory, Specimen.class);
        // A large object gets a new number whenever its row is written.
        String all = VALUES.keySet().stream()
                .filter(column -> engine != Engine.POSTGRESQL
                        || !Set.of("essay", "picture").contains(column))
                .collect(Collectors.joining(", ", "SELECT ", " FROM specimens ORDER BY id"));
        List<String> before = database.rows(all);
        for (String note : new String[] {"seen", null}) {
            assertThat(rows(source, Query.all()))
                    .allMatch(row -> source.update(row, Collections.singletonMap("note", note)));
        }
        assertThat(database.rows(all)).isEqualTo(before);
    }

    @Test
    void itIsWrittenAndSomebodyElsesChangeOfItIsAConflict() {
        JpaSource<Specimen> detached = JpaSource.of(factory, Specimen.class);
        forEachAttribute((source, attribute) -> {
            Specimen read = row(detached, 4);
            assertThat(source.update(
                            row(source, 4),
                            Map.of(attribute, VALUES.get(attribute).get(1))))
                    .isTrue();
            if (!attribute.equals("serialised")) { // nothing says when two of those are equal
                assertThat(source.update(read, Map.of("note", "late"))).isFalse();
                assertThat(source.delete(read)).isFalse();
            }
        });
    }

    @Test
    void whatAConverterWouldFalsifyIsRefusedOrDoneInJava() {
        JpaSource<Specimen> source = JpaSource.of(factory, Specimen.class);
        assertThat(idsOf(rows(source, where("cents > 9.5")))).containsExactly(1);
        assertThat(idsOf(rows(source, where("byCode > 'SMALL' AND yesNo")))).containsExactly(0, 1, 4);
        assertSoftly(softly -> Stream.of("cents * 2 > 19", "digits > 9", "reversed LIKE 'a*'", "cents = 0.001")
                .forEach(filter -> softly.assertThatThrownBy(() -> rows(source, where(filter)), filter)
                        .isInstanceOf(FilterException.class)));
        assertThat(source.totals(
                        Query.all(), List.of(new Total(Aggregate.SUM, "cents"), new Total(Aggregate.MAX, "digits"))))
                .containsExactly(new BigDecimal("28.99"), 100);
        assertThat(refusedAt(
                        () -> source.update(row(source, 1), Map.of("cents", new BigDecimal("0.001"), "note", "x"))))
                .isEqualTo("cents");
    }
}
