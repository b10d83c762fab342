package org.gridwork.faces.inputs;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/** {@code f:validateWholeBean}, which has no class in the API. It passes for an input, and always seems to hold text. */
@Internal
public final class WholeBeanTags {
    private WholeBeanTags() {}

    public static boolean is(UIComponent component) {
        return component instanceof UIInput && component.getClass().getName().contains("ValidateWholeBean");
    }

    public static List<UIInput> in(List<UIComponent> components) {
        List<UIInput> tags = new ArrayList<>();
        components.forEach(top -> ComponentTree.each(top, component -> {
            if (is(component)) {
                tags.add((UIInput) component);
            }
        }));
        return tags;
    }

    /** Those that are switched on, in a row's templates or directly in the form. */
    public static List<UIInput> forRow(UIComponent control, List<UIComponent> parts) {
        return Stream.concat(
                        in(parts).stream(),
                        ComponentTree.ancestor(control, UIForm.class).stream()
                                .flatMap(form -> form.getChildren().stream())
                                .filter(WholeBeanTags::is)
                                .map(UIInput.class::cast))
                .filter(tag -> tag.isRendered()
                        && !String.valueOf(tag.getAttributes().get("disabled")).equals("true"))
                .toList();
    }

    /** Hides a control's tags until the result is run. They write nothing, and Mojarra's refuse to be rendered before another input. */
    public static Runnable hide(UIComponent control) {
        List<UIInput> tags = in(List.of(control)).stream()
                .filter(tag -> tag.getValueExpression("rendered") == null && tag.isRendered())
                .toList();
        tags.forEach(tag -> tag.setRendered(false));
        return () -> tags.forEach(tag -> tag.setRendered(true));
    }

    public static @Nullable String groupsOf(UIInput tag) {
        return Objects.toString(tag.getAttributes().get("validationGroups"), null);
    }
}
