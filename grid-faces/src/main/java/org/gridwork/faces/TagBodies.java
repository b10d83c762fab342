package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.facelets.FaceletContext;
import jakarta.faces.view.facelets.FaceletHandler;
import jakarta.faces.view.facelets.Tag;
import java.io.IOException;
import java.util.List;
import org.gridwork.core.Internal;

/**
 * Looks at what a page has put into a tag, which can be seen only while the view is built.
 *
 * @hidden
 */
@Internal
public interface TagBodies {
    /** Applies the handlers in a tag. */
    interface Applying {
        void run() throws IOException;
    }

    /** Applies a tag's body, and explains what Facelets refuses. With {@code review} it also logs what has no effect. */
    void apply(
            FacesContext context,
            Tag tag,
            TagComponent component,
            List<FaceletHandler> body,
            boolean review,
            Applying applying)
            throws IOException;

    /** The name before the dot in a tag's only content, unless {@code ui:param} or {@code c:set} may have given it another meaning. */
    String unmappedName(FaceletContext context, UIComponent tag, List<FaceletHandler> body);
}
