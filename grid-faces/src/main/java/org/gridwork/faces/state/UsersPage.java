package org.gridwork.faces.state;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.faces.view.Responses;
import org.jspecify.annotations.Nullable;

/** What a user has before them: the page of the last response, and of this one once the control is rendered. */
@Internal
public final class UsersPage {
    private final FacesContext context;

    private @Nullable Shown shown;
    private @Nullable LoadedPage rendered;

    public UsersPage(FacesContext context, @Nullable Shown saved) {
        this.context = context;
        shown = saved;
    }

    /** Null if the control has not been shown. */
    public @Nullable Shown shown() {
        return shown;
    }

    public void shown(Shown now) {
        shown = now;
    }

    /** The page that this response holds, from when the control starts to render. */
    public @Nullable LoadedPage rendered() {
        return rendered;
    }

    public void rendering(LoadedPage page) {
        rendered = page;
    }

    /** The page that a postback is read against. Null once rendering has begun, and for a first request. */
    public @Nullable Shown postedBack() {
        return Responses.isRendering(context) ? null : shown;
    }

    /** A stateless view has the user's state from the start, and what is set while it is rebuilt must not undo that. */
    public boolean rebuildsStatelessView() {
        return shown != null
                && context.getViewRoot().isTransient()
                && PhaseId.RESTORE_VIEW.equals(context.getCurrentPhaseId());
    }
}
