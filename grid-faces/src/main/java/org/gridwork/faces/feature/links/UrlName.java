package org.gridwork.faces.feature.links;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.view.ComponentTree;

/** What a control's parameters start with. Users keep URLs, so it must not change when the page is edited. */
final class UrlName {
    private UrlName() {}

    /** The client id without the form's and the generated parts. */
    static String of(PlacedControl placed) {
        FacesContext context = placed.context();
        DataControl control = placed.component();
        List<String> parts = new ArrayList<>(List.of(
                placed.clientId().split(Pattern.quote(String.valueOf(UINamingContainer.getSeparatorChar(context))))));
        ComponentTree.ancestor(control, UIForm.class)
                .filter(UIForm::isPrependId)
                .ifPresent(form -> parts.remove(form.getId()));
        parts.removeIf(part -> part.startsWith(UIViewRoot.UNIQUE_ID_PREFIX));
        if (isUnnamed(control)) {
            List<UIComponent> unnamed = new ArrayList<>();
            ComponentTree.each(context.getViewRoot(), component -> {
                if (component instanceof DataControl other
                        && isUnnamed(other)
                        && (other.getValueExpression("bookmarkable") != null || other.isBookmarkable())) {
                    unnamed.add(other);
                }
            });
            parts.add("grid" + (unnamed.indexOf(control) > 0 ? unnamed.indexOf(control) + 1 : ""));
        }
        return String.join("-", parts);
    }

    private static boolean isUnnamed(UIComponent control) {
        return control.getId() == null || control.getId().startsWith(UIViewRoot.UNIQUE_ID_PREFIX);
    }
}
