package org.gridwork.samples.showcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.gridwork.core.table.DataRow;
import org.gridwork.faces.CommandEvent;
import org.gridwork.samples.testing.Line;

/** The server's side of the ledger: the commands that ran, and what each request wrote. Between requests it is the other user. */
public final class BackOffice implements Line.Observer {
    private static final List<String> FIELDS = List.of("customer", "city", "ordered", "status", "express", "amount");

    final OrderDesk desk = new OrderDesk();
    /** Each as its name and its order's number. */
    final List<String> ran = new ArrayList<>();

    final List<String> meddled = new ArrayList<>();
    final List<String> requests = new ArrayList<>();
    final List<Write> writes = new ArrayList<>();
    /** The orders on the clerk's screen, the edited one several times. The other user goes for these. */
    volatile List<String> targets = List.of();

    private final Random random;
    private final Map<String, List<String>> before = new HashMap<>();
    private int others;

    record Write(String row, String field, String from, String to) {}

    BackOffice(long seed) {
        random = new Random(seed);
    }

    public synchronized void hear(CommandEvent event) {
        String name = event.getCommandName().isEmpty() ? "Ship" : event.getCommandName();
        ran.add(name + " " + Objects.toString(event.getKey(), ""));
    }

    @Override
    public synchronized void before() {
        List<String> known = targets;
        if (random.nextInt(6) == 0 && !known.isEmpty()) {
            desk.getTable()
                    .findByKey(Integer.valueOf(known.get(random.nextInt(known.size()))))
                    .ifPresent(this::meddle);
        }
        before.clear();
        desk.getTable().getRows().forEach(order -> before.put(text(order, "number"), values(order)));
    }

    private void meddle(DataRow order) {
        others++;
        meddled.add(text(order, "number"));
        switch (random.nextInt(8)) {
            case 0 -> desk.getTable().remove(order);
            case 1 ->
                desk.getTable()
                        .addValues(
                                5000 + others,
                                "New",
                                "Lyon",
                                order.get("ordered"),
                                OrderDesk.Status.OPEN,
                                false,
                                order.get("amount"));
            case 2, 3 -> order.put("status", OrderDesk.Status.PACKED);
            case 4, 5 -> order.put("city", "Port" + others + "!");
            default -> order.put("customer", "Other" + others + "!");
        }
    }

    @Override
    public synchronized void after(boolean form) {
        requests.add(form ? "form" : "page");
        for (DataRow order : desk.getTable().getRows()) {
            List<String> old = Objects.requireNonNull(before.remove(text(order, "number")), "an order was added");
            List<String> now = values(order);
            for (int i = 0; i < FIELDS.size(); i++) {
                if (!old.get(i).equals(now.get(i))) {
                    writes.add(new Write(text(order, "number"), FIELDS.get(i), old.get(i), now.get(i)));
                }
            }
        }
        before.keySet().forEach(number -> writes.add(new Write(number, "number", number, "")));
    }

    private static List<String> values(DataRow order) {
        return FIELDS.stream().map(field -> text(order, field)).toList();
    }

    static String text(DataRow order, String field) {
        return Objects.toString(order.get(field), "");
    }
}
