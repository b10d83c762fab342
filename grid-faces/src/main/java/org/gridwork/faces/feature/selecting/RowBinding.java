package org.gridwork.faces.feature.selecting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.command.Choice;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.Fingerprint;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.selection.LazyList;
import org.gridwork.faces.Tags;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.BoundCollection;
import org.gridwork.faces.state.KeptTexts;

/**
 * Keeps {@code selectedRow} or {@code selectedRows} in step with the selected keys. The saved state has only a fingerprint of the
 * property's keys, by which a change that the application has made is noticed. Used outside any row.
 */
record RowBinding(PlacedControl control, BoundAttributes attributes, CurrentPage current, String name) {
    static final String ONE = "selectedRow";
    static final String SEVERAL = "selectedRows";

    /** In place of a fingerprint, while the property holds a lazy view. */
    private static final List<String> VIEW = List.of("all");

    boolean isOn() {
        return control.component().getValueExpression(name) != null || Tags.hasOwnSetting(control.component(), name);
    }

    BoundCollection collection() {
        return new BoundCollection(attributes, name, "rows");
    }

    private KeptTexts seen() {
        return attributes.kept(name + "Seen");
    }

    private List<Object> rows() {
        Collection<?> rows = name.equals(ONE)
                ? Stream.ofNullable(control.settings().get(name)).toList()
                : collection().get();
        return rows == null ? List.of() : new ArrayList<>(rows);
    }

    /** Rows that the application has given, by key. One without a key, such as the blank row of a form, stands for none. */
    Map<DataKey, Object> byKey(Collection<?> rows) {
        return rows.isEmpty() ? Map.of() : control.settings().blaming(name, () -> current.byKey(new ArrayList<>(rows)));
    }

    private static List<String> fingerprint(Set<DataKey> keys) {
        return keys.isEmpty()
                ? List.of()
                : List.of(Fingerprint.of(Choice.join(
                                keys.stream().map(DataKey::text).sorted().toList()))
                        .toString(Character.MAX_RADIX));
    }

    /** The keys of the property's rows, if the application has changed them since the last look. */
    Optional<KeySet> takeChange() {
        if (!isOn() || collection().holdsView() || !current.knowsKeys()) {
            return Optional.empty();
        }
        Set<DataKey> keys = byKey(rows()).keySet();
        // A read-only expression such as a request's may give its value only once.
        if (fingerprint(keys).equals(seen().get())
                || (!attributes.isWritable(name) && control.settings().get(name) == null)) {
            return Optional.empty();
        }
        seen().set(fingerprint(keys));
        return Optional.of(KeySet.of(keys));
    }

    /** Gives the property the rows of these keys. The objects that it has already stay, unless {@code afresh}. */
    void follow(Set<DataKey> keys, boolean afresh) {
        if (!isOn() || !current.knowsKeys()) {
            return;
        }
        List<Object> held = rows();
        Map<DataKey, Object> rows = new HashMap<>(byKey(held));
        if (keys.equals(rows.keySet())
                && (!afresh || keys.isEmpty())
                && !collection().holdsView()) {
            return;
        }
        Set<DataKey> wanted = new HashSet<>(keys);
        wanted.removeIf(key -> !afresh && rows.containsKey(key));
        rows.putAll(afresh ? current.find(wanted) : current.findKnown(wanted));
        List<Object> next =
                keys.stream().map(rows::get).filter(Objects::nonNull).toList();
        if (afresh || !next.equals(held) || collection().holdsView()) {
            write(next);
        }
    }

    private void write(List<Object> rows) {
        if (name.equals(ONE)) {
            attributes.written(name, rows.isEmpty() ? null : rows.get(0));
        } else if (!collection().refill(rows)) {
            attributes.written(name, collection().holding(rows));
        }
        seen().set(fingerprint(byKey(rows()).keySet()));
    }

    void give(LazyList view) {
        if (isOn() && collection().give(view)) {
            seen().set(VIEW);
        }
    }
}
