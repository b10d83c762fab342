package org.gridwork.faces.seam;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.gridwork.core.Internal;

/** Finds those of a control's features that take on a role, which is an interface that their class names. */
@Internal
public final class Features {
    private final IdentityHashMap<Class<?>, List<Object>> byRole = new IdentityHashMap<>();

    /** In the order of the list of features. The result may be kept: features that are made later join it. */
    @SuppressWarnings("unchecked") // each list holds only objects of its role
    public <T> List<T> as(Class<T> role) {
        return (List<T>) listOf(role);
    }

    private List<Object> listOf(Class<?> role) {
        List<Object> players = byRole.get(role);
        if (players == null) {
            players = new ArrayList<>();
            byRole.put(role, players);
        }
        return players;
    }

    public void add(Feature feature) {
        addRolesOf(feature);
        feature.delegates().forEach(this::addRolesOf);
    }

    private void addRolesOf(Object player) {
        for (Class<?> role : player.getClass().getInterfaces()) {
            listOf(role).add(player);
        }
    }
}
