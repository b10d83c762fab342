package org.gridwork.faces.view;

import jakarta.faces.context.FacesContext;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.caption.Captions;
import org.jspecify.annotations.Nullable;

/** What one control tells its user in this response, and the words that it has for that. */
@Internal
public final class UserMessages {
    private final FacesContext context;
    private final Supplier<String> redrawnId;
    private final Set<String> alerts = new LinkedHashSet<>();
    private final Set<String> statuses = new LinkedHashSet<>();

    private @Nullable Captions captions;

    public UserMessages(FacesContext context, Supplier<String> redrawnId) {
        this.context = context;
        this.redrawnId = redrawnId;
    }

    public Captions captions() {
        if (captions == null) {
            Locale locale = context.getViewRoot().getLocale();
            captions = new Captions(locale, applicationBundle(locale));
        }
        return captions;
    }

    /** Null if the application has none, or none for this locale. */
    private @Nullable ResourceBundle applicationBundle(Locale locale) {
        String name = context.getApplication().getMessageBundle();
        try {
            return name == null
                    ? null
                    : ResourceBundle.getBundle(
                            name, locale, Thread.currentThread().getContextClassLoader());
        } catch (MissingResourceException none) {
            return null;
        }
    }

    /** Tells the user something, by the key of its caption. */
    public void alert(String caption) {
        alertText(captions().get(caption));
    }

    /** An ajax response is widened to carry the alert. */
    public void alertText(String text) {
        if (alerts.add(text) && !Responses.isRendering(context)) {
            Responses.redraw(context, redrawnId.get());
        }
    }

    /** Tells the user something that needs no action. */
    public void status(String caption) {
        statuses.add(captions().get(caption));
    }

    public Set<String> statuses() {
        return statuses;
    }

    public Set<String> alerts() {
        return alerts;
    }
}
