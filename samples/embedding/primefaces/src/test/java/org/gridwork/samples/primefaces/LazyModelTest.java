package org.gridwork.samples.primefaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.faces.CommandEvent;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.UpdateCommandEvent;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Visit;
import org.gridwork.samples.testing.WebRoot;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primefaces.model.DefaultLazyDataModel;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.JPALazyDataModel;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.MatchMode;
import org.primefaces.model.SortMeta;
import org.primefaces.model.SortOrder;

/** PrimeFaces' {@code LazyDataModel} as a control's value, in the kinds that applications write. */
class LazyModelTest {
    private static final String PAGED = " allowPaging='true' pageSize='5' allowSorting='true' ";
    private static final String FILTERED = PAGED + "allowFiltering='true' ";
    private static final String ID = "<g:boundColumn dataField='id'/>";
    private static final String BRAND = ID + "<g:boundColumn dataField='brand'/>";
    private static final String COLUMNS = BRAND + """
            <g:boundColumn dataField='seats'/><g:boundColumn dataField='price' dataFormatString='{0:c}'/>
            <g:boundColumn dataField='fuel'/><g:boundColumn dataField='sold'/>
            <g:boundColumn dataField='built'/><g:boundColumn dataField='seen'/>""";
    private static final String TAKE = ID + "<g:buttonColumn text='Take' action='#{garage.note(c.id)}'/>";

    private static final Logger OURS = Logger.getLogger("org.gridwork");

    @TempDir
    static Path folder;

    private static WebRoot root;
    private static FacesServer server;
    private static EntityManagerFactory database;
    private static EntityManager entities;
    private static int pages;

    private final List<Car> cars = Car.first(23);
    private final Garage garage = new Garage();
    private final List<String> logged = new CopyOnWriteArrayList<>();

    private final Handler log = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            logged.add(entry.getMessage());
            Stream.iterate(entry.getThrown(), cause -> cause != null, Throwable::getCause)
                    .forEach(cause -> logged.add(cause.toString()));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    public class Garage {
        final List<Object> notes = new CopyOnWriteArrayList<>();
        volatile Supplier<Object> model;

        public Object getCars() {
            return model.get();
        }

        public void note(Object what) {
            notes.add(what);
        }

        public void noteKey(CommandEvent event) {
            notes.add(event.getKey());
        }

        public void noteSelection(CommandEvent event) {
            if (event.getCommandName().equals("Ship")) {
                ((DataGrid) event.getComponent()).getSelectedRows().forEach(car -> notes.add(((Car) car).getId()));
            }
        }

        public void save(UpdateCommandEvent event) {
            stored(((Car) event.getRow()).getId())
                    .setBrand((String) event.getChanges().get("brand"));
        }

        public void remove(Car car) {
            cars.remove(stored(car.getId()));
        }
    }

    @BeforeAll
    static void start() throws IOException {
        root = new WebRoot(folder).addClass(NumbersBean.class);
        server = new FacesServer(folder, "/app", 0, Map.of());
        database = new PersistenceConfiguration("cars")
                .managedClass(Car.class)
                .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:cars")
                .property("hibernate.hbm2ddl.auto", "create")
                .createEntityManagerFactory();
        database.runInTransaction(manager -> Car.first(23).forEach(manager::persist));
        entities = database.createEntityManager();
    }

    @AfterAll
    static void stop() {
        server.close();
        database.close();
    }

    @BeforeEach
    void listen() {
        server.publish("garage", garage);
        OURS.setLevel(Level.WARNING);
        Logger.getLogger("").addHandler(log);
    }

    @AfterEach
    void stopListening() {
        Logger.getLogger("").removeHandler(log);
    }

    private Car stored(int id) {
        return cars.stream().filter(car -> car.getId() == id).findFirst().orElseThrow();
    }

    private static Visit page(String view, String body) {
        root.page(++pages + ".xhtml", "locale='en_US' " + view, "<h:form>" + body + "</h:form>");
        return Visit.open(server.uri().resolve(pages + ".xhtml"));
    }

    private static String grid(String attributes, String columns) {
        return "<g:dataGrid id='g' value='#{garage.cars}' var='c' autoGenerateColumns='false' " + attributes + ">"
                + columns + "</g:dataGrid>";
    }

    private Visit open(Object model, String attributes, String columns) {
        garage.model = model instanceof Supplier<?> fresh ? fresh::get : () -> model;
        return page("", grid(attributes, columns));
    }

    /** Types a text, or picks the option with that value. */
    private static Visit fill(Visit page, String label, String text) {
        String name = label.equals("Search") ? label : "Filter " + label;
        return page.fill(
                name,
                page.field(name).select("option").stream()
                        .filter(option -> option.val().equals(text))
                        .map(Element::text)
                        .findFirst()
                        .orElse(text));
    }

    private static Visit filter(Visit page, String label, String text) {
        return fill(page, label, text).click("Apply filters");
    }

    private static List<Integer> ids(Visit page) {
        return page.column(1).stream()
                .filter(text -> text.matches("-?[\\d,]+"))
                .map(text -> Integer.valueOf(text.replace(",", "")))
                .toList();
    }

    private CarModel ofKind(String kind) {
        return switch (kind) {
            case "keyed" -> new CarModel.Keyed(cars);
            case "remembering" -> new CarModel.Remembering(cars);
            default -> new CarModel(cars);
        };
    }

    private static String keyOf(String kind) {
        return kind.equals("keyless") ? " dataKeyField='id' " : "";
    }

    private Supplier<Object> builtIn(String kind) {
        return switch (kind) {
            case "jpa" ->
                () -> JPALazyDataModel.<Car>builder()
                        .entityClass(Car.class)
                        .entityManager(() -> entities)
                        .caseSensitive(false)
                        .build();
            case "default" ->
                () -> DefaultLazyDataModel.<Car>builder()
                        .valueSupplier(filters -> cars)
                        .rowKeyField("id")
                        .build();
            default -> () -> new CarModel.Keyed(cars);
        };
    }

    @Test
    void aModelIsCalledAsItsOwnTableCallsIt() {
        CarModel model = new CarModel(cars) {
            @Override
            public void setRowCount(int count) {
                calls.add("setRowCount " + count);
                super.setRowCount(count);
            }

            @Override
            public void setPageSize(int size) {
                calls.add("setPageSize " + size);
                super.setPageSize(size);
            }

            @Override
            public void setWrappedData(Object rows) {
                calls.add("setWrappedData " + (rows == loaded));
                super.setWrappedData(rows);
            }
        };
        garage.model = () -> model;
        page("", "<p:dataTable value='#{garage.cars}' lazy='true' paginator='true' rows='5'><p:column/></p:dataTable>");
        List<String> byPrimeFaces = List.copyOf(model.calls);
        model.calls.clear();
        Visit page = open(model, FILTERED, COLUMNS);
        assertThat(model.calls).hasSize(5).isEqualTo(byPrimeFaces);
        assertThat(model.sortBy).isEmpty();
        assertThat(model.filterBy).isEmpty();
        assertThat(ids(page)).containsExactly(1, 2, 3, 4, 5);
        assertThat(page.one("nav").text()).contains("1–5 of 23");
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void browsingCostsOneCountAndOneLoad(boolean freshModel, boolean stateless) {
        List<CarModel> models = new CopyOnWriteArrayList<>(List.of(new CarModel.Keyed(cars)));
        garage.model = () -> {
            if (freshModel) {
                models.add(0, new CarModel.Keyed(cars));
            }
            return models.get(0);
        };
        Visit page = page("transient='" + stateless + "'", grid(FILTERED, COLUMNS));
        page = page.click("Next page").click("Seats");
        page = filter(page, "Brand", "a").click("Next page");
        assertThat(ids(page)).hasSize(5);
        assertThat(ids(filter(page, "Brand", "nothing").click("Seats"))).isEmpty();
        assertThat(models.stream().flatMap(model -> model.calls.stream()))
                .hasSize(14)
                .containsOnly("count", "load 0 5", "load 5 5");
    }

    @Test
    void anOrderArrivesByFieldAndPriority() {
        CarModel model = new CarModel(cars) {
            @Override
            public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
                order.values().forEach(meta -> garage.note(meta.getSortBy().getExpressionString()));
                return super.load(first, size, order, filters);
            }
        };
        Visit page = open(model, PAGED + "sortExpression='seats DESC, brand'", COLUMNS);
        assertThat(ids(page)).containsExactly(20, 6, 13, 5, 19);
        assertThat(model.sortBy).containsOnlyKeys("seats", "brand");
        assertThat(model.sortBy.values().stream().sorted().map(meta -> meta.getField() + " " + meta.getOrder()))
                .containsExactly("seats DESCENDING", "brand ASCENDING");
        assertThat(garage.notes).containsExactly("#{c.seats}", "#{c.brand}");
        assertThat(ids(page.click("Id").click("Id"))).startsWith(23, 22);
        assertThat(model.sortBy.get("id").getOrder()).isEqualTo(SortOrder.DESCENDING);
    }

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

    @Test
    void aModelMayCountAsItLoads() {
        CarModel model = new CarModel(cars) {
            @Override
            public int count(Map<String, FilterMeta> filters) {
                return 0;
            }

            @Override
            public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
                setRowCount(super.count(filters));
                return super.load(recalculateFirst(first, size, getRowCount()), size, order, filters);
            }
        };
        Visit page = open(model, PAGED + "dataKeyField='id'", ID).click("Last page");
        assertThat(page.one("nav").text()).contains("21–23 of 23");
        cars.removeIf(car -> car.getId() > 12);
        page = page.click("Previous page");
        assertThat(ids(page)).containsExactly(11, 12);
        assertThat(page.one("nav").text()).contains("11–12 of 12");
    }

    @Test
    void noRowsPastTheCountAreAskedFor() {
        CarModel model = new CarModel(cars);
        assertThat(ids(open(model, PAGED + "currentPageIndex='40'", ID))).containsExactly(21, 22, 23);
        assertThat(model.calls).containsExactly("count", "count", "load 20 5");
    }

    private static LazyDataModel<Car> uncounted(BiFunction<Integer, Integer, List<Car>> load) {
        return new LazyDataModel<>() {
            @Override
            public int count(Map<String, FilterMeta> filters) {
                return 0;
            }

            @Override
            public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
                return load.apply(first, size);
            }
        };
    }

    @Test
    void aModelMayNeverCountOrIgnoreTheWindowOrGiveNull() {
        Object paging =
                uncounted((first, size) -> cars.stream().skip(first).limit(size).toList());
        assertThat(ids(open(paging, PAGED, ID).click("Next page"))).containsExactly(6, 7, 8, 9, 10);
        assertThat(ids(open(paging, "", ID))).hasSize(23);

        List<Car> many = Car.first(1_200);
        Object whole = uncounted((first, size) -> many);
        assertThat(ids(open(whole, PAGED, ID).click("Next page"))).containsExactly(6, 7, 8, 9, 10);
        assertThat(ids(open(whole, "", ID))).hasSize(1_200).doesNotHaveDuplicates();

        assertThat(open(uncounted((first, size) -> null), FILTERED + "emptyText='None'", BRAND)
                        .one("form")
                        .text())
                .contains("None");
    }

    @Test
    void aProxyOfABeanWorks() {
        Visit page = page(
                "",
                "<g:dataGrid value='#{numbersBean}' var='r'" + FILTERED + ">"
                        + "<g:buttonColumn text='Take' action='#{garage.note(r.n)}'/></g:dataGrid>");
        page = page.click("Next page").click("7", "Take");
        assertThat(garage.notes).containsExactly(7);
        assertThat(filter(page, "N", "12").column(2)).containsExactly("12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"keyed", "remembering", "keyless"})
    void aCommandReachesItsRowWhereverThatHasMovedOrNone(String kind) {
        CarModel model = ofKind(kind);
        Visit page = open(model, PAGED + keyOf(kind), TAKE).click("Next page");
        for (int inserted : List.of(0, 1, 5, 2_500)) {
            cars.addAll(
                    0,
                    IntStream.range(0, inserted)
                            .mapToObj(i -> new Car(10_000 * inserted + i))
                            .toList());
            assertThat(page.click("7", "Take").alerts()).isEmpty();
            cars.removeIf(car -> car.getId() > 23);
            page = Visit.open(server.uri().resolve(pages + ".xhtml")).click("Next page");
        }
        assertThat(garage.notes).containsExactly(7, 7, 7, 7);
        cars.remove(stored(7));
        assertThat(page.click("7", "Take").alerts()).containsExactly("That row no longer exists, so nothing was done.");
        assertThat(garage.notes).hasSize(4);
    }

    @Test
    void aCommandCostsItsPageEvenIfItsRowHasMovedOrGone() {
        cars.addAll(Car.first(5_000).subList(23, 5_000));
        CarModel model = new CarModel.Keyed(cars);
        Visit page = open(model, PAGED + "itemCommandListener='#{garage.noteKey}'", TAKE);
        model.calls.clear();
        page = page.click("2", "Take");
        assertThat(model.calls).containsExactly("count", "load 0 5", "count", "load 0 5");
        assertThat(garage.notes).containsExactly("car#2", 2);

        cars.add(cars.remove(1));
        model.calls.clear();
        page = page.click("2", "Take");
        assertThat(model.calls).containsExactly("count", "load 0 5", "row car#2", "count", "load 0 5");

        cars.remove(0);
        model.calls.clear();
        page.click("1", "Take");
        assertThat(model.calls)
                .containsExactly("count", "load 0 5", "row car#1", "load 5 5", "row car#3", "count", "load 0 5");
    }

    @Test
    void aModelThatAnswersWithAnotherRowGetsNoCommandForIt() {
        CarModel model = new CarModel.Keyed(cars) {
            @Override
            public Car getRowData(String key) {
                return cars.get(0);
            }
        };
        Visit page = open(model, PAGED, TAKE);
        cars.remove(1);
        assertThat(page.click("2", "Take").alerts()).hasSize(1);
        assertThat(garage.notes).isEmpty();
    }

    @Test
    void theModelStandsAtTheRow() {
        Visit page = open(new CarModel.Keyed(cars), PAGED, """
                <g:templateColumn>#{garage.cars.rowData.id}</g:templateColumn>
                <g:buttonColumn text='Take' action='#{garage.note(garage.cars.rowData.id)}'/>""").click("Next page");
        assertThat(ids(page)).containsExactly(6, 7, 8, 9, 10);
        page = page.click("8", "Take");
        cars.add(cars.remove(6));
        page.click("7", "Take");
        assertThat(garage.notes).containsExactly(8, 7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"keyed", "remembering", "keyless"})
    void aSelectionOutlastsPagesAndFiltersButNotItsRows(String kind) {
        Visit page = open(
                ofKind(kind),
                FILTERED + keyOf(kind) + "selectionMode='multiple' itemCommandListener='#{garage.noteSelection}'",
                BRAND + "<g:toolbarTemplate><g:button commandName='Ship'/></g:toolbarTemplate>");
        page = page.tick("1", true).tick("3", true).click("Last page").tick("23", true);
        page = filter(page, "Search", "saab");
        cars.remove(stored(3));
        page = page.click("Ship");
        assertThat(garage.notes).containsExactlyInAnyOrder(1, 23);
        assertThat(page.one("form").text()).contains("2 selected");
    }

    @ParameterizedTest
    @ValueSource(strings = {"keyed", "remembering", "keyless"})
    void listenersSaveAndDeleteAndNobodysChangeIsOverwritten(String kind) {
        Visit page = open(
                ofKind(kind),
                PAGED + keyOf(kind)
                        + "updateCommandListener='#{garage.save}' deleteCommandListener='#{garage.remove(c)}'",
                BRAND + """
                <g:editCommandColumn/><g:buttonColumn commandName='Delete' text='Delete'/>
                <g:detailTemplate><p>#{c.seats} seats</p></g:detailTemplate>""");
        page = page.click("2", "Edit").typeIn("2", "Lotus").click("2", "Update");
        assertThat(stored(2).getBrand()).isEqualTo("Lotus");

        page = page.click("3", "Edit");
        stored(3).setBrand("Theirs");
        page = page.typeIn("3", "Mine").click("3", "Update");
        assertThat(page.alerts()).anyMatch(alert -> alert.startsWith("Someone else has changed"));
        assertThat(stored(3).getBrand()).isEqualTo("Theirs");

        page = page.click("Cancel").click("4", "Delete").click("5", "Details");
        assertThat(cars).hasSize(22).noneMatch(car -> car.getId() == 4);
        assertThat(page.texts("td > p")).containsExactly("7 seats");
    }

    @ParameterizedTest
    @ValueSource(ints = {1_000, 300})
    void totalsAndExportsReadAllFilteredRowsInBatches(int mostAtOnce) {
        cars.addAll(Car.first(6_000).subList(23, 6_000));
        CarModel model = new CarModel(cars) {
            @Override
            public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
                return super.load(first, Math.min(size, mostAtOnce), order, filters);
            }
        };
        Visit page = open(
                model,
                FILTERED + "exportFormats='csv' sortExpression='id DESC'",
                "<g:boundColumn dataField='id' aggregate='count'/><g:boundColumn dataField='brand'/>");
        page = filter(page, "Search", "audi");
        assertThat(page.one("tfoot").text()).containsPattern("2,?400");
        assertThat(model.getWrappedData()).hasSize(5);
        assertThat(model.getPageSize()).isEqualTo(5);
        assertThat(page.click("Export CSV").html().lines().skip(1).toList())
                .hasSize(2_400)
                .doesNotHaveDuplicates()
                .startsWith("6000,\"Audi\"", "5999,\"Audi Sport\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataList", "repeater"})
    void aListAndARepeaterPageThroughAModel(String tag) {
        CarModel model = new CarModel.Keyed(cars);
        garage.model = () -> model;
        Visit page = page(
                "",
                "<g:%s value='#{garage.cars}' var='c' allowPaging='true' pageSize='2'><b>#{c.id}</b></g:%1$s>"
                        .formatted(tag));
        assertThat(page.click("Next page").texts("b")).containsExactly("3", "4");
    }

    @Test
    void underCustomPagingTheApplicationLoadsTheModel() {
        CarModel model = new CarModel(cars);
        String custom = PAGED + "allowCustomPaging='true' virtualItemCount='23'";
        assertThatThrownBy(() -> open(model, custom, ID)).isInstanceOf(Visit.ServerError.class);
        assertThat(String.join("\n", logged)).contains("g:dataGrid", "LazyDataModel", "allowCustomPaging");

        model.setRowCount(23);
        model.setPageSize(5);
        model.setWrappedData(cars.subList(5, 10));
        assertThat(ids(open(model, custom, ID))).containsExactly(6, 7, 8, 9, 10);
        assertThat(model.calls).isEmpty();
    }
}
