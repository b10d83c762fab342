package org.gridwork.faces.state;

import java.util.Collection;
import java.util.Objects;
import java.util.OptionalInt;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Choice;
import org.gridwork.core.command.GridState;
import org.gridwork.core.command.Shown;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.SavedKey;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/** A control's page, order, selected row and edited row, each in the attribute that stands for it. */
@Internal
public final class BoundState {
    public static final String PAGE = "currentPageIndex";
    public static final String SORT = "sortExpression";
    public static final String KEY = "selectedKey";
    public static final String SIZE = "pageSize";
    private static final String EDITED = "editedKey";

    private final BoundAttributes attributes;
    private final Settings settings;

    private boolean pageWasChosen;

    public BoundState(BoundAttributes attributes) {
        this.attributes = attributes;
        settings = attributes.settings();
    }

    public BoundAttributes attributes() {
        return attributes;
    }

    public GridState get() {
        Choice edited = attributes.choice(EDITED);
        return new GridState(pageIndex(), sort(), selected(), edited == null ? null : DataKey.ofText(edited.value()));
    }

    /** Writes only what differs, so that a setter of the application's runs only for a change. */
    public void set(GridState state) {
        if (!state.sort().equals(sort())) {
            sort(state.sort());
        }
        if (state.pageIndex() != pageIndex()) {
            pageIndex(state.pageIndex());
        }
        if (!Objects.equals(state.selected(), selected())) {
            select(state.selected());
        }
        attributes.choice(
                EDITED,
                state.editing() == null ? null : new Choice(state.editing().text(), null));
    }

    /**
     * The state to show. An order that the application has changed starts at page one too, unless it chose a page.
     *
     * @param regrouped whether the filter or the page size has changed, which does the same
     */
    public GridState settled(@Nullable Shown shown, boolean regrouped) {
        GridState state = get();
        if (shown != null
                && !pageWasChosen
                && (regrouped || !state.sort().equals(shown.sort()))
                && state.pageIndex() == shown.pageIndex()) {
            state = state.sortedBy(state.sort());
            set(state);
        }
        return state;
    }

    public int pageIndex() {
        return Integer.parseInt(Objects.requireNonNullElse(attributes.remembered(PAGE, pageAttribute()), "0"));
    }

    public void pageIndex(int index) {
        pageWasChosen = true;
        attributes.choose(PAGE, index, new Choice(Integer.toString(index), pageAttribute()));
    }

    private @Nullable String pageAttribute() {
        OptionalInt index = settings.number(PAGE, 0);
        return index.isPresent() ? Integer.toString(index.getAsInt()) : null;
    }

    public int pageSize() {
        return Integer.parseInt(Objects.requireNonNullElse(attributes.remembered(SIZE, sizeAttribute()), "10"));
    }

    public void pageSize(int size) {
        attributes.choose(SIZE, size, new Choice(Integer.toString(size), sizeAttribute()));
    }

    private @Nullable String sizeAttribute() {
        OptionalInt size = settings.number(SIZE, 1);
        return size.isPresent() ? Integer.toString(size.getAsInt()) : null;
    }

    public SortExpression sort() {
        String text = Objects.requireNonNullElse(attributes.remembered(SORT, sortAttribute()), "");
        return settings.blaming(SORT, () -> SortExpression.parse(text));
    }

    public void sort(SortExpression order) {
        boolean typed = attributes.takes(SORT, SortExpression.class);
        attributes.choose(SORT, typed ? order : order.toString(), new Choice(order.toString(), sortAttribute()));
    }

    private @Nullable String sortAttribute() {
        Object order = settings.get(SORT);
        Object first = order instanceof Collection<?> several && !several.isEmpty()
                ? several.iterator().next()
                : order;
        if (first != null && first.getClass().getName().startsWith("org.primefaces.")) {
            throw settings.mistake(
                    SORT,
                    "a " + first.getClass().getSimpleName()
                            + " is no order. Valid choices: text such as \"title DESC\", or a SortExpression");
        }
        return Objects.toString(order, null);
    }

    public @Nullable DataKey selected() {
        DataKey attribute = keyAttribute();
        Choice choice = attributes.holding(KEY, Objects.toString(attribute, null));
        if (choice == null) {
            return attribute;
        }
        return choice.value().isEmpty()
                ? null
                : SavedKey.restore(choice.value(), Thread.currentThread().getContextClassLoader());
    }

    public void select(@Nullable DataKey key) {
        attributes.choose(
                KEY,
                key == null ? null : key.value(),
                new Choice(key == null ? "" : SavedKey.save(key), Objects.toString(keyAttribute(), null)));
        if (key != null
                && key.value() != null
                && !key.equals(selected())
                && keyAttribute() != null
                && Objects.toString(settings.get(KEY)).equals(key.value().toString())) {
            // A String property has turned the key into text that reads as another key.
            attributes.choice(KEY, new Choice(SavedKey.save(key), Objects.toString(keyAttribute())));
        } else if (key != null && key.isOfUnsavedRow()) {
            // The property has no value for it, and a primitive one is not even null.
            attributes.choice(KEY, new Choice(SavedKey.save(key), Objects.toString(keyAttribute(), null)));
        }
    }

    private @Nullable DataKey keyAttribute() {
        Object value = settings.get(KEY);
        return value == null ? null : settings.blaming(KEY, () -> DataKey.of(value));
    }

    /** The index in a row's attribute, if the application has put a new one there. */
    public OptionalInt newIndex(IndexedRow row) {
        OptionalInt index = settings.number(row.attribute(), -1);
        Choice seen = Objects.requireNonNullElse(attributes.choice(row.attribute()), new Choice("", "-1"));
        return index.isEmpty() || seen.holdsAgainst(Integer.toString(index.getAsInt())) ? OptionalInt.empty() : index;
    }

    /** Keeps such an attribute telling where on the page its key is. */
    public void index(IndexedRow row, int index) {
        String name = row.attribute();
        if (settings.number(name, -1, -1) != index) {
            attributes.written(name, index);
        }
        acknowledge(row);
    }

    /** Takes such an attribute as it is now for known, so that only a later change to it counts. */
    public void acknowledge(IndexedRow row) {
        settings.number(row.attribute(), -1)
                .ifPresent(seen -> attributes.choice(row.attribute(), new Choice("", Integer.toString(seen))));
    }
}
