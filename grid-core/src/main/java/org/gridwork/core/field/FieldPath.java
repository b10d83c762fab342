package org.gridwork.core.field;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The name of a field, or a dotted path such as {@code customer.city}. Names match exactly, or else ignoring case.
 * Safe to share between threads.
 */
public final class FieldPath {
    /** The path of the row itself. */
    public static final String SELF = "!";

    /** The name of the one field of a plain value, such as a string: the value itself. */
    public static final String ITEM = "Item";

    private final Step whole;
    private final List<Step> steps;
    private final @Nullable Function<Object, @Nullable Object> computation;

    private FieldPath(String path, @Nullable Function<Object, @Nullable Object> computation) {
        this.computation = computation;
        whole = new Step(path);
        steps = path.equals(SELF)
                ? List.of()
                : path.indexOf('.') < 0
                        ? List.of(whole)
                        : Arrays.stream(path.split("\\.", -1)).map(Step::new).toList();
    }

    /** A path. Whether rows have it is for {@link Schema#require} to say. */
    public static FieldPath of(String path) {
        return new FieldPath(path, null);
    }

    /**
     * A field that rows do not have, but that follows from one. It is as safe to share as the function is.
     *
     * @hidden
     */
    @Internal
    public static FieldPath computed(String name, Function<Object, @Nullable Object> computation) {
        return new FieldPath(name, computation);
    }

    /**
     * Whether it came from {@link #computed}.
     *
     * @hidden
     */
    @Internal
    public boolean isComputed() {
        return computation != null;
    }

    /** The row's value. It is null if something on the way is null, or if this particular row lacks the field. */
    public @Nullable Object read(@Nullable Object row) {
        if (computation != null) {
            return row == null ? null : Optionals.unwrap(computation.apply(row));
        }
        List<Step> route = stepsFor(row);
        Object value = row;
        for (int i = 0; i < route.size() && value != null; i++) {
            value = route.get(i).read(value);
            if (value == Step.MISSING) {
                return null;
            }
        }
        return Optionals.unwrap(value);
    }

    /** A map's key may hold dots of its own. */
    List<Step> stepsFor(@Nullable Object row) {
        return steps.size() > 1 && row instanceof Map && whole.read(row) != Step.MISSING ? List.of(whole) : steps;
    }

    @Override
    public String toString() {
        return whole.name();
    }
}
