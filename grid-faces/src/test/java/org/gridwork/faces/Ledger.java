package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.table.DataColumn;
import org.gridwork.core.table.DataRowView;
import org.gridwork.core.table.DataTable;

/** A shared table that notes what is done to it, for comparing with what the clients saw and asked for. */
public final class Ledger {
    /** A client's command. For an Update, {@code seen} is the note that its editor started from. */
    record Intent(String name, String row, String seen) {}

    /** A change as the table made it. The note is null for a deletion. */
    private record Change(String command, String row, String before, String after) {}

    private final DataTable table = DataTable.builder()
            .column(DataColumn.of("id", int.class).autoIncrement(1, 1))
            .column("name", String.class)
            .column("note", String.class)
            .primaryKey("id")
            .build();
    private final AtomicInteger rows = new AtomicInteger();
    private final Map<String, Intent> intents = new ConcurrentHashMap<>();
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final List<Change> changes = new ArrayList<>();
    private final List<String> faults = new CopyOnWriteArrayList<>();

    Ledger(int size) {
        IntStream.range(0, size).forEach(i -> addRow());
    }

    /** Names are in no order, so a new row pushes others around. */
    private void addRow() {
        table.addValues(null, "r" + Integer.toHexString(Integer.reverse(rows.incrementAndGet())), "new");
    }

    private static String command() {
        return FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestParameterMap()
                .get("command");
    }

    void intend(String command, Intent intent) {
        intents.put(command, intent);
    }

    /** The client was told that its Update or Delete went through. */
    void acknowledge(String command) {
        acknowledged.add(command);
    }

    public void hear(ItemCommandEvent event) {
        Intent intent = intents.get(command());
        String row = event.getRow() instanceof DataRowView view ? (String) view.get("name") : "";
        if (!intent.row().equals(row) || !intent.name().equals(event.getCommandName())) {
            faults.add(intent + " arrived as " + event.getCommandName() + " on " + row);
        }
    }

    private boolean change(DataRowView row, String note, BooleanSupplier write) {
        AtomicBoolean written = new AtomicBoolean();
        table.atomically(() -> {
            String before = table.findByKey(row.get("id"))
                    .map(stored -> (String) stored.get("note"))
                    .orElse(null);
            if (write.getAsBoolean()) {
                written.set(true);
                changes.add(new Change(command(), (String) row.get("name"), before, note));
                if (note == null) {
                    addRow();
                    table.acceptChanges();
                }
            }
        });
        return written.get();
    }

    public WritableSource<DataRowView> getRows() {
        return new WritableSource<>() {
            @Override
            public Slice<DataRowView> fetch(Query query) {
                return table.fetch(query);
            }

            @Override
            public Map<DataKey, DataRowView> find(KeyLookup lookup) {
                return table.find(lookup);
            }

            @Override
            public boolean update(DataRowView row, Map<String, Object> values) {
                return change(row, (String) values.get("note"), () -> table.update(row, values));
            }

            @Override
            public boolean delete(DataRowView row) {
                return change(row, null, () -> table.delete(row));
            }

            @Override
            public DataRowView insert(Map<String, Object> values) {
                throw new UnsupportedOperationException();
            }
        };
    }

    /** Checks the books, and gives how many changes were made. */
    int audit() {
        assertThat(faults).as("commands on a wrong row").isEmpty();
        assertThat(changes).extracting(Change::command).as("changes made twice").doesNotHaveDuplicates();
        Map<String, String> notes = new HashMap<>();
        Set<String> done = new HashSet<>();
        for (Change change : changes) {
            Intent intent = intents.get(change.command());
            assertThat(change.row()).as("the row of %s", intent).isEqualTo(intent.row());
            assertThat(change.before()).as("what %s replaced", intent).isEqualTo(intent.seen());
            assertThat(change.after()).isEqualTo(intent.name().equals("Update") ? change.command() : null);
            notes.put(change.row(), change.after());
            done.add(change.command());
        }
        // Two who delete one row at one moment have both had their way.
        assertThat(acknowledged)
                .as("changes that were confirmed but not made")
                .allMatch(command -> done.contains(command)
                        || (intents.get(command).name().equals("Delete")
                                && notes.getOrDefault(intents.get(command).row(), "") == null));
        table.forEach(
                row -> assertThat(row.get("note")).isEqualTo(notes.getOrDefault((String) row.get("name"), "new")));
        return changes.size();
    }
}
