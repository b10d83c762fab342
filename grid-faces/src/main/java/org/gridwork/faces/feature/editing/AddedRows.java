package org.gridwork.faces.feature.editing;

import jakarta.faces.context.FacesContext;
import java.util.LinkedHashSet;
import java.util.Set;

/** The forms that have added a row lately, in this application on this machine. */
final class AddedRows {
    private static final int REMEMBERED = 5_000;
    private static final Object LOCK = new Object();

    private final Set<String> forms = new LinkedHashSet<>();

    static AddedRows of(FacesContext context) {
        synchronized (LOCK) {
            return (AddedRows) context.getExternalContext()
                    .getApplicationMap()
                    .computeIfAbsent(AddedRows.class.getName(), name -> new AddedRows());
        }
    }

    /** False if this form has added its row already, or is doing so now. */
    synchronized boolean claim(String form) {
        if (forms.size() >= REMEMBERED) {
            forms.remove(forms.iterator().next());
        }
        return forms.add(form);
    }

    synchronized void release(String form) {
        forms.remove(form);
    }
}
