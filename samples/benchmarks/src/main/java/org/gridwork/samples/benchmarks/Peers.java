package org.gridwork.samples.benchmarks;

import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.sort.SortExpression;

/** Gridwork beside the other tables. */
final class Peers {
    private static final String GRID = "Gridwork";
    private static final String TABLE = "h:dataTable";
    private static final String REPEAT = "ui:repeat";
    private static final String PRIME = "p:dataTable";
    private static final String FLOOR = "Floor";
    private static final String FEW = "#{few}";
    private static final String MANY = "#{many}";
    private static final String BUTTON = "<h:commandButton value='Press' action='#{o.press}'/>";
    private static final int CLIENTS = 32;
    private static final Duration LOAD = Duration.ofSeconds(4);

    private final Site site;
    private final Order first = Order.list(1).get(0);

    Peers(Site site) {
        this.site = site;
        site.publish("few", Order.list(1_000));
        site.publish("many", Order.list(100_000));
    }

    private static void ratio(String what, double ratio) {
        System.out.printf(Locale.ROOT, "- %s: %.2f%n", what, ratio);
    }

    void show() throws InterruptedException {
        Race.heading();
        Race page = new Race(site, "Show 50 of 100,000", 50, first)
                .showing(TABLE, Tables.dataTable(MANY, 50, ""))
                .showing(REPEAT, Tables.repeat(MANY, 50, ""))
                .showing(PRIME, Tables.primeFaces(MANY, 50, ""))
                .showing(FLOOR, Tables.floor(MANY, 50))
                .showing(GRID, Tables.bound(MANY, 50, ""))
                .run(200, 40, 100);
        double inRounds = page.millis(PRIME) / page.millis(GRID);
        page.run(0, 1_000, 1);
        Race all = new Race(site, "Show 1,000", 1_000, first)
                .showing(TABLE, Tables.dataTable(FEW, 0, ""))
                .showing(REPEAT, Tables.repeat(FEW, 0, ""))
                .showing(PRIME, Tables.primeFaces(FEW, 0, ""))
                .showing(FLOOR, Tables.floor(FEW, 1_000))
                .showing(GRID, Tables.bound(FEW, 0, ""))
                .showing("Gridwork, templates", Tables.templates(FEW))
                .run(60, 40, 1);
        Race press = new Race(site, "Press a button in 1,000", 1_000, first)
                .pressing(TABLE, Tables.dataTable(FEW, 0, BUTTON))
                .pressing(REPEAT, Tables.repeat(FEW, 0, BUTTON))
                .pressing(PRIME, Tables.primeFaces(FEW, 0, BUTTON))
                .pressing(GRID, Tables.bound(FEW, 0, BUTTON))
                .run(50, 30, 1);
        ratio("1,000 rows, h:dataTable over Gridwork", all.millis(TABLE) / all.millis(GRID));
        ratio("The same for allocation", all.megabytes(TABLE) / all.megabytes(GRID));
        ratio("1,000 rows, Gridwork over the floor", all.millis(GRID) / all.millis(FLOOR));
        ratio("Templates, ui:repeat over Gridwork", all.millis(REPEAT) / all.millis("Gridwork, templates"));
        ratio("50 rows, p:dataTable over Gridwork", inRounds);
        ratio("The same with a request to a round", page.millis(PRIME) / page.millis(GRID));
        ratio("A button, h:dataTable over Gridwork", press.millis(TABLE) / press.millis(GRID));
    }

    /** PrimeFaces sorts the application's list in place, so every request gets a fresh copy of the shuffled one. */
    private Order publishShuffled(String name, int count) {
        List<Order> orders = Order.shuffled(count);
        site.publish(name, new Copies(orders));
        Query query =
                Query.all().sortedBy(SortExpression.by("customer"), Locale.US).window(0, 1);
        return RowSource.of(orders).fetch(query).rows(query).get(0);
    }

    /** Gives a new copy of a list each time. */
    public record Copies(List<Order> orders) {
        public List<Order> next() {
            return new ArrayList<>(orders);
        }
    }

    void sort() throws InterruptedException {
        Race.heading();
        String grid = Tables.bound("#{shuffled.next()}", "sortExpression='customer'");
        Order top = publishShuffled("shuffled", 100_000);
        String million = "Gridwork, 1,000,000 rows";
        Race own = new Race(site, "First sort of 100,000", 50, top)
                .showing(GRID, grid)
                .showing(million, grid.replace("shuffled", "million"), publishShuffled("million", 1_000_000))
                .run(5, 10, 10);
        String prime = "<c:set xmlns:c='jakarta.tags.core' scope='request' var='copy' value='#{shuffled.next()}'/>"
                + Tables.primeFaces("#{copy}", 50, "")
                        .replace(
                                "headerText='customer'",
                                "headerText='customer' sortBy='#{o.customer}' sortOrder='asc'");
        Race peer = new Race(site, "First sort of 100,000", 50, top)
                .showing(PRIME, prime)
                .run(1, 3, 1);
        ratio("p:dataTable over Gridwork", peer.millis(PRIME) / own.millis(GRID));
        ratio("1,000,000 over 100,000", own.millis(million) / own.millis(GRID));
    }

    /** Each client has a session, and opens a page of 50 rows again and again. The clients share the server's cores. */
    void load() throws InterruptedException {
        Map<String, URI> pages = new TreeMap<>(
                Map.of(GRID, site.page(Tables.bound(MANY, 50, "")), TABLE, site.page(Tables.dataTable(MANY, 50, ""))));
        Map<String, Long> served = new TreeMap<>();
        for (int round = 0; round < 3; round++) {
            for (Map.Entry<String, URI> page : pages.entrySet()) {
                served.put(page.getKey(), requests(page.getValue()) / LOAD.toSeconds());
            }
        }
        System.out.printf("%n- Requests a second from %d clients: %s%n", CLIENTS, served);
    }

    private long requests(URI uri) throws InterruptedException {
        long end = System.nanoTime() + LOAD.toNanos();
        Callable<Long> client = () -> {
            HttpClient browser = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .cookieHandler(new CookieManager())
                    .build();
            long count = 0;
            for (; System.nanoTime() < end; count++) {
                if (!browser.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString())
                        .body()
                        .contains(first.getOrdered().toString())) {
                    throw new IllegalStateException(uri + " lacks its rows");
                }
            }
            return count;
        };
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            long total = 0;
            for (Future<Long> done : clients.invokeAll(Collections.nCopies(CLIENTS, client))) {
                total += done.get();
            }
            return total;
        } catch (java.util.concurrent.ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            clients.shutdown();
        }
    }
}
