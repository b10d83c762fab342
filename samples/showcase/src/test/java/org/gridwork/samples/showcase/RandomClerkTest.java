package org.gridwork.samples.showcase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Chromium;
import org.gridwork.samples.testing.Line;
import org.gridwork.samples.testing.Line.Fate;
import org.gridwork.samples.testing.WebRoot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A clerk works the order desk on a slow line that fails, while another user changes the orders. {@code -Dactions} and
 * {@code -Dseed} choose the run. The seed fixes the choices, but not which of two things in a race comes first.
 */
class RandomClerkTest {
    private static final int ACTIONS = Integer.getInteger("actions", 250);
    private static final long SEED = Long.getLong("seed", 1);

    private final BackOffice office = new BackOffice(SEED);
    private final Ledger ledger = new Ledger(office);
    private final List<String> faults = new ArrayList<>();

    @Test
    void theLedgerStaysClean(@TempDir Path folder) throws IOException, InterruptedException {
        try (FacesServer server = new FacesServer(copyOfShowcase(folder), "", 0, Map.of());
                Line line = new Line(server.uri(), office);
                Chromium browser = Chromium.start(true)) {
            server.publish("office", office);
            server.publish("shared", office.desk);
            Random weather = new Random(SEED);
            line.plan(() -> trip(weather));
            browser.inEveryPage(Files.readString(Path.of("src/test/resources/witness.js"), UTF_8));
            browser.open(line.to(server.uri().resolve("index.xhtml")));
            Clerk clerk = new Clerk(browser, SEED);
            Report screen = audit(browser, line, clerk);
            while (clerk.actions() < ACTIONS && faults.size() < 20) {
                clerk.burst(screen);
                screen = audit(browser, line, clerk);
            }
            System.out.println(clerk.actions() + " actions: " + ledger);
            assertThat(faults).isEmpty();
            assertThat(ledger.writes()).isPositive();
        }
    }

    private static Line.Trip trip(Random weather) {
        int luck = weather.nextInt(30);
        Fate fate = luck == 0 ? Fate.REQUEST_LOST : luck == 1 ? Fate.ANSWER_LOST : Fate.ANSWERED;
        return luck % 2 == 0
                ? new Line.Trip(fate, 0, 0)
                : new Line.Trip(fate, weather.nextInt(100), weather.nextInt(400));
    }

    private Report audit(Chromium browser, Line line, Clerk clerk) {
        // After a pause, since a press whose button was replaced is passed on by a timer.
        browser.until(
                () -> line.isIdle() && Boolean.TRUE.equals(browser.driver().executeAsyncScript("""
                setTimeout(() => arguments[0](document.readyState === "complete" && !window.goingBack
                    && !document.querySelector("[aria-busy]")), 10)""")) && line.isIdle());
        Report report = Report.parse((String) browser.script("return witness.report()"));
        ledger.audit(report)
                .map(fault -> "Seed " + SEED + ", action " + clerk.actions() + ": " + fault)
                .ifPresent(fault -> {
                    System.err.println(fault);
                    faults.add(fault);
                });
        List<String> targets = new ArrayList<>(report.ticks().keySet());
        targets.addAll(Collections.nCopies(report.edited().isEmpty() ? 0 : targets.size(), report.edited()));
        office.targets = targets;
        return report;
    }

    /** The showcase's pages, with a desk that both users share and a listener for the ledger. */
    private static Path copyOfShowcase(Path folder) throws IOException {
        Path source = Path.of("src/main/webapp");
        WebRoot copy = new WebRoot(folder);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                copy.write(
                        source.relativize(file).toString(),
                        Files.readString(file)
                                .replace("#{orders.", "#{shared.")
                                .replace("id=\"orders\"", "id=\"orders\" itemCommandListener=\"#{office.hear}\""));
            }
        }
        return folder;
    }
}
