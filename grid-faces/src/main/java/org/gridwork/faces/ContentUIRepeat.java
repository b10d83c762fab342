package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIComponentBase;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.context.FacesContext;
import java.util.Map;
import org.gridwork.core.command.Shown;
import org.jspecify.annotations.Nullable;

/**
 * The parent of a control's children, which tells other libraries' iterators that they are nested in one. Unless they know,
 * they lose what is typed into them. Mojarra's look for a numeric segment in their parent's client id, and PrimeFaces' for
 * an ancestor whose class name ends as this one's does.
 */
final class ContentUIRepeat extends UIComponentBase {
    private final RowIterator control;

    ContentUIRepeat(RowIterator control) {
        this.control = control;
        setId("gw_content");
    }

    @Override
    public UIComponent getParent() {
        return control;
    }

    @Override
    public boolean isInView() {
        return control.isInView();
    }

    @Override
    public String getFamily() {
        return control.getFamily();
    }

    /** Mojarra notes here that a parent has children from Java, and later looks for that note on the control. */
    @Override
    public Map<String, Object> getAttributes() {
        return control.getAttributes();
    }

    /** It has no state of its own. */
    @Override
    public @Nullable Object saveState(FacesContext context) {
        return null;
    }

    /** MyFaces' iterators keep their rows under this id of their parent, so it must differ for each row. */
    @Override
    public String getContainerClientId(FacesContext context) {
        return control.getContainerClientId(context);
    }

    /** The same in every row, since saved state names it. */
    @Override
    public String getClientId(FacesContext context) {
        char separator = UINamingContainer.getSeparatorChar(context);
        return control.getClientId(context) + separator + Shown.NO_ROW + separator + getId();
    }
}
