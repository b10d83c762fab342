package org.gridwork.samples.primefaces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.MatchMode;

/** What a lazy model gets of the filters. {@link LazyModelTest} runs these on its own server. */
abstract class LazyFilterCases extends LazyModelPages {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Brand  | Au*d %i     | brand        | CONTAINS            | String Au*d %i
            Search | audi  20    | globalFilter | GLOBAL              | String audi  20
            Seats  | 4           | seats        | EQUALS              | String 4
            Seats  | > 4         | seats        | GREATER_THAN        | Integer 4
            Seats  | <= 4        | seats        | LESS_THAN_EQUALS    | Integer 4
            Seats  | <> 4        | seats        | NOT_EQUALS          | String 4
            Seats  | 3..5        | seats        | BETWEEN             | ArrayList [3, 5]
            Price  | 12.50       | price        | EQUALS              | String 12.50
            Fuel   | DIESEL      | fuel         | EQUALS              | String DIESEL
            Sold   | true        | sold         | EQUALS              | String true
            Built  | 1/5/2030    | built        | EQUALS              | LocalDate 2030-01-05
            Built  | March 2030  | built        | BETWEEN             | ArrayList [2030-03-01, 2030-03-31]
            Seen   | 1/2/2031    | seen         | BETWEEN             | ArrayList [2031-01-02T00:00, 2031-01-02T23:59:59.999999]
            """)
    void aFilterArrivesUnderItsField(String label, String typed, String key, MatchMode mode, String value) {
        CarModel model = new CarModel(cars) {
            @Override
            boolean passes(Car car, FilterMeta filter) {
                return false;
            }
        };
        filter(open(model, FILTERED, COLUMNS), label, typed);
        assertThat(model.filterBy).containsOnlyKeys(key);
        FilterMeta meta = model.filterBy.get(key);
        assertThat(meta.getField()).isEqualTo(key);
        assertThat(meta.getMatchMode()).isEqualTo(mode);
        assertThat(meta.isGlobalFilter()).isEqualTo(mode == MatchMode.GLOBAL);
        assertThat(meta.getFilterValue().getClass().getSimpleName() + " " + meta.getFilterValue())
                .isEqualTo(value);
    }

    @Test
    void theSearchAndTheColumnsFiltersArriveSideBySide() {
        CarModel model = new CarModel(cars);
        Visit page = open(model, FILTERED, BRAND + "<g:boundColumn dataField='seats'/>");
        page = filter(page.fill("Filter Brand", "audi").fill("Filter Seats", "2..6"), "Search", "sport");
        assertThat(model.filterBy.values())
                .extracting(meta -> meta.getField() + "=" + meta.getFilterValue())
                .containsExactlyInAnyOrder("brand=audi", "seats=[2, 6]", "globalFilter=sport");
        assertThat(ids(page)).containsExactly(4, 9, 14);
        assertThat(ids(page.click("Clear"))).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void theSearchArrivesEvenIfNoColumnCouldShowIt() {
        assertThat(ids(filter(open(new CarModel(cars), FILTERED, ID), "Search", "saab")))
                .containsExactly(2, 7, 12, 17, 22);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpa", "default", "own"})
    void aModelShowsWhatAListShows(String kind) {
        Map<String, List<String>> texts = Map.of(
                "Brand", List.of("a", "AUDI", "sport", "o"),
                "Seats", List.of("4", "> 3", "<= 6", "3..7", "<> 2", "..5"),
                "Price", List.of("12.50", "$13.00", "> 12", "11..18.50", "< 20"),
                "Fuel", List.of("DIESEL", "PETROL"),
                "Sold", List.of("true", "false"),
                "Built", List.of("1/5/2030", "January 2030", ">= 1/9/2030", "1/3/2030..1/20/2030"),
                "Seen", List.of("1/2/2031", "< 1/5/2031", "2031", "1/2/2031..1/4/2031"));
        List<String> labels = texts.keySet().stream().sorted().toList();
        Supplier<Object> model = builtIn(kind);
        server.publish("list", cars);
        Visit lazy = open(model, FILTERED + "sortExpression='id'", COLUMNS);
        Visit list = page("", grid(FILTERED, COLUMNS).replace("garage.cars", "list"));
        Random random = new Random(15);
        List<Map<String, String>> cases = new ArrayList<>();
        labels.forEach(label -> texts.get(label).forEach(text -> cases.add(Map.of(label, text))));
        for (int i = 0; i < 12; i++) {
            List<String> two = random.ints(0, labels.size())
                    .distinct()
                    .limit(2)
                    .mapToObj(labels::get)
                    .toList();
            List<String> picked = two.stream()
                    .map(label ->
                            texts.get(label).get(random.nextInt(texts.get(label).size())))
                    .toList();
            cases.add(Map.of(two.get(0), picked.get(0), two.get(1), picked.get(1)));
        }
        for (Map<String, String> typed : cases) {
            for (String label : labels) {
                fill(lazy, label, typed.getOrDefault(label, ""));
                fill(list, label, typed.getOrDefault(label, ""));
            }
            lazy = lazy.click("Apply filters");
            list = list.click("Apply filters");
            assertThat(lazy.alerts()).as("%s", typed).isEmpty();
            assertThat(ids(lazy)).as("%s", typed).isEqualTo(ids(list));
            assertThat(lazy.texts("nav")).as("%s", typed).isEqualTo(list.texts("nav"));
        }
        lazy = lazy.click("Clear").click("Price").click("Price");
        assertThat(ids(lazy.click("Last page"))).containsExactly(3, 2, 1);
    }

    @Test
    void eachValueHasTheClassThatTheModelCastsItTo() {
        CarModel model = new CarModel(cars) {
            @Override
            boolean passes(Car car, FilterMeta filter) {
                return filter.getField().equals("fuel")
                        ? car.getFuel() == (Car.Fuel) filter.getFilterValue()
                        : car.getSeats() == Integer.parseInt((String) filter.getFilterValue());
            }
        };
        Visit page = filter(open(model, FILTERED, COLUMNS).fill("Filter Fuel", "DIESEL"), "Seats", "3");
        assertThat(ids(page)).containsExactly(1, 22);

        page = filter(page.fill("Filter Fuel", ""), "Seats", "> 3");
        assertThat(ids(page)).isEmpty();
        assertThat(page.alerts()).singleElement().asString().contains("LazyDataModel", "seats", "GREATER_THAN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            brand like 'Sa*' and seats >= 4                 | 2 12 17
            brand like '*sport'                             | 4 9 14 19
            not brand like 'A*' and id &lt; 7               | 1 2 3 6
            id in (3, 9, 40)                                | 3 9
            id = 3 or id = 9                                | 3 9
            id > 3 and id &lt; 7                            | 4 5 6
            fuel = 'ELECTRIC' and sold                      | 8 20
            built > #2030-01-22#                            | 22 23
            false                                           | ""
            """)
    void aRowFilterIsHandedOn(String filter, String expected) {
        for (String kind : List.of("own", "jpa", "default")) {
            Visit page = open(builtIn(kind), PAGED + "sortExpression='id' rowFilter=\"" + filter + "\"", ID);
            assertThat(page.alerts()).as(kind).isEmpty();
            assertThat(ids(page)).as(kind).hasToString("[" + expected.replace(" ", ", ") + "]");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"id = 1 or seats = 4", "seats + 1 = 4", "brand is null", "brand like 'a*i'", "seats > id"})
    void aRowFilterThatNoMatchModeSaysShowsNoRowsAndSaysWhy(String filter) {
        CarModel model = new CarModel(cars);
        Visit page = open(model, PAGED + "rowFilter=\"" + filter + "\"", ID + "<g:boundColumn dataField='seats'/>");
        assertThat(ids(page)).isEmpty();
        assertThat(page.alerts()).singleElement().asString().contains("LazyDataModel has no match mode");
        assertThat(model.calls).isEmpty();
    }

    @Test
    void aFilterThatTheModelOverlooksIsNamed() {
        CarModel model = new CarModel(cars) {
            @Override
            boolean passes(Car car, FilterMeta filter) {
                return true;
            }
        };
        Visit page = open(model, PAGED + "rowFilter=\"brand = 'Saab'\"", BRAND);
        assertThat(ids(page)).isEmpty();
        assertThat(page.alerts()).singleElement().asString().contains("does not apply brand = 'Saab'");

        page = open(model, FILTERED, BRAND);
        assertThat(filter(page, "Id", "> 3").alerts())
                .singleElement()
                .asString()
                .contains("does not apply id > 3");
        filter(filter(page.fill("Filter Id", ""), "Brand", "saab").click("Clear"), "Search", "saab");
        assertThat(String.join("\n", logged)).contains("the filter of 'brand'", "'globalFilter'");
    }

    private static Visit tick(Visit page, String... values) {
        Stream.of(values)
                .forEach(value ->
                        page.one("thead [type=checkbox][value='" + value + "']").attr("checked", true));
        return page.click("Apply filters");
    }

    @ParameterizedTest
    @CsvSource({"startsWith, STARTS_WITH, 4 5 9 10 14", "equals, EQUALS, 5 10 15 20"})
    void aFilterModeIsAMatchMode(String mode, MatchMode expected, String rows) {
        CarModel model = new CarModel(cars);
        Visit page = open(model, FILTERED, ID + "<g:boundColumn dataField='brand' filterMode='" + mode + "'/>");
        assertThat(ids(filter(page, "Brand", "Audi"))).hasToString("[" + rows.replace(" ", ", ") + "]");
        assertThat(model.filterBy.get("brand").getMatchMode()).isEqualTo(expected);
        assertThat(model.filterBy.get("brand").getFilterValue()).isEqualTo("Audi");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpa", "default", "own"})
    void tickedChoicesAreAList(String kind) {
        Visit page = open(builtIn(kind), FILTERED + "sortExpression='id'", ID + """
                <g:boundColumn dataField='brand' filterMode='choices'/><g:boundColumn dataField='fuel' filterMode='choices'/>
                <g:boundColumn dataField='seats' filterMode='choices'><f:selectItems value='#{[2, 3, 4]}'/></g:boundColumn>""");
        page = tick(page, "Fiat", "Saab");
        assertThat(ids(page)).containsExactly(1, 2, 6, 7, 11);
        page = tick(page, "DIESEL", "PETROL");
        assertThat(ids(page)).containsExactly(1, 6, 7, 12, 16);
        page = tick(page, "2");
        assertThat(ids(page)).containsExactly(7, 21);
        assertThat(page.alerts()).isEmpty();
    }

    @Test
    void ticksHoldBesideTheSearchAndARowFilterOnTheirField() {
        CarModel model = new CarModel(cars) {
            @Override
            boolean passes(Car car, FilterMeta filter) {
                return filter.getMatchMode() == MatchMode.IN
                        ? List.of((String[]) filter.getFilterValue())
                                .contains(car.getFuel().name())
                        : super.passes(car, filter);
            }
        };
        Visit page = open(
                model,
                FILTERED + "rowFilter=\"fuel in ('DIESEL', 'PETROL')\"",
                BRAND + "<g:boundColumn dataField='fuel' filterMode='choices'/>");
        assertThat(ids(tick(page.fill("Search", "saab"), "DIESEL", "ELECTRIC"))).containsExactly(7, 22);
        assertThat(ids(tick(Visit.open(page.uri()), "ELECTRIC"))).isEmpty();
    }

    @Test
    void aLargeModelIsNotReadForItsValues() {
        cars.addAll(Car.first(2_000).subList(23, 2_000));
        CarModel model = new CarModel(cars);
        Visit page = open(model, FILTERED, ID + "<g:boundColumn dataField='brand' filterMode='choices'/>");
        assertThat(model.calls).containsOnly("count", "load 0 5", "load 0 1");
        assertThat(ids(filter(page, "Brand", "saab"))).startsWith(2, 7);
    }
}
