package org.gridwork.faces;

import jakarta.faces.context.FacesContext;
import java.io.IOException;
import org.gridwork.core.item.TemplateKind;

/** The tag of a template. It is no naming container, so an id inside it is found from the control. */
public class TemplateComponent extends TagComponent {
    /** For Faces, which then gives it the name of its tag. */
    public TemplateComponent() {}

    /** A template to fill with components from Java, and to add to the children of a control or a column. */
    @SuppressWarnings("this-escape")
    public TemplateComponent(TemplateKind kind) {
        settings().set(LOCAL_NAME, kind.settingName());
    }

    @Override
    public void encodeBegin(FacesContext context) throws IOException {
        if (!(ChildTags.isOfColumns(ChildTags.ownerOf(this)) || ChildTags.ownerOf(this) instanceof DataControl)) {
            throw ChildTags.misplaced(this, "g:dataGrid, g:dataList, g:repeater, g:templateColumn, g:columnGroup");
        }
        super.encodeBegin(context);
    }
}
