package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.Page;
import org.gridwork.faces.state.LoadedPage;

/** The commands that a response has offered so far, and from them the record of what the user is shown. */
final class Offers {
    private final Map<Offer, String> ids = new HashMap<>();

    /** By item index; those outside the rows under -1. */
    private final Map<Integer, Set<Offer>> byItem = new HashMap<>();

    void add(Item item, Offer offer) {
        byItem.computeIfAbsent(item.itemIndex(), index -> new LinkedHashSet<>()).add(offer);
    }

    /** What the form sends for an offer. */
    String valueOf(Item item, Offer offer) {
        DataKey key = item.key();
        return Shown.buttonValue(key == null ? Shown.NO_ROW : key.token(), ids.computeIfAbsent(offer, Offer::id));
    }

    boolean has(Item item, String name) {
        return at(item.itemIndex()).stream().anyMatch(offer -> offer.name().equalsIgnoreCase(name));
    }

    private List<Offer> at(int itemIndex) {
        Set<Offer> offered = byItem.isEmpty() ? null : byItem.get(itemIndex);
        return offered == null ? List.of() : List.copyOf(offered);
    }

    Shown shown(Occurrence occurrence, LoadedPage view) {
        List<Shown.Row> rows = new ArrayList<>(view.items().size());
        for (Item row : view.items()) {
            List<Offer> offered = at(row.itemIndex());
            String stamp = requireNonNull(row.key()).isOfUnsavedRow()
                    ? occurrence.editing().stamp(row.row())
                    : offered.isEmpty() ? "" : RowDelete.stamp(occurrence, row, offered);
            rows.add(new Shown.Row(
                    requireNonNull(row.key()), row.selected(), row.type() == ItemType.EDIT_ITEM, stamp, offered));
        }
        Page page = view.page();
        return new Shown(
                view.table(),
                page.index(),
                page.count(),
                view.state().sort(),
                view.filter(),
                page.query(),
                page.bookmarks(),
                at(-1),
                rows);
    }
}
