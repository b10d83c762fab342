package org.gridwork.core.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.KeyedRows;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/**
 * What a control last showed to a user: the page, its rows by key, and the commands on offer. A request is read
 * against this, never against the data as it is by then.
 *
 * @param table which table of which key the rows came from; keys mean nothing in another
 * @param filter a fingerprint of the filter; empty if there was none
 * @param query the query that gave the rows, without its filter once it has been saved
 * @param offers the commands outside any row
 * @hidden
 */
@Internal
public record Shown(
        String table,
        int pageIndex,
        int pageCount,
        SortExpression sort,
        String filter,
        Query query,
        Bookmarks bookmarks,
        List<Offer> offers,
        List<Row> rows) {
    /** The token of everything outside a row. No key has it. */
    public static final String NO_ROW = "0";

    /**
     * One data row as it was shown.
     *
     * @param stamp of its values, if the control can delete it or it has no id yet; else empty
     */
    public record Row(DataKey key, boolean selected, boolean edited, String stamp, List<Offer> offers) {}

    /** An offer that the user took, with the index of its row, or -1. */
    public record Taken(Offer offer, int itemIndex) {}

    /** The value of the button for an offer in the row with this token. */
    public static String buttonValue(String rowToken, String offerId) {
        return rowToken + "." + offerId;
    }

    /** The offer that a button's value stands for; empty unless exactly that offer was shown in exactly that row. */
    public Optional<Taken> accept(String buttonValue) {
        int dot = buttonValue.indexOf('.');
        String token = buttonValue.substring(0, Math.max(0, dot));
        int index = indexesOf(Set.of(token)).stream().findFirst().orElse(-1);
        List<Offer> candidates = index >= 0 ? rows.get(index).offers() : token.equals(NO_ROW) ? offers : List.of();
        return candidates.stream()
                .filter(offer -> offer.id().equals(buttonValue.substring(dot + 1)))
                .findFirst()
                .map(offer -> new Taken(offer, index));
    }

    /** The first offer of this name outside the rows. */
    public Optional<Taken> outsideRows(String name) {
        return offers.stream()
                .filter(offer -> offer.name().equalsIgnoreCase(name))
                .findFirst()
                .map(offer -> new Taken(offer, -1));
    }

    /** The first Update that the row being edited offers. */
    public Optional<Taken> update() {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).edited())
                .boxed()
                .flatMap(i -> rows.get(i).offers().stream()
                        .filter(offer -> offer.name().equalsIgnoreCase(Command.UPDATE))
                        .map(offer -> new Taken(offer, i)))
                .findFirst();
    }

    /** This with its query completed by what is not saved of it. */
    public Shown asking(UnaryOperator<Query> complete) {
        return new Shown(table, pageIndex, pageCount, sort, filter, complete.apply(query), bookmarks, offers, rows);
    }

    /** This with other rows selected, as the user has ticked them since. */
    public Shown selecting(Predicate<Row> selected) {
        List<Row> marked = rows.stream()
                .map(row -> new Row(row.key(), selected.test(row), row.edited(), row.stamp(), row.offers()))
                .toList();
        return new Shown(table, pageIndex, pageCount, sort, filter, query, bookmarks, offers, marked);
    }

    /** The indexes of the rows with these tokens. */
    public List<Integer> indexesOf(Set<String> rowTokens) {
        return IntStream.range(0, rowTokens.isEmpty() ? 0 : rows.size())
                .filter(i -> rowTokens.contains(rows.get(i).key().token()))
                .limit(rowTokens.size())
                .boxed()
                .toList();
    }

    /** The index of the row with this key, or -1. */
    public int indexOf(@Nullable DataKey key) {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).key().equals(key))
                .findFirst()
                .orElse(-1);
    }

    /**
     * Finds shown rows in the data as it is now, wherever they have moved to. Rows with no key go by position.
     *
     * @param indexes the indexes of the wanted rows among those shown
     * @return their items by that index, without the rows that are gone
     */
    public Map<Integer, Item> find(Collection<Integer> indexes, RowSource<?> source, KeyFields keyFields) {
        return find(indexes, new KeyedRows(source, keyFields, Map.of(), row -> ""));
    }

    /** The same, for a source whose unsaved rows may come back as copies. */
    public Map<Integer, Item> find(Collection<Integer> indexes, KeyedRows data) {
        Map<Integer, Item> items = new HashMap<>();
        if (indexes.isEmpty()) {
            return items;
        }
        if (rows.get(0).key().isPosition()) {
            List<?> now = data.source().fetch(query).rows(query);
            indexes.stream()
                    .filter(i -> i < now.size())
                    .forEach(i -> items.put(i, item(i, rows.get(i).key(), now.get(i))));
        } else if (!data.fields().isEmpty()) {
            Map<DataKey, KeyedRows.Found> found =
                    data.find(indexes.stream().map(i -> rows.get(i).key()).collect(Collectors.toSet()), query);
            for (int i : indexes) {
                KeyedRows.Found now = found.get(rows.get(i).key());
                if (now != null) {
                    items.put(i, item(i, now.key(), now.row()));
                }
            }
        }
        return items;
    }

    /** The item that was shown at an index, with its key and row as they are now. */
    public Item item(int index, @Nullable DataKey key, @Nullable Object row) {
        Row shown = rows.get(index);
        return new Item(
                ItemType.ofRow(index, shown.selected(), shown.edited()),
                index,
                query.offset() + index,
                key,
                row,
                shown.selected());
    }

    /** This with one more offer, in the row at an index or, for -1, outside the rows. */
    public Shown with(int itemIndex, Offer offer) {
        UnaryOperator<List<Offer>> add = known ->
                Stream.concat(known.stream(), Stream.of(offer)).distinct().toList();
        if (itemIndex < 0) {
            return new Shown(table, pageIndex, pageCount, sort, filter, query, bookmarks, add.apply(offers), rows);
        }
        List<Row> changed = new ArrayList<>(rows);
        Row row = rows.get(itemIndex);
        changed.set(itemIndex, new Row(row.key(), row.selected(), row.edited(), row.stamp(), add.apply(row.offers())));
        return new Shown(table, pageIndex, pageCount, sort, filter, query, bookmarks, offers, changed);
    }
}
