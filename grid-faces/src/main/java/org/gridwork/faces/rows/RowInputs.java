package org.gridwork.faces.rows;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.EditableValueHolder;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.ValueHolder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/** What each row's inputs hold during one request. One component serves all rows, so its state is swapped by key. */
@Internal
public final class RowInputs {
    /** As the page declared them: what every row starts from. */
    private final IdentityHashMap<UIComponent, State> declared = new IdentityHashMap<>();

    private final Map<DataKey, IdentityHashMap<UIComponent, State>> rows = new HashMap<>();
    private final List<UIComponent> outputs = new ArrayList<>();

    /** An input's state; of an output only its value, and of a form only whether it was submitted, as {@code valid}. */
    private record State(
            @Nullable Object submitted, @Nullable Object local, boolean localSet, boolean valid) {
        static State of(UIComponent component) {
            if (component instanceof ValueHolder output && !(output instanceof EditableValueHolder)) {
                return new State(null, output.getLocalValue(), false, true);
            }
            return component instanceof EditableValueHolder input
                    ? new State(
                            input.getSubmittedValue(), input.getLocalValue(), input.isLocalValueSet(), input.isValid())
                    : new State(null, null, false, ((UIForm) component).isSubmitted());
        }

        void applyTo(UIComponent component) {
            if (component instanceof EditableValueHolder input) {
                input.setValue(local);
                input.setLocalValueSet(localSet);
                input.setSubmittedValue(submitted);
                input.setValid(valid);
            } else if (component instanceof ValueHolder output) {
                output.setValue(local);
            } else {
                ((UIForm) component).setSubmitted(valid);
            }
        }

        /** By identity: an application's {@code equals} may call two rows' values the same. */
        @SuppressWarnings("ReferenceEquality")
        boolean sameAs(@Nullable State other) {
            return other != null
                    && submitted == other.submitted
                    && local == other.local
                    && localSet == other.localSet
                    && valid == other.valid;
        }
    }

    void track(UIComponent component) {
        if (component instanceof ValueHolder && !declared.containsKey(component)) {
            declared.put(component, State.of(component));
            outputs.add(component);
        }
    }

    private List<UIComponent> with(List<UIComponent> inputs) {
        return outputs.isEmpty()
                ? inputs
                : Stream.concat(inputs.stream(), outputs.stream()).toList();
    }

    /** Drops what was typed into a row. The control must be outside it. */
    public void forget(DataKey row) {
        rows.remove(row);
    }

    void save(@Nullable DataKey row, List<UIComponent> ofRows) {
        List<UIComponent> inputs = with(ofRows);
        if (inputs.isEmpty()) {
            return;
        }
        if (row == null) {
            inputs.forEach(input -> declared.put(input, State.of(input)));
            return;
        }
        rows.remove(row);
        for (UIComponent input : inputs) {
            State state = State.of(input);
            if (!state.sameAs(declared.get(input))) {
                rows.computeIfAbsent(row, key -> new IdentityHashMap<>()).put(input, state);
            }
        }
    }

    void restore(@Nullable DataKey row, List<UIComponent> inputs) {
        for (UIComponent input : with(inputs)) {
            IdentityHashMap<UIComponent, State> own = rows.get(row);
            State state = own != null && own.containsKey(input) ? own.get(input) : declared.get(input);
            if (state != null && !state.sameAs(State.of(input))) {
                state.applyTo(input);
            }
        }
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /**
     * Rows with no key have moved, so their positions no longer say whose text is whose. Text goes with its row where
     * that is among {@code now}, and is dropped where not, rather than shown in a neighbour.
     */
    public void follow(List<Item> before, List<Item> now) {
        Map<DataKey, IdentityHashMap<UIComponent, State>> typed = new HashMap<>(rows);
        rows.clear();
        Map<@Nullable Object, Deque<DataKey>> positions = new HashMap<>();
        now.forEach(item ->
                positions.computeIfAbsent(item.row(), row -> new ArrayDeque<>()).add(requireNonNull(item.key())));
        for (Item item : before) {
            Deque<DataKey> equal = positions.get(item.row());
            DataKey position = equal == null ? null : equal.poll();
            IdentityHashMap<UIComponent, State> states = typed.get(item.key());
            if (position != null && states != null) {
                rows.put(position, states);
            }
        }
    }
}
