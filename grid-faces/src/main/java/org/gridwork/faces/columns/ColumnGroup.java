package org.gridwork.faces.columns;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.ColumnGroupComponent;

/** What a {@code g:columnGroup} shows above and below its columns. {@code kind} is the header or the footer. */
@Internal
public record ColumnGroup(ColumnGroupComponent tag) {
    /** Its template or facet; empty if it has none that is rendered. */
    public List<UIComponent> content(TemplateKind kind) {
        return ChildTags.content(tag, kind).stream()
                .filter(UIComponent::isRendered)
                .toList();
    }

    public boolean has(TemplateKind kind) {
        return !content(kind).isEmpty() || !attribute(kind).isEmpty();
    }

    private String attribute(TemplateKind kind) {
        return kind == TemplateKind.HEADER ? tag.getHeaderText() : tag.getFooterText();
    }

    /** For where markup cannot stand: its attribute, or else the text in its content. */
    public String text(FacesContext context, TemplateKind kind) {
        String given = attribute(kind);
        return given.isEmpty() ? ChildTags.textOf(context, content(kind)) : given;
    }
}
