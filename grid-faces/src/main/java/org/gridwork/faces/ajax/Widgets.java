package org.gridwork.faces.ajax;

import jakarta.faces.application.ResourceDependencies;
import jakarta.faces.application.ResourceDependency;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.TagComponent;
import org.gridwork.faces.view.ComponentTree;

/** Other libraries' components that keep state in the browser, such as an open dialog. Redrawing one starts it afresh. */
final class Widgets {
    /** It holds only the JDK's types, so it pins no class loader. */
    private static final ClassValue<Boolean> IS_WIDGET = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                            .anyMatch(method -> method.getName().matches("(get|resolve)WidgetVar"))
                    || Stream.concat(
                                    Stream.ofNullable(type.getAnnotation(ResourceDependencies.class))
                                            .flatMap(all -> Arrays.stream(all.value())),
                                    Stream.ofNullable(type.getAnnotation(ResourceDependency.class)))
                            .anyMatch(resource -> resource.name().endsWith(".js")
                                    && !List.of("jakarta.faces", "gridwork", "omnifaces")
                                            .contains(resource.library()));
        }
    };

    private Widgets() {}

    /** A widget has a {@code widgetVar}, or brings a script of its own. */
    static boolean is(FacesContext context, UIComponent component) {
        if (component instanceof TagComponent || ComponentTree.isLiteral(component) || isPlainPanel(component)) {
            return false;
        }
        Object renderer = component.getRendererType() == null || component.getFamily() == null
                ? null
                : context.getRenderKit().getRenderer(component.getFamily(), component.getRendererType());
        return IS_WIDGET.get(component.getClass()) || (renderer != null && IS_WIDGET.get(renderer.getClass()));
    }

    /** PrimeFaces' {@code p:outputPanel} has a {@code widgetVar}, but no state unless it is deferred. */
    private static boolean isPlainPanel(UIComponent component) {
        return isOutputPanel(component)
                && !Boolean.TRUE.equals(component.getAttributes().get("deferred"));
    }

    static boolean isOutputPanel(UIComponent component) {
        return component.getClass().getSimpleName().equals("OutputPanel");
    }

    /** Whether a component is or holds one that is rendered. Those in the control are redrawn in any case, and do not count. */
    static boolean areIn(FacesContext context, UIComponent component, DataControl control) {
        if (component.equals(control)
                || !ComponentTree.any(component, each -> is(context, each))
                || !component.isRendered()) {
            return false;
        } else if (is(context, component)) {
            return true;
        } else if (ComponentTree.isIterator(component)) { // whether its content is rendered depends on the row
            return ComponentTree.any(component, each -> is(context, each) && !ComponentTree.any(control, each::equals));
        }
        return ComponentTree.below(component).anyMatch(child -> areIn(context, child, control));
    }
}
