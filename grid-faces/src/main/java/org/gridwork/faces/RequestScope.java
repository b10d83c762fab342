package org.gridwork.faces;

import jakarta.faces.context.FacesContext;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** What the controls of one request share. None of it is on a component, which a binding can keep for longer. */
final class RequestScope {
    private final IdentityHashMap<DataControl, Map<String, Occurrence>> occurrences = new IdentityHashMap<>();

    static RequestScope of(FacesContext context) {
        return (RequestScope)
                context.getAttributes().computeIfAbsent(RequestScope.class.getName(), name -> new RequestScope());
    }

    /** A control's occurrences so far, by client id. */
    Map<String, Occurrence> occurrences(DataControl control) {
        return occurrences.computeIfAbsent(control, key -> new HashMap<>());
    }
}
