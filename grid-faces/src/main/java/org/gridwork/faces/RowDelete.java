package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Offer;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.item.Item;
import org.gridwork.faces.refusals.Refusal;

/** Deletes a row from a writable source, if it is still as the user saw it. */
final class RowDelete {
    private RowDelete() {}

    /** What to remember of a row that is being shown. */
    static String stamp(Occurrence occurrence, Item item, List<Offer> offers) {
        return occurrence.rows().source() instanceof WritableSource
                        && offers.stream().anyMatch(offer -> offer.name().equalsIgnoreCase(Command.DELETE))
                ? occurrence.rows().stamp(item.row())
                : "";
    }

    static boolean isOutdated(Occurrence occurrence, Item item) {
        String shown = item.key() == null || item.isNew()
                ? ""
                : requireNonNull(occurrence.shown())
                        .rows()
                        .get(item.itemIndex())
                        .stamp();
        return !shown.isEmpty()
                && occurrence.rows().source() instanceof WritableSource
                && !shown.equals(occurrence.rows().stamp(item.row()));
    }

    /** Answers whether the command goes on. */
    @SuppressWarnings("unchecked") // the row came from this source
    static boolean run(Occurrence occurrence, Item item, BooleanSupplier listeners) {
        try {
            if (!listeners.getAsBoolean()) {
                return false;
            }
            // A row that is gone by now was deleted by a listener, or by somebody who wanted the same.
            if (item.key() == null
                    || item.isNew()
                    || !(occurrence.rows().source() instanceof WritableSource<?> source)
                    || ((WritableSource<Object>) source).delete(requireNonNull(item.row()))
                    || (occurrence.shownRows().again(item).isEmpty()
                            && !occurrence.rows().isDown())) {
                return true;
            }
            occurrence.alert("deleteConflict");
        } catch (RuntimeException failure) {
            occurrence.alertText(Refusal.of(failure, occurrence.control().settings(), occurrence.captions())
                    .message());
        }
        return false;
    }
}
