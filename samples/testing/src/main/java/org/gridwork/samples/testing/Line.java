package org.gridwork.samples.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** A proxy on loopback between a browser and a test's server. It delays, holds or loses the forms that are posted. */
public final class Line implements AutoCloseable {
    private static final Set<String> REQUEST_HEADERS = Set.of("Cookie", "Content-type", "Faces-request");
    private static final Set<String> OWN_HEADERS =
            Set.of("content-length", "transfer-encoding", "connection", "keep-alive");

    /** What becomes of a request. */
    public enum Fate {
        ANSWERED,
        /** A gateway answers in the server's place. */
        REQUEST_LOST,
        /** The server acts, and the connection breaks halfway through its answer. */
        ANSWER_LOST
    }

    /** One request's fate, and the milliseconds that it takes to the server and back. */
    public record Trip(Fate fate, int out, int back) {}

    /** Runs around the server's work on a page or form. One request is served at a time. */
    public interface Observer {
        void before();

        void after(boolean form);
    }

    private final URI server;
    private final HttpServer proxy;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Object serving = new Object();
    private final AtomicInteger open = new AtomicInteger();
    private final AtomicInteger served = new AtomicInteger();
    private final Observer observer;
    private volatile CountDownLatch gate = new CountDownLatch(0);
    private volatile Supplier<Trip> trips = () -> new Trip(Fate.ANSWERED, 0, 0);

    public Line(URI server) {
        this(server, new Observer() {
            @Override
            public void before() {}

            @Override
            public void after(boolean form) {}
        });
    }

    public Line(URI server, Observer observer) {
        this.server = server;
        this.observer = observer;
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        proxy.setExecutor(threads);
        proxy.createContext("/", this::carry);
        proxy.start();
    }

    /** The address of one of the server's pages by way of this line. */
    public URI to(URI page) {
        return URI.create(page.toString()
                .replace(page.getAuthority(), "127.0.0.1:" + proxy.getAddress().getPort()));
    }

    public void plan(Supplier<Trip> next) {
        trips = next;
    }

    public void plan(Fate fate) {
        plan(() -> new Trip(fate, 0, 0));
    }

    /** Answers wait from now until {@link #release}. */
    public void hold() {
        gate = new CountDownLatch(1);
    }

    public void release() {
        gate.countDown();
    }

    /** How many forms the server has dealt with. */
    public int served() {
        return served.get();
    }

    public boolean isIdle() {
        return open.get() == 0;
    }

    private void carry(HttpExchange exchange) throws IOException {
        boolean form = exchange.getRequestMethod().equals("POST");
        Trip trip = form ? trips.get() : new Trip(Fate.ANSWERED, 0, 0);
        CountDownLatch held = form ? gate : new CountDownLatch(0);
        open.incrementAndGet();
        try (exchange) {
            HttpRequest request = copy(exchange);
            Thread.sleep(trip.out());
            if (trip.fate() == Fate.REQUEST_LOST) {
                exchange.sendResponseHeaders(502, -1);
                return;
            }
            HttpResponse<byte[]> answer = ask(request);
            served.addAndGet(form ? 1 : 0);
            Thread.sleep(trip.back());
            held.await();
            answer.headers().map().forEach((name, values) -> {
                if (!OWN_HEADERS.contains(name)) {
                    exchange.getResponseHeaders().put(name, values);
                }
            });
            int length = answer.body().length;
            exchange.sendResponseHeaders(answer.statusCode(), length == 0 ? -1 : length);
            exchange.getResponseBody().write(answer.body(), 0, trip.fate() == Fate.ANSWERED ? length : length / 2);
            exchange.getResponseBody().flush();
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } finally {
            open.decrementAndGet();
        }
    }

    private HttpRequest copy(HttpExchange exchange) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(exchange.getRequestURI()))
                .method(
                        exchange.getRequestMethod(),
                        HttpRequest.BodyPublishers.ofByteArray(
                                exchange.getRequestBody().readAllBytes()));
        exchange.getRequestHeaders().forEach((name, values) -> {
            if (REQUEST_HEADERS.contains(name)) {
                values.forEach(value -> request.header(name, value));
            }
        });
        return request.build();
    }

    private HttpResponse<byte[]> ask(HttpRequest request) throws IOException, InterruptedException {
        String path = request.uri().getPath();
        if (!path.endsWith(".xhtml") || path.contains("jakarta.faces.resource")) {
            return client.send(request, HttpResponse.BodyHandlers.ofByteArray());
        }
        synchronized (serving) {
            observer.before();
            try {
                return client.send(request, HttpResponse.BodyHandlers.ofByteArray());
            } finally {
                observer.after(request.method().equals("POST"));
            }
        }
    }

    @Override
    public void close() {
        proxy.stop(0);
        threads.shutdownNow();
    }
}
