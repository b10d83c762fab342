package org.gridwork.faces.commands;

import java.util.HashSet;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.faces.rows.PlacedControl;

/** The controls in this request that hold changes which their user has not saved. A command that would hide those is refused. */
@Internal
public final class UnsavedChanges {
    private UnsavedChanges() {}

    public static void mark(PlacedControl control) {
        clientIds(control).add(control.clientId());
    }

    public static boolean areIn(PlacedControl control) {
        return clientIds(control).contains(control.clientId());
    }

    /** Whether a control inside this one has some. */
    public static boolean areInside(PlacedControl control) {
        return clientIds(control).stream().anyMatch(id -> id.startsWith(control.prefix()));
    }

    @SuppressWarnings("unchecked")
    private static Set<String> clientIds(PlacedControl control) {
        return (Set<String>) control.context()
                .getAttributes()
                .computeIfAbsent(UnsavedChanges.class.getName(), name -> new HashSet<>());
    }
}
