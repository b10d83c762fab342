package org.gridwork.faces;

import jakarta.faces.context.FacesContext;
import org.jspecify.annotations.Nullable;

/** {@code g:columnGroup}: columns under one heading and over one footer. It may hold groups too. */
public class ColumnGroupComponent extends TagComponent {
    public static final String COMPONENT_TYPE = "org.gridwork.ColumnGroup";

    public ColumnGroupComponent() {}

    @Override
    protected String localName() {
        return "columnGroup";
    }

    public String getHeaderText() {
        return settings().text("headerText");
    }

    public void setHeaderText(@Nullable String headerText) {
        settings().set("headerText", headerText);
    }

    public String getFooterText() {
        return settings().text("footerText");
    }

    public void setFooterText(@Nullable String footerText) {
        settings().set("footerText", footerText);
    }

    /** As a column's. */
    @Override
    public String getContainerClientId(FacesContext context) {
        return getParent().getContainerClientId(context);
    }

    /** A grid writes its groups itself, so Faces comes here only for one that stands elsewhere. */
    @Override
    public void encodeBegin(FacesContext context) {
        throw ChildTags.misplaced(this, "g:dataGrid, g:columnGroup");
    }
}
