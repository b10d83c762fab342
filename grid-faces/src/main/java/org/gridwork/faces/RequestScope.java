package org.gridwork.faces;

import jakarta.faces.component.UINamingContainer;
import jakarta.faces.context.FacesContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** What the controls of one request share. None of it is on a component, which a binding can keep for longer. */
final class RequestScope {
    private final IdentityHashMap<DataControl, Map<String, Occurrence>> occurrences = new IdentityHashMap<>();
    private final Set<String> unsaved = new HashSet<>();

    static RequestScope of(FacesContext context) {
        return (RequestScope)
                context.getAttributes().computeIfAbsent(RequestScope.class.getName(), name -> new RequestScope());
    }

    /** A control's occurrences so far, by client id. */
    Map<String, Occurrence> occurrences(DataControl control) {
        return occurrences.computeIfAbsent(control, key -> new HashMap<>());
    }

    void markUnsaved(String clientId) {
        unsaved.add(clientId);
    }

    boolean isUnsaved(String clientId) {
        return unsaved.contains(clientId);
    }

    /** Whether a control inside this one has an editor with unsaved changes. */
    boolean isUnsavedInside(FacesContext context, String clientId) {
        String inside = clientId + UINamingContainer.getSeparatorChar(context);
        return unsaved.stream().anyMatch(id -> id.startsWith(inside));
    }
}
