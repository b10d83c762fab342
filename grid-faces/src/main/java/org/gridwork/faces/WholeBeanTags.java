package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code f:validateWholeBean}, which has no class in the API. It passes for an input, and always seems to hold text. */
final class WholeBeanTags {
    private WholeBeanTags() {}

    static boolean is(UIComponent component) {
        return component instanceof UIInput && component.getClass().getName().contains("ValidateWholeBean");
    }

    static List<UIInput> in(List<UIComponent> components) {
        List<UIInput> tags = new ArrayList<>();
        components.forEach(top -> Trees.each(top, component -> {
            if (is(component)) {
                tags.add((UIInput) component);
            }
        }));
        return tags;
    }

    /** Those that are switched on, in a row's templates or directly in the form. */
    static List<UIInput> forRow(DataControl control, List<UIComponent> parts) {
        return Stream.concat(
                        in(parts).stream(),
                        Trees.ancestor(control, UIForm.class).stream()
                                .flatMap(form -> form.getChildren().stream())
                                .filter(WholeBeanTags::is)
                                .map(UIInput.class::cast))
                .filter(tag -> tag.isRendered()
                        && !String.valueOf(tag.getAttributes().get("disabled")).equals("true"))
                .toList();
    }

    /** Hides a control's tags until the result is run. They write nothing, and Mojarra's refuse to be rendered before another input. */
    static Runnable hide(DataControl control) {
        List<UIInput> tags = in(List.of(control)).stream()
                .filter(tag -> tag.getValueExpression("rendered") == null && tag.isRendered())
                .toList();
        tags.forEach(tag -> tag.setRendered(false));
        return () -> tags.forEach(tag -> tag.setRendered(true));
    }

    static @Nullable String groupsOf(UIInput tag) {
        return Objects.toString(tag.getAttributes().get("validationGroups"), null);
    }
}
