package org.gridwork.samples.showcase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gridwork.core.table.DataRow;
import org.gridwork.samples.showcase.BackOffice.Write;
import org.gridwork.samples.showcase.Report.Note;

/** Holds what the clerk did against what the server did, each time the page has come to rest. */
final class Ledger {
    /** Asking for one of these twice is asking once. */
    private static final Set<String> ONCE = Set.of("Edit", "Update", "Cancel", "Filter", "PageSize", "ClearSelection");

    private static final int DOUBLE_CLICK_MS = 550;

    private final BackOffice office;
    /** By order: all that its editors have shown of the stored values. */
    private final Map<String, String> seen = new HashMap<>();
    /** By order and field: the last text that was typed. */
    private final Map<String, String> typed = new HashMap<>();

    private Report report;
    private List<Note> notes;
    private boolean outdated;
    private int commands;
    private int writes;
    private int alerts;
    private int screens;

    Ledger(BackOffice office) {
        this.office = office;
    }

    /** Gives what is wrong, with the evidence. */
    Optional<String> audit(Report next) {
        report = next;
        notes = next.notes();
        synchronized (office) {
            // Back may bring a page from the browser's memory, or overtake a request.
            String last = office.requests.isEmpty() ? "" : office.requests.get(office.requests.size() - 1);
            outdated = later(-1, note -> note.is("back")) ? !last.equals("page") : outdated && last.isEmpty();
            try {
                check();
                return Optional.empty();
            } catch (AssertionError e) {
                return Optional.of("%s%nRan %s%nWrote %s%n%s"
                        .formatted(
                                e.getMessage(),
                                office.ran,
                                office.writes,
                                report.toString().replaceAll("\\s+", " ").replace("Note[", "\n[")));
            } finally {
                carryForward();
            }
        }
    }

    private void check() {
        assertThat(notes)
                .as("script errors, and alerts out of sight")
                .noneMatch(note -> note.is("error") || note.is("unseen"));
        assertThat(accountsFor(0, 0))
                .as("each command ran once or was refused in sight, and nothing else ran")
                .isTrue();
        office.writes.forEach(this::auditWrite);
        for (int i = 0; i < notes.size(); i++) {
            auditOutcome(i);
        }
        if (!report.failed() && !outdated) {
            auditScreen();
        }
    }

    private void carryForward() {
        for (Note note : notes) {
            switch (note.kind()) {
                case "shown" -> seen.merge(note.row(), note.name(), String::concat);
                case "typed" ->
                    typed.put(note.row() + note.name(), note.values().get("value"));
                case "alert" -> alerts++;
                default -> {}
            }
        }
        commands += office.ran.size();
        writes += office.writes.size();
        office.requests.clear();
        office.meddled.clear();
        office.ran.clear();
        office.writes.clear();
    }

    private boolean later(int index, Predicate<Note> test) {
        return notes.subList(index + 1, notes.size()).stream().anyMatch(test);
    }

    /** Whether the clerk was told of a refusal, or left the page without waiting. */
    private boolean isExcused(int index) {
        return later(index, note -> note.is("alert") || note.is("back"));
    }

    /** Whether the notes from one index on are, in their order, the commands that ran from another on. */
    private boolean accountsFor(int index, int ran) {
        if (index == notes.size()) {
            return ran == office.ran.size();
        }
        Note note = notes.get(index);
        boolean matches =
                note.asksFor() && ran < office.ran.size() && office.ran.get(ran).equals(note.command());
        return (matches && accountsFor(index + 1, ran + 1)) || (mayNotRun(index) && accountsFor(index + 1, ran));
    }

    private boolean mayNotRun(int index) {
        Note note = notes.get(index);
        boolean repeats = notes.subList(0, index).stream()
                .filter(previous -> previous.is("meant") || previous.asksFor(note.name()))
                .reduce((first, second) -> second)
                .filter(previous -> isRepeat(previous, note))
                .isPresent();
        return !note.is("meant")
                || repeats
                || isExcused(index)
                || (note.name().equals("Filter") && later(index, other -> other.asksFor("Filter")))
                || later(
                        index,
                        end -> end.is("end") && end.name().equals(note.values().get("caption")));
    }

    /** Next and Previous never are. */
    private static boolean isRepeat(Note previous, Note note) {
        if (note.name().equals("Page")) {
            return previous.values().equals(note.values())
                    && !note.values().get("caption").matches("(Next|Previous).*");
        }
        return previous.command().equals(note.command())
                && (ONCE.contains(note.name()) || note.at() - previous.at() < DOUBLE_CLICK_MS);
    }

    /** A value is written only as it stood on the screen, and only over one that the clerk has seen. */
    private void auditWrite(Write write) {
        if (write.field().equals("status")) {
            assertThat(notes)
                    .as("%s was asked for", write)
                    .anyMatch(note -> note.asksFor("Ship")
                            && !"false".equals(note.values().get(write.row())));
            return;
        }
        String label = write.field().substring(0, 1).toUpperCase(Locale.ROOT)
                + write.field().substring(1);
        String known = seen.getOrDefault(write.row(), "");
        String text = typed.get(write.row() + label);
        for (Note note : notes) {
            if (note.row().equals(write.row())) {
                known += note.is("shown") ? note.name() : "";
                text = note.is("typed") && note.name().equals(label)
                        ? note.values().get("value")
                        : text;
                if (note.asksFor("Update")
                        && write.to().equals(note.values().get(label))
                        && write.to().equals(text)
                        && known.contains(write.from())) {
                    return;
                }
            }
        }
        throw new AssertionError(write + " was not typed, or replaced a value that the clerk had not seen");
    }

    /** What was typed, ticked or shipped has arrived, unless something later has undone it. */
    private void auditOutcome(int index) {
        Note note = notes.get(index);
        String value = note.values().get("value");
        boolean changedAgain =
                later(index, other -> other.is(note.kind()) && other.command().equals(note.command()));
        if (note.is("typed") && !note.row().isEmpty() && !changedAgain) {
            boolean kept = note.row().equals(report.edited())
                    && value.equals(report.editors().get(note.name()));
            boolean stored = office.writes.stream()
                    .anyMatch(write ->
                            write.row().equals(note.row()) && write.to().equals(value));
            boolean givenUp = later(
                    index,
                    other -> (other.is("meant") && other.name().equals("Cancel"))
                            || (other.asksFor("Cancel") && office.ran.contains(other.command()))
                            || (other.is("asked") && other.name().equals("true"))
                            || (other.is("rescued") && other.name().equals(value)));
            assertThat(kept || stored || givenUp || holds(note.row(), note.name(), value))
                    .as("%s is not lost", note)
                    .isTrue();
        } else if (isExcused(index) || report.failed()) {
            return;
        } else if (note.is("typed") && !changedAgain && !later(index, other -> other.asksFor("ClearFilters"))) {
            assertThat(report.filter()).as("the filter keeps its text").isEqualTo(value);
            if (later(index, other -> other.is("meant") && other.name().equals("Filter"))) {
                assertThat(report.query().getOrDefault("orders.f.city", ""))
                        .as("the filter is applied")
                        .isEqualTo(value);
            }
        } else if (note.is("meant") && note.name().equals("Ship")) {
            auditShipment(index);
        } else if (note.is("ticked")
                && !changedAgain
                && order(note.row()).isPresent()
                && !later(index, other -> other.asksFor("Ship", "SelectPage", "ClearSelection"))) {
            assertThat(isSelected(note.row())).as("%s counts", note).isEqualTo(value);
        }
    }

    private void auditShipment(int index) {
        if (notes.subList(0, index).stream().noneMatch(note -> note.asksFor("Ship", "SelectPage", "ClearSelection"))) {
            notes.get(index)
                    .values()
                    .forEach((number, ticked) -> assertThat(ticked.equals("false")
                                    || holds(number, "status", "Shipped")
                                    || order(number).isEmpty()
                                    || office.meddled.contains(number))
                            .as("%s is shipped", number)
                            .isTrue());
        }
    }

    private Optional<DataRow> order(String number) {
        return office.desk.getTable().findByKey(Integer.valueOf(number));
    }

    private boolean holds(String number, String field, String value) {
        return order(number)
                .filter(order -> BackOffice.text(order, field).equals(value))
                .isPresent();
    }

    private String isSelected(String number) {
        return String.valueOf(office.desk.getSelected().contains(Integer.valueOf(number)));
    }

    /** The rows are those that the address asks for, as the server holds them. */
    private void auditScreen() {
        screens++;
        String city = report.query().getOrDefault("orders.f.city", "").toLowerCase(Locale.ROOT);
        String sort = report.query().getOrDefault("orders.sort", "number DESC");
        int size = Integer.parseInt(report.query().getOrDefault("orders.size", "10"));
        long page = Long.parseLong(report.query().getOrDefault("orders.page", "1"));
        Comparator<DataRow> byNumber = Comparator.comparing(order -> BackOffice.text(order, "number"));
        List<DataRow> passing = office.desk.getTable().getRows().stream()
                .filter(order ->
                        BackOffice.text(order, "city").toLowerCase(Locale.ROOT).contains(city))
                .sorted(sort.endsWith("DESC") ? byNumber.reversed() : byNumber)
                .toList();
        assertThat(report.count()).as("the count").isEqualTo(String.valueOf(passing.size()));
        long lastPage = Math.max(1, (passing.size() + size - 1) / size);
        assertThat(report.rows().stream().filter(row -> !row.get(0).equals(report.edited())))
                .as("the rows")
                .isEqualTo(passing.stream()
                        .skip((Math.min(page, lastPage) - 1) * size)
                        .limit(size)
                        .map(order -> List.of("number", "customer", "city", "status").stream()
                                .map(field -> BackOffice.text(order, field))
                                .toList())
                        .filter(row -> !row.get(0).equals(report.edited()))
                        .toList());
        report.ticks()
                .forEach((number, ticked) ->
                        assertThat(ticked).as("the box of %s", number).isEqualTo(isSelected(number)));
    }

    int writes() {
        return writes;
    }

    @Override
    public String toString() {
        return "%d commands ran, %d values were written, %d alerts were shown, %d screens were compared"
                .formatted(commands, writes, alerts, screens);
    }
}
