package org.gridwork.faces.feature.columns;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIViewRoot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridwork.core.column.Column;
import org.gridwork.core.layout.Arrangement;
import org.gridwork.core.layout.ColumnLayout;
import org.gridwork.core.layout.ColumnName;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.seam.ChoosesColumns;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.BoundText;
import org.gridwork.faces.state.KeptTexts;
import org.jspecify.annotations.Nullable;

/** The columns of a grid as its user has arranged them: the layout, read against the columns that the page has now. */
final class UserColumns implements ChoosesColumns {
    private static final String FROZEN = "frozen";

    private final ShownColumns columns;
    private final BoundText text;

    /** The columns that are shown or hidden against the page's default. URLs carry these, and the layout has them too. */
    private final KeptTexts toggled;

    /** The hash of the layout that those go with. When the application gives another, they no longer count. */
    private final KeptTexts toggledUnder;

    private @Nullable Reading reading;

    /** A layout's text, read for the declared columns. */
    private record Reading(
            String text,
            List<Column> declared,
            IdentityHashMap<Column, ColumnName> names,
            Set<String> keys,
            ColumnLayout layout) {}

    UserColumns(ShownColumns columns, BoundAttributes attributes) {
        this.columns = columns;
        text = new BoundText(attributes, "columnLayout");
        toggled = attributes.kept("toggledColumns");
        toggledUnder = attributes.kept("toggledUnder");
    }

    private Reading reading() {
        String now = text.get();
        List<Column> declared = List.copyOf(columns.declared());
        if (reading == null || !reading.text().equals(now) || !areSame(reading.declared(), declared)) {
            IdentityHashMap<Column, ColumnName> names = new IdentityHashMap<>();
            Set<String> keys = new HashSet<>();
            for (Column column : declared) {
                ColumnName name = ColumnName.of(column, idOf(column), keys::contains);
                names.put(column, name);
                keys.add(name.key());
            }
            reading = new Reading(
                    now,
                    declared,
                    names,
                    keys,
                    leavingOne(ColumnLayout.parse(now).following(names.values()), names));
        }
        return reading;
    }

    @SuppressWarnings("ReferenceEquality") // an application's own kind may call two columns equal
    private static boolean areSame(List<Column> some, List<Column> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> some.get(i) == others.get(i));
    }

    /** Empty if Faces has made it up. */
    private String idOf(Column column) {
        return columns.tagOf(column)
                .map(UIComponent::getId)
                .filter(id -> !id.startsWith(UIViewRoot.UNIQUE_ID_PREFIX))
                .orElse("");
    }

    /** The only column that a user had left may have gone from the page. Then the others come back. */
    private ColumnLayout leavingOne(ColumnLayout layout, IdentityHashMap<Column, ColumnName> names) {
        if (columns.areGenerated()
                || names.entrySet().stream()
                        .anyMatch(named -> named.getKey().isVisible()
                                && !requireNonNullElse(
                                        layout.of(named.getValue()).hidden(),
                                        named.getKey().isHidden()))) {
            return layout;
        }
        ColumnLayout shown = layout;
        for (ColumnName name : names.values()) {
            shown = layout.of(name).hidden() == null ? shown : shown.withHidden(name, null);
        }
        return shown;
    }

    ColumnName nameOf(Column column) {
        Reading read = reading();
        ColumnName declared = read.names().get(column);
        return declared != null ? declared : ColumnName.of(column, "", read.keys()::contains);
    }

    Arrangement arrangement(List<Column> all) {
        boolean grouped = columns.hasGroups();
        return new Arrangement(
                reading().layout(),
                all.stream()
                        .map(column -> new Arrangement.Declared(
                                nameOf(column), grouped ? columns.groupsOf(column) : List.of(), isFrozenInPage(column)))
                        .toList());
    }

    boolean isResizable(Column column) {
        return columns.attributesOf(column).flag("resizable", true);
    }

    private boolean isFrozenInPage(Column column) {
        return columns.attributesOf(column).flag(FROZEN, false);
    }

    /** Whether the columns stand as the page declares them, which is quick to tell. */
    boolean arePlain(List<Column> all) {
        for (Column column : all) {
            if (isFrozenInPage(column)) {
                return false;
            }
        }
        return text.get().isEmpty();
    }

    @Override
    public List<Column> arrange(List<Column> all) {
        if (arePlain(all)) {
            return all;
        }
        Map<ColumnName, Column> byName = new HashMap<>();
        all.forEach(column -> byName.put(nameOf(column), column));
        return arrangement(all).order().stream()
                .map(name -> requireNonNull(byName.get(name)))
                .toList();
    }

    /** What a URL and the command ToggleColumn call a column: its field, or its header if it has none or an earlier column has the same. */
    @SuppressWarnings("ReferenceEquality")
    String toggleKeyOf(Column column) {
        boolean first = columns.declared().stream()
                        .filter(other -> other.field().equals(column.field()))
                        .findFirst()
                        .orElse(column)
                == column;
        return column.field().isEmpty() || !first ? column.getHeaderText() : column.field();
    }

    List<String> toggled() {
        List<String> keys = toggled.get();
        return keys.isEmpty() || toggledUnder.get().equals(hashOf(text.get())) ? keys : List.of();
    }

    private static List<String> hashOf(String layout) {
        return layout.isEmpty() ? List.of() : List.of(Integer.toHexString(layout.hashCode()));
    }

    void toggled(List<String> keys) {
        toggled.set(keys);
        toggledUnder.set(keys.isEmpty() ? List.of() : hashOf(text.get()));
    }

    @Override
    public boolean shows(Column column, boolean otherwise) {
        List<String> keys = toggled();
        if (!keys.isEmpty() && keys.contains(toggleKeyOf(column))) {
            return !otherwise;
        }
        Boolean hidden = text.get().isEmpty()
                ? null
                : reading().layout().of(nameOf(column)).hidden();
        return hidden == null ? otherwise : !hidden;
    }

    /** Shows or hides the columns that have a key. */
    void toggle(String key, List<Column> all) {
        List<String> keys = new ArrayList<>(toggled());
        keys.remove(key);
        ColumnLayout layout = arrangement(all).layout();
        for (Column column : all) {
            if (column.isVisible() && toggleKeyOf(column).equals(key)) {
                boolean hides = columns.isShown(column);
                layout = layout.withHidden(nameOf(column), hides == column.isHidden() ? null : hides);
                if (hides != column.isHidden() && !keys.contains(key)) {
                    keys.add(key);
                }
            }
        }
        store(layout, all);
        toggled(keys);
    }

    void store(ColumnLayout layout, List<Column> all) {
        List<String> keys = toggled();
        text.set(layout.prunedTo(all.stream().map(this::nameOf).toList()).text());
        toggled(keys);
    }

    void reset() {
        text.set("");
        toggled(List.of());
    }
}
