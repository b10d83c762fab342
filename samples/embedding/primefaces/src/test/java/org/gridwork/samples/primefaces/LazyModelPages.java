package org.gridwork.samples.primefaces;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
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
import org.junit.jupiter.api.io.TempDir;
import org.primefaces.model.DefaultLazyDataModel;
import org.primefaces.model.JPALazyDataModel;

/** A server, a bean and the pages for the tests of lazy models. */
abstract class LazyModelPages {
    static final String PAGED = " allowPaging='true' pageSize='5' allowSorting='true' ";
    static final String FILTERED = PAGED + "allowFiltering='true' ";
    static final String ID = "<g:boundColumn dataField='id'/>";
    static final String BRAND = ID + "<g:boundColumn dataField='brand'/>";
    static final String COLUMNS = BRAND + """
            <g:boundColumn dataField='seats'/><g:boundColumn dataField='price' dataFormatString='{0:c}'/>
            <g:boundColumn dataField='fuel'/><g:boundColumn dataField='sold'/>
            <g:boundColumn dataField='built'/><g:boundColumn dataField='seen'/>""";
    static final String TAKE = ID + "<g:buttonColumn text='Take' action='#{garage.note(c.id)}'/>";

    private static final Logger OURS = Logger.getLogger("org.gridwork");

    @TempDir
    static Path folder;

    private static WebRoot root;
    static FacesServer server;
    private static EntityManagerFactory database;
    private static EntityManager entities;
    private static int pages;

    final List<Car> cars = Car.first(23);
    final Garage garage = new Garage();
    final List<String> logged = new CopyOnWriteArrayList<>();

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
        private volatile List<Car> chosen;
        private volatile List<Object> kept;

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

        public List<Car> getChosen() {
            return chosen;
        }

        public void setChosen(List<Car> chosen) {
            this.chosen = chosen;
        }

        public void keepSelection(CommandEvent event) {
            kept = ((DataGrid) event.getComponent()).getSelectedRows();
        }

        public void noteKept() {
            kept.forEach(car -> notes.add(((Car) car).getId()));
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

    Car stored(int id) {
        return cars.stream().filter(car -> car.getId() == id).findFirst().orElseThrow();
    }

    static Visit page(String view, String body) {
        root.page(++pages + ".xhtml", "locale='en_US' " + view, "<h:form>" + body + "</h:form>");
        return Visit.open(server.uri().resolve(pages + ".xhtml"));
    }

    static String grid(String attributes, String columns) {
        return "<g:dataGrid id='g' value='#{garage.cars}' var='c' autoGenerateColumns='false' " + attributes + ">"
                + columns + "</g:dataGrid>";
    }

    Visit open(Object model, String attributes, String columns) {
        garage.model = model instanceof Supplier<?> fresh ? fresh::get : () -> model;
        return page("", grid(attributes, columns));
    }

    /** Types a text, or picks the option with that value. */
    static Visit fill(Visit page, String label, String text) {
        String name = label.equals("Search") ? label : "Filter " + label;
        return page.fill(
                name,
                page.field(name).select("option").stream()
                        .filter(option -> option.val().equals(text))
                        .map(Element::text)
                        .findFirst()
                        .orElse(text));
    }

    static Visit filter(Visit page, String label, String text) {
        return fill(page, label, text).click("Apply filters");
    }

    static List<Integer> ids(Visit page) {
        return page.column(1).stream()
                .filter(text -> text.matches("-?[\\d,]+"))
                .map(text -> Integer.valueOf(text.replace(",", "")))
                .toList();
    }

    CarModel ofKind(String kind) {
        return switch (kind) {
            case "keyed" -> new CarModel.Keyed(cars);
            case "remembering" -> new CarModel.Remembering(cars);
            default -> new CarModel(cars);
        };
    }

    static String keyOf(String kind) {
        return kind.equals("keyless") ? " dataKeyField='id' " : "";
    }

    Supplier<Object> builtIn(String kind) {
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
}
