package org.gridwork.faces;

import jakarta.el.PropertyNotFoundException;
import jakarta.el.PropertyNotWritableException;
import jakarta.el.ValueExpression;
import jakarta.el.ValueReference;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.gridwork.core.command.Choice;
import org.gridwork.core.command.GridState;
import org.gridwork.core.command.Shown;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.SavedKey;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.expressions.Expressions;
import org.jspecify.annotations.Nullable;

/**
 * A control's page, order, selection and edited row. Each lives in the property that its attribute is bound to; where there is
 * none that can be written, it is kept as a {@link Choice} over the attribute's value.
 */
final class BoundState {
    static final String PAGE = "currentPageIndex";
    static final String SORT = "sortExpression";
    static final String KEY = "selectedKey";

    static final String SIZE = "pageSize";
    static final String KEYS = "selectedKeys";
    private static final String EDITED = "editedKey";

    /** The selected rows that have no id yet, of which a bound collection cannot know. */
    private static final String UNSAVED_KEYS = "selectedUnsaved";

    private final FacesContext context;
    private final DataControl control;
    private final Map<String, Choice> choices;
    private boolean pageWasChosen;

    BoundState(FacesContext context, DataControl control, Map<String, Choice> choices) {
        this.context = context;
        this.control = control;
        this.choices = new HashMap<>(choices);
    }

    Map<String, Choice> choices() {
        return Map.copyOf(choices);
    }

    GridState get() {
        Choice edited = choices.get(EDITED);
        return new GridState(pageIndex(), sort(), selected(), edited == null ? null : DataKey.ofText(edited.value()));
    }

    /** Writes only what differs, so that a setter of the application's runs only for a change. */
    void set(GridState state) {
        if (!state.sort().equals(sort())) {
            sort(state.sort());
        }
        if (state.pageIndex() != pageIndex()) {
            pageIndex(state.pageIndex());
        }
        if (!Objects.equals(state.selected(), selected())) {
            select(state.selected());
        }
        choices.compute(
                EDITED,
                (name, old) -> state.editing() == null
                        ? null
                        : new Choice(state.editing().text(), null));
    }

    /**
     * The state to show. An order that the application has changed starts at page one too, unless it chose a page.
     *
     * @param regrouped whether the filter or the page size has changed, which does the same
     */
    GridState settled(@Nullable Shown shown, boolean regrouped) {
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

    int pageIndex() {
        return Integer.parseInt(Objects.requireNonNullElse(remembered(PAGE, pageAttribute()), "0"));
    }

    void pageIndex(int index) {
        pageWasChosen = true;
        choose(PAGE, index, new Choice(Integer.toString(index), pageAttribute()));
    }

    private @Nullable String pageAttribute() {
        OptionalInt index = control.settings().number(PAGE, 0);
        return index.isPresent() ? Integer.toString(index.getAsInt()) : null;
    }

    int pageSize() {
        return Integer.parseInt(Objects.requireNonNullElse(remembered(SIZE, sizeAttribute()), "10"));
    }

    void pageSize(int size) {
        choose(SIZE, size, new Choice(Integer.toString(size), sizeAttribute()));
    }

    private @Nullable String sizeAttribute() {
        OptionalInt size = control.settings().number(SIZE, 1);
        return size.isPresent() ? Integer.toString(size.getAsInt()) : null;
    }

    SortExpression sort() {
        String text = Objects.requireNonNullElse(remembered(SORT, sortAttribute()), "");
        return control.settings().blaming(SORT, () -> SortExpression.parse(text));
    }

    void sort(SortExpression order) {
        ValueExpression bound = writable(SORT);
        boolean typed = bound != null && bound.getType(context.getELContext()) == SortExpression.class;
        choose(SORT, typed ? order : order.toString(), new Choice(order.toString(), sortAttribute()));
    }

    private @Nullable String sortAttribute() {
        return Objects.toString(control.settings().get(SORT), null);
    }

    @Nullable
    DataKey selected() {
        DataKey attribute = keyAttribute();
        Choice choice = holding(KEY, Objects.toString(attribute, null));
        if (choice == null) {
            return attribute;
        }
        return choice.value().isEmpty()
                ? null
                : SavedKey.restore(choice.value(), Thread.currentThread().getContextClassLoader());
    }

    void select(@Nullable DataKey key) {
        choose(
                KEY,
                key == null ? null : key.value(),
                new Choice(key == null ? "" : SavedKey.save(key), Objects.toString(keyAttribute(), null)));
        if (key != null
                && key.value() != null
                && !key.equals(selected())
                && keyAttribute() != null
                && Objects.toString(control.settings().get(KEY))
                        .equals(key.value().toString())) {
            // A String property has turned the key into text that reads as another key.
            choices.put(KEY, new Choice(SavedKey.save(key), Objects.toString(keyAttribute())));
        } else if (key != null && key.isOfUnsavedRow()) {
            // The property has no value for it, and a primitive one is not even null.
            choices.put(KEY, new Choice(SavedKey.save(key), Objects.toString(keyAttribute(), null)));
        }
    }

    private @Nullable DataKey keyAttribute() {
        Object value = control.settings().get(KEY);
        return value == null ? null : control.settings().blaming(KEY, () -> DataKey.of(value));
    }

    KeySet selectedKeys() {
        KeySet attribute = keysAttribute();
        Choice choice =
                holding(KEYS, attribute == null ? null : attribute.keys().toString());
        KeySet keys = choice != null
                ? restored(Choice.split(choice.value()))
                : Objects.requireNonNullElse(attribute, KeySet.of(List.of()));
        return keys.changed(restored(kept(UNSAVED_KEYS)).keys(), List.of());
    }

    /** A property without a setter has its collection changed in place, if that can be done. */
    void selectedKeys(KeySet keys) {
        keep(UNSAVED_KEYS, KeySet.of(keys.unsaved()).save());
        ValueExpression bound = writable(KEYS);
        if (bound == null
                && control.getValueExpression(KEYS) != null
                && control.settings().get(KEYS) instanceof Collection<?> own) {
            refill(own, keys.values());
        }
        KeySet attribute = keysAttribute();
        boolean isSet = bound != null && bound.getType(context.getELContext()) == Set.class;
        choose(
                KEYS,
                isSet ? new LinkedHashSet<>(keys.values()) : new ArrayList<>(keys.values()),
                new Choice(
                        Choice.join(keys.save()),
                        attribute == null ? null : attribute.keys().toString()));
    }

    @SuppressWarnings("unchecked") // it holds keys
    private static boolean refill(Collection<?> collection, List<Object> values) {
        try {
            collection.clear();
            return ((Collection<Object>) collection).addAll(values);
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }

    private @Nullable KeySet keysAttribute() {
        Object value = control.settings().get(KEYS);
        if (value != null && !(value instanceof Collection)) {
            throw control.settings()
                    .mistake(
                            KEYS, "a " + value.getClass().getName() + " holds no keys. Valid choices: a List or a Set");
        }
        return value == null
                ? null
                : control.settings()
                        .blaming(
                                KEYS,
                                () -> KeySet.of(((Collection<?>) value)
                                        .stream().map(DataKey::of).toList()));
    }

    static KeySet restored(List<String> saved) {
        return KeySet.restore(saved, Thread.currentThread().getContextClassLoader());
    }

    /** Something that the user has chosen and that no attribute stands for. */
    List<String> kept(String name) {
        return choices.containsKey(name) ? Choice.split(choices.get(name).value()) : List.of();
    }

    void keep(String name, List<String> texts) {
        choices.compute(name, (same, old) -> texts.isEmpty() ? null : new Choice(Choice.join(texts), null));
    }

    /** Whether an attribute is a property that takes the user's choice, and so is no default to come back to. */
    boolean isWritable(String name) {
        return writable(name) != null;
    }

    /** The index in a mark's attribute, if the application has put a new one there. */
    OptionalInt newIndex(Mark mark) {
        OptionalInt index = control.settings().number(mark.attribute(), -1);
        Choice seen = choices.getOrDefault(mark.attribute(), new Choice("", "-1"));
        return index.isEmpty() || seen.holdsAgainst(Integer.toString(index.getAsInt())) ? OptionalInt.empty() : index;
    }

    /** Keeps a mark's attribute telling where on the page its key is. */
    void index(Mark mark, int index) {
        String name = mark.attribute();
        if (control.settings().number(name, -1, -1) != index) {
            written(name, index);
        }
        acknowledge(mark);
    }

    /** Takes a mark's attribute as it is now for known, so that only a later change to it counts. */
    void acknowledge(Mark mark) {
        control.settings()
                .number(mark.attribute(), -1)
                .ifPresent(seen -> choices.put(mark.attribute(), new Choice("", Integer.toString(seen))));
    }

    /** A read-only expression such as a request parameter may give its value only once, so that value is kept. */
    private @Nullable String remembered(String name, @Nullable String attribute) {
        Choice choice = holding(name, attribute);
        if (choice == null && attribute != null && control.getValueExpression(name) != null && writable(name) == null) {
            choices.put(name, new Choice(attribute, attribute));
        }
        return choice == null ? attribute : choice.value();
    }

    private @Nullable Choice holding(String name, @Nullable String attribute) {
        return choices.computeIfPresent(name, (key, choice) -> choice.holdsAgainst(attribute) ? choice : null);
    }

    private void choose(String name, @Nullable Object value, Choice otherwise) {
        Choice before = choices.remove(name);
        if (!written(name, value)) {
            // While the attribute gives null, the value that it last gave is still the one being overridden.
            choices.put(
                    name,
                    otherwise.over() == null && before != null
                            ? new Choice(otherwise.value(), before.over())
                            : otherwise);
        }
    }

    private boolean written(String name, @Nullable Object value) {
        ValueExpression bound = writable(name);
        if (bound == null) {
            return false;
        }
        try {
            bound.setValue(context.getELContext(), value);
            return true;
        } catch (PropertyNotWritableException | UnsupportedOperationException calledWritableButIsNot) {
            return false;
        }
    }

    private @Nullable ValueExpression writable(String name) {
        ValueExpression bound = control.getValueExpression(name);
        try {
            // A bare name or a composite's literal takes a value too, but does not keep it for the next request.
            ValueReference target = bound == null || bound.isReadOnly(context.getELContext())
                    ? null
                    : Expressions.target(bound, context.getELContext());
            return target == null || Expressions.isOfRequest(target, context.getExternalContext()) ? null : bound;
        } catch (PropertyNotFoundException nullOnTheWay) {
            return null;
        }
    }
}
