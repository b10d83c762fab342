package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Sixteen clients work in one small table. {@code -Dcommands} and {@code -Dseed} choose the run. */
class LoadTest extends PageTest {
    private static final int CLIENTS = 16;
    private static final int COMMANDS = Integer.getInteger("commands", 1_600);
    private static final String GRID = """
            <g:dataGrid value="#{ledger.rows}" dataKeyField="id" autoGenerateColumns="false" allowSorting="true"
                        allowPaging="true" pageSize="8" pagerMode="numericPages" itemCommandListener="#{ledger.hear}">
              <g:boundColumn dataField="name" readOnly="true"/>
              <g:boundColumn dataField="note"/>
              <g:editCommandColumn/>
              <g:buttonColumn commandName="Delete"/>
            </g:dataGrid>""";

    private final Ledger ledger = new Ledger(30);
    private final AtomicInteger sent = new AtomicInteger();
    private final AtomicInteger refused = new AtomicInteger();
    private final ExecutorService threads = Executors.newFixedThreadPool(2 * CLIENTS);

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    @Test
    void noCommandReachesAWrongRowAndNoUpdateIsLost() throws Exception {
        publish("ledger", ledger);
        URI uri = open(GRID).uri();
        Random seeds = new Random(Long.getLong("seed", 1));
        List<Future<?>> clients = seeds.longs(CLIENTS)
                .<Future<?>>mapToObj(seed -> threads.submit(() -> work(Visit.open(uri), new Random(seed))))
                .toList();
        for (Future<?> client : clients) {
            client.get();
        }

        int changes = ledger.audit();
        System.out.printf("%s: %d commands, %d changes, %d refused%n", application, COMMANDS, changes, refused.get());
        assertThat(changes).isPositive();
        assertThat(refused).as("the clients got in each other's way").hasPositiveValue();
    }

    private void work(Visit first, Random random) {
        List<Visit> history = new ArrayList<>(List.of(first));
        for (int number = sent.incrementAndGet(); number <= COMMANDS; number = sent.incrementAndGet()) {
            boolean goesBack = random.nextInt(5) == 0;
            Visit page = history.get(goesBack ? random.nextInt(history.size()) : history.size() - 1);
            history.add(send(page, "c" + number, random));
            history.subList(0, Math.max(0, history.size() - 4)).clear();
        }
    }

    private Visit send(Visit page, String command, Random random) {
        Element editor = page.all(".gw-editor").first();
        Elements buttons = page.all(
                editor != null
                        ? ".gw-editing td:nth-child(3) button"
                        : List.of(
                                        ".gw-sort",
                                        "nav button",
                                        "td:nth-child(3) button",
                                        "td:nth-child(3) button",
                                        "td:nth-child(4) button")
                                .get(random.nextInt(5)));
        Element button = buttons.get(editor != null && random.nextInt(4) > 0 ? 0 : random.nextInt(buttons.size()));
        Element row = button.closest("tbody > tr");
        String name = row != null ? button.text() : button.hasClass("gw-sort") ? "Sort" : "Page";
        ledger.intend(
                command,
                new Ledger.Intent(name, row == null ? "" : row.child(0).text(), row == null ? "" : noteIn(row)));

        Map<String, String> fields = new HashMap<>(Map.of(button.attr("name"), button.val(), "command", command));
        if (name.equals("Update")) {
            fields.put(editor.attr("name"), command);
        }
        CompletableFuture<Visit> twin = random.nextInt(8) == 0
                ? CompletableFuture.supplyAsync(() -> page.submit(button, fields), threads)
                : CompletableFuture.completedFuture(null);
        Visit answer = page.submit(button, fields);
        twin.join();
        if (!answer.alerts().isEmpty()) {
            refused.incrementAndGet();
        } else if (name.equals("Update") || name.equals("Delete")) {
            ledger.acknowledge(command);
        }
        return answer;
    }

    /** What the client can read of the stored note: the cell, the editor's first text, or the value beside a conflict. */
    private static String noteIn(Element row) {
        Element cell = row.child(1);
        return !cell.select(".gw-stored").isEmpty()
                ? cell.select(".gw-stored").text().replaceFirst(".* ", "")
                : cell.select("input").isEmpty()
                        ? cell.text()
                        : cell.select("input").val();
    }
}
