package org.gridwork.faces.view;

import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.FacesContextWrapper;
import org.gridwork.core.Internal;

/** Notices whether some code calls {@code validationFailed()} or {@code renderResponse()}, until it is closed. */
@Internal
public final class Objections extends FacesContextWrapper implements AutoCloseable {
    private final boolean failedBefore = isValidationFailed();
    private final boolean skippedBefore = getRenderResponse();
    private final UIViewRoot view = getViewRoot();
    private final FacesContext current = getCurrentInstance();

    private boolean failed;
    private boolean skipped;

    public Objections(FacesContext context) {
        super(context);
        // Neither flag can be cleared, so a second call shows only by passing through here.
        if (failedBefore || skippedBefore) {
            setCurrentInstance(this);
        }
    }

    @Override
    public void validationFailed() {
        failed = true;
        super.validationFailed();
    }

    @Override
    public void renderResponse() {
        skipped = true;
        super.renderResponse();
    }

    public boolean failedValidation() {
        return failed || (!failedBefore && isValidationFailed());
    }

    /** Navigation calls {@code renderResponse()} too, and means no objection by it. */
    public boolean skippedToRendering() {
        return (skipped || (!skippedBefore && getRenderResponse())) && view.equals(getViewRoot());
    }

    @Override
    public void close() {
        setCurrentInstance(current);
    }
}
