package org.gridwork.faces.lifecycle;

import jakarta.faces.component.ActionSource;
import jakarta.faces.component.EditableValueHolder;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.html.HtmlCommandButton;
import jakarta.faces.component.html.HtmlCommandLink;
import jakarta.faces.component.html.HtmlOutputText;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.StyleComponent;
import org.gridwork.faces.TemplateComponent;
import org.gridwork.faces.view.ComponentTree;

/**
 * The components that a control shows, and therefore processes.
 *
 * @param ofRows all that some row may show
 * @param chooser gives those that one row shows
 */
@Internal
public record ShownTemplates(
        List<UIComponent> ofHeader,
        List<UIComponent> ofFooter,
        List<UIComponent> ofRows,
        Function<Item, List<UIComponent>> chooser) {

    public List<UIComponent> in(Item item) {
        return switch (item.type()) {
            case HEADER -> ofHeader;
            case FOOTER -> ofFooter;
            default -> chooser.apply(item);
        };
    }

    /** These parts, and the empty template as more of the footer. Without data there is no header or footer. */
    ShownTemplates whenEmpty(List<UIComponent> emptyTemplate, boolean bound) {
        return new ShownTemplates(
                bound ? ofHeader : List.of(),
                bound ? Stream.concat(ofFooter.stream(), emptyTemplate.stream()).toList() : emptyTemplate,
                List.of(),
                chooser);
    }

    /** These, and more of the header and the footer. */
    ShownTemplates with(List<UIComponent> header, List<UIComponent> footer) {
        return new ShownTemplates(
                Stream.concat(header.stream(), ofHeader.stream()).toList(),
                Stream.concat(ofFooter.stream(), footer.stream()).toList(),
                ofRows,
                chooser);
    }

    boolean rowsAreEmpty() {
        return ofRows.isEmpty();
    }

    /** False if the rows hold only text, so that a postback need not even find them. */
    boolean rowsTakeInput() {
        return ofRows.stream().anyMatch(part -> ComponentTree.any(part, component -> !isOutputOnly(component)));
    }

    /** Whether the rows hold nothing but text and standard buttons, so that only a row that the request names has work to do. */
    boolean rowsOnlyHaveButtons() {
        return ofRows.stream()
                .noneMatch(part -> ComponentTree.any(
                        part,
                        component -> !(isOutputOnly(component)
                                || component.getClass() == HtmlCommandButton.class
                                || component.getClass() == HtmlCommandLink.class
                                || component instanceof CommandButton)));
    }

    /** Whether any template holds an input. */
    public boolean hasInputs() {
        return has(UIInput.class);
    }

    private boolean has(Class<?> type) {
        for (List<UIComponent> parts : List.of(ofHeader, ofFooter, ofRows)) {
            for (UIComponent part : parts) {
                if (ComponentTree.any(part, type::isInstance)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a client id or request parameter is that of a button in a row, or of a control there. */
    boolean isButton(String id, char separator) {
        String last = id.substring(id.lastIndexOf(separator) + 1).replaceFirst("\\.[xy]$", "");
        return ofRows.stream()
                .anyMatch(part -> ComponentTree.any(
                        part,
                        component -> (component instanceof ActionSource || component instanceof DataControl)
                                && last.equals(component.getId())));
    }

    /** Whether the author put buttons of their own into a template. */
    public boolean hasButtons() {
        return has(ActionSource.class);
    }

    /** Whether something in a row changes that row or acts on it. */
    public boolean rowsAct() {
        return ofRows.stream()
                .anyMatch(part ->
                        ComponentTree.any(part, c -> c instanceof ActionSource || c instanceof EditableValueHolder));
    }

    /** Whether a component is known to ignore a postback. */
    private static boolean isOutputOnly(UIComponent component) {
        return ComponentTree.isLiteral(component)
                || component.getClass() == HtmlOutputText.class
                || component instanceof TemplateComponent
                || component instanceof StyleComponent;
    }
}
