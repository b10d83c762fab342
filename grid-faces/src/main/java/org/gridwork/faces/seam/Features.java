package org.gridwork.faces.seam;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/** Finds those of a control's features that take on a role. They are made when the first is asked for. */
@Internal
public final class Features {
    private final Supplier<List<Feature>> factory;
    private @Nullable List<Object> all;

    public Features(Supplier<List<Feature>> factory) {
        this.factory = factory;
    }

    /** In the order of the list of features. The result may be kept, and is filled when it is first read. */
    public <T> List<T> as(Class<T> role) {
        return new Players<>(role);
    }

    private List<Object> all() {
        if (all == null) {
            List<Object> made = new ArrayList<>();
            for (Feature feature : factory.get()) {
                made.add(feature);
                made.addAll(feature.delegates());
            }
            all = made;
        }
        return all;
    }

    private final class Players<T> extends AbstractList<T> {
        private final Class<T> role;
        private @Nullable List<T> found;

        Players(Class<T> role) {
            this.role = role;
        }

        private List<T> found() {
            if (found == null) {
                List<T> players = new ArrayList<>();
                for (Object each : all()) {
                    if (role.isInstance(each)) {
                        players.add(role.cast(each));
                    }
                }
                found = players;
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
