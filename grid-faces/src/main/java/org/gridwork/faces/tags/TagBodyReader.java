package org.gridwork.faces.tags;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.facelets.ComponentHandler;
import jakarta.faces.view.facelets.FaceletContext;
import jakarta.faces.view.facelets.FaceletHandler;
import jakarta.faces.view.facelets.Tag;
import jakarta.faces.view.facelets.TagException;
import jakarta.faces.view.facelets.TextHandler;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import org.gridwork.core.Internal;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.TagBodies;
import org.gridwork.faces.TagComponent;

/** Follows the tags of a page as Facelets applies them. */
@Internal
public final class TagBodyReader implements TagBodies {
    public TagBodyReader() {}

    @Override
    public void apply(
            FacesContext context,
            Tag tag,
            TagComponent component,
            List<FaceletHandler> body,
            boolean review,
            Applying applying)
            throws IOException {
        if (component instanceof DataControl control) {
            TagReview.variables(context).push(control.getVar());
        }
        try {
            applying.run();
            if (review) {
                new TagReview(context, tag, component, body).log();
            }
        } catch (TagException failure) {
            throw new TagReview(context, tag, component, body).explain(failure);
        } finally {
            if (component instanceof DataControl) {
                TagReview.variables(context).pop();
            }
        }
    }

    @Override
    public String unmappedName(FaceletContext context, UIComponent tag, List<FaceletHandler> body) {
        if (tag.getChildCount() != 1) {
            return "";
        }
        Matcher expression =
                PlainText.PROPERTY.matcher(PlainText.textOf(tag.getChildren().get(0)));
        return expression.matches()
                        && context.getVariableMapper().resolveVariable(expression.group(1)) == null
                        && body.stream()
                                .allMatch(each -> each instanceof TextHandler || each instanceof ComponentHandler)
                ? expression.group(1)
                : "";
    }
}
