package org.gridwork.core.memo;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.gridwork.core.Internal;

/**
 * Remembers what a pure function gives for short texts, which every request would otherwise work out again. The results
 * must be immutable, and hold nothing of the application's, so that they neither go stale nor pin its class loader.
 *
 * @param <T> the type of a result
 * @hidden
 */
@Internal
public final class Memo<T> {
    private static final int MAX_ENTRIES = 1_000;
    private static final int MAX_LENGTH = 200;

    private final Map<String, T> known = new ConcurrentHashMap<>();
    private final Function<String, T> function;

    public Memo(Function<String, T> function) {
        this.function = function;
    }

    public T of(String text) {
        T result = known.get(text);
        if (result == null) {
            result = function.apply(text);
            if (known.size() >= MAX_ENTRIES) {
                known.clear();
            }
            if (text.length() <= MAX_LENGTH) {
                known.put(text, result);
            }
        }
        return result;
    }
}
