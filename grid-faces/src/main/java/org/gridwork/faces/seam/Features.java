package org.gridwork.faces.seam;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwork.core.Internal;

/** Finds those of a control's features that take on a role. */
@Internal
public final class Features {
    private final List<Object> all = new ArrayList<>();
    private final Map<Class<?>, List<?>> byRole = new HashMap<>();

    /** In the order of the list of features. The result may be kept: features that are made later join it. */
    @SuppressWarnings("unchecked") // each list holds only objects of its role
    public <T> List<T> as(Class<T> role) {
        return (List<T>) byRole.computeIfAbsent(role, same -> new Players<>(role));
    }

    public void add(Feature feature) {
        all.add(feature);
        all.addAll(feature.delegates());
    }

    /** It sorts out the features when it is read, so a role that nobody asks for costs nothing. */
    private final class Players<T> extends AbstractList<T> {
        private final Class<T> role;
        private final List<T> found = new ArrayList<>();
        private int seen;

        Players(Class<T> role) {
            this.role = role;
        }

        private List<T> found() {
            for (; seen < all.size(); seen++) {
                if (role.isInstance(all.get(seen))) {
                    found.add(role.cast(all.get(seen)));
                }
            }
            return found;
        }

        @Override
        public T get(int index) {
            return found().get(index);
        }

        @Override
        public int size() {
            return found().size();
        }
    }
}
