package org.gridwork.faces.tags;

import jakarta.faces.component.UIComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Template;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.TableControl;
import org.gridwork.faces.TagComponent;
import org.gridwork.faces.html.ComponentTemplate;

/** The facets that controls and columns take. Each is shown once, with the header or the footer. */
@Internal
public final class Facets {
    public static final String HEADER = "header";
    public static final String FOOTER = "footer";
    public static final String CAPTION = "caption";

    private Facets() {}

    /** Those that a tag takes. */
    static List<String> of(TagComponent owner) {
        if (ChildTags.isOfColumns(owner)) {
            return List.of(HEADER, FOOTER);
        }
        return owner instanceof TableControl
                ? List.of(HEADER, FOOTER, CAPTION, ChildTags.EMPTY_FACET)
                : List.of(ChildTags.EMPTY_FACET);
    }

    /** The components of those of these facets that a tag has. */
    public static List<UIComponent> components(UIComponent owner, String... names) {
        return owner.getFacetCount() == 0
                ? List.of()
                : Stream.of(names).map(owner::getFacet).filter(Objects::nonNull).toList();
    }

    /** Empty if the tag has no such facet, or it is not rendered. */
    public static Optional<Template> template(UIComponent owner, String name) {
        UIComponent facet = owner.getFacetCount() == 0 ? null : owner.getFacet(name);
        return facet != null && facet.isRendered()
                ? Optional.of(new ComponentTemplate(List.of(facet)))
                : Optional.empty();
    }
}
