package org.gridwork.faces.markup;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;

/** The commands that a response has offered so far. */
@Internal
public final class OfferedCommands {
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

    public boolean has(Item item, String name) {
        return at(item.itemIndex()).stream().anyMatch(offer -> offer.name().equalsIgnoreCase(name));
    }

    /** Those in the row at an index, or for -1, outside the rows. */
    public List<Offer> at(int itemIndex) {
        Set<Offer> offered = byItem.isEmpty() ? null : byItem.get(itemIndex);
        return offered == null ? List.of() : List.copyOf(offered);
    }
}
