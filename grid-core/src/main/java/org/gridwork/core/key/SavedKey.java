package org.gridwork.core.key;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;

/**
 * A key's text together with the names of its types, so that a selection still has its value while its row is on
 * another page. Restoring builds only the types that a key can have; use it on trusted state all the same.
 *
 * @hidden
 */
@Internal
public final class SavedKey {
    private static final char END_OF_TYPES = '|';

    private SavedKey() {}

    public static String save(DataKey key) {
        Object value = key.value();
        List<?> parts = value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
        return parts.stream().map(part -> SimpleKeys.typeOf(part).getName()).collect(Collectors.joining(","))
                + END_OF_TYPES
                + key.text();
    }

    /** The saved key. If its types have changed since, it still identifies its row, but has no value. */
    public static DataKey restore(String saved, ClassLoader loader) {
        int end = saved.indexOf(END_OF_TYPES);
        DataKey key = DataKey.ofText(saved.substring(end + 1));
        if (end == 0) {
            return key;
        }
        List<String> types = List.of(saved.substring(0, end).split(","));
        List<DataKey> parts = types.size() == 1 ? List.of(key) : key.parts();
        try {
            List<Object> values = new ArrayList<>();
            for (int i = 0; i < types.size(); i++) {
                values.add(parts.get(i).as(Class.forName(types.get(i), false, loader)));
            }
            DataKey typed = DataKey.of(values.size() == 1 ? values.get(0) : List.copyOf(values));
            return typed.equals(key) ? typed : key;
        } catch (ClassNotFoundException | IllegalArgumentException e) {
            return key;
        }
    }
}
