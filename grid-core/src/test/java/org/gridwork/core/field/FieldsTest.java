package org.gridwork.core.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Month;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
    record City(String name) {}

    record Customer(String name, City city) {}

    static class Base {
        private final long id = 7;

        public long getId() {
            return id;
        }
    }

    static class Bean extends Base {
        private final String zebra = "z";
        private final boolean active = true;
        public final int apple = 1;

        public String getComputed() {
            return "c";
        }

        public boolean isActive() {
            return active;
        }

        public String getZebra() {
            return zebra;
        }

        public String getURL() {
            return "u";
        }

        public ClassLoader getLoader() {
            return null;
        }
    }

    private static Object read(String path, Object row) {
        return FieldPath.of(path).read(row);
    }

    private static void require(String path, Object... rows) {
        Schema.ofRows(Arrays.asList(rows)).require(FieldPath.of(path));
    }

    @Test
    void readsBeansRecordsMapsAndPlainValuesIgnoringCase() {
        assertThat(read("ZEBRA", new Bean())).isEqualTo("z");
        assertThat(read("active", new Bean())).isEqualTo(true);
        assertThat(read("apple", new Bean())).isEqualTo(1);
        assertThat(read("City.NAME", new Customer("Ada", new City("Oslo")))).isEqualTo("Oslo");
        assertThat(read("a.B", Map.of("A", Map.of("b", 1)))).isEqualTo(1);
        assertThat(read("!", "text")).isEqualTo("text");
        assertThat(read("item", 5)).isEqualTo(5);
    }

    @Test
    void anExactNameWinsAndAMapsKeyMayHoldDots() {
        assertThat(read("A", Map.of("a", 1, "A", 2))).isEqualTo(2);
        assertThat(read("a.b", Map.of("a.b", 1))).isEqualTo(1);
        assertThat(read("2024", new TreeMap<>(Map.of(2024, "x")))).isEqualTo("x");
    }

    @Test
    void readsAHiddenClassOfTheJdkThroughItsInterface() {
        assertThat(read(
                        "key",
                        new HashMap<>(Map.of("k", 1)).entrySet().iterator().next()))
                .isEqualTo("k");
        assertThat(read("id", ZoneId.of("Europe/Oslo"))).isEqualTo("Europe/Oslo");
    }

    @Test
    void aNullOnTheWayGivesNull() {
        assertThat(read("city.name", new Customer("Ada", null))).isNull();
        assertThat(read("name", null)).isNull();
    }

    @Test
    void onePathReadsRowsOfMixedClasses() {
        FieldPath name = FieldPath.of("name");
        assertThat(Stream.of(new City("a"), new Customer("b", null), new Bean(), new City("c"))
                        .map(name::read))
                .containsExactly("a", "b", null, "c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"class", "class.classLoader", "zebra.class", "loader"})
    void classIsNeverAField(String path) {
        assertThat(read(path, new Bean())).isNull();
        assertThatThrownBy(() -> require(path, new Bean())).hasMessageContaining("no field");
    }

    @Test
    void anEnumDoesNotLeadToItsClassEither() {
        assertThatThrownBy(() -> require("declaringClass", Month.MAY)).hasMessageContaining("no field");
    }

    @Test
    void fieldsComeInDeclaredOrderThenByName() {
        assertThat(Schema.ofType(Bean.class).fields())
                .extracting(Field::name)
                .containsExactly("id", "zebra", "active", "apple", "URL", "computed");
        assertThat(Schema.ofType(Customer.class).fields())
                .extracting(Field::name)
                .containsExactly("name", "city");
    }

    @Test
    void aMapKeepsItsOwnOrderOrElseGoesByName() {
        Map<String, Object> ordered = new LinkedHashMap<>();
        ordered.put("z", null);
        ordered.put("a", 1);
        assertThat(Schema.ofRows(List.of(Collections.unmodifiableMap(ordered), Map.of("z", "text", "extra", 2)))
                        .fields())
                .containsExactly(
                        new Field("z", String.class), new Field("a", Integer.class), new Field("extra", Integer.class));
        assertThat(Schema.ofRows(List.of(Map.of("d", 1, "b", 1, "c", 1, "a", 1)))
                        .fields())
                .extracting(Field::name)
                .containsExactly("a", "b", "c", "d");
    }

    @Test
    void anUnknownFieldIsRefusedWithTheValidOnes() {
        assertThatThrownBy(() -> require("nmae", new City("x")))
                .hasMessage("no field 'nmae' in City. Valid fields: name");
        assertThatThrownBy(() -> require("city.zip", new Customer("a", null), new Customer("b", new City("x"))))
                .hasMessageContaining("'zip' in City");
        assertThatThrownBy(() -> require("c", Map.of("a", 1), Map.of("b", 1)))
                .hasMessageContaining("no field 'c' in any row");
        assertThatThrownBy(() -> Schema.ofType(City.class).require(FieldPath.of("zip")))
                .hasMessageContaining("Valid fields: name");
    }

    @Test
    void aFieldThatOnlySomeRowsHaveIsAccepted() {
        org.assertj.core.api.Assertions.assertThatNoException().isThrownBy(() -> {
            require("b", Map.of("a", 1), null, Map.of("b", 1));
            require("zebra", new Base(), new Bean());
            require("anything");
        });
    }
}
