package org.gridwork.faces;

import static java.util.Objects.requireNonNullElse;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.behavior.ClientBehaviorHolder;
import jakarta.faces.view.facelets.ComponentConfig;
import jakarta.faces.view.facelets.ComponentHandler;
import jakarta.faces.view.facelets.CompositeFaceletHandler;
import jakarta.faces.view.facelets.FaceletContext;
import jakarta.faces.view.facelets.FaceletHandler;
import jakarta.faces.view.facelets.MetaRule;
import jakarta.faces.view.facelets.MetaRuleset;
import jakarta.faces.view.facelets.Metadata;
import jakarta.faces.view.facelets.MetadataTarget;
import jakarta.faces.view.facelets.TagAttribute;
import jakarta.faces.view.facelets.TextHandler;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The handler of every Gridwork tag. It refuses attributes that the tag does not have, and hands the others over
 * unconverted, since Facelets would read {@code allowPaging="yes"} as false without a word.
 */
public class TagComponentHandler extends ComponentHandler {
    /** The attributes that the tag may have; null until it has first been applied. */
    private volatile @Nullable Set<String> valid;

    private volatile boolean reviewed;
    private final List<FaceletHandler> body;
    private final boolean mayHaveAttributeTags;

    public TagComponentHandler(ComponentConfig config) {
        super(config);
        body = nextHandler instanceof CompositeFaceletHandler several
                ? Arrays.asList(several.getHandlers())
                : List.of(nextHandler);
        // Both implementations of Faces give a tag without a body an anonymous handler.
        mayHaveAttributeTags = body.stream()
                .anyMatch(child -> !child.getClass().isAnonymousClass()
                        && !(child instanceof ComponentHandler || child instanceof TextHandler));
    }

    @Override
    public void setAttributes(FaceletContext context, Object instance) {
        TagComponent component = (TagComponent) instance;
        Settings settings = component.settings();
        settings.set(TagComponent.LOCATION, tag.getLocation().toString());
        settings.set(TagComponent.LOCAL_NAME, tag.getLocalName());
        if (valid == null) {
            Set<String> names = TagAttributes.of(component);
            for (TagAttribute attribute : tag.getAttributes().getAll()) {
                if (attribute.getNamespace().isEmpty() && !names.contains(attribute.getLocalName())) {
                    throw settings.mistake(
                            attribute.getLocalName(),
                            "there is no such attribute. Valid choices: " + String.join(", ", names));
                }
            }
            valid = names;
        }
        super.setAttributes(context, instance);
    }

    @Override
    public void applyNextHandler(FaceletContext context, UIComponent applied) throws IOException {
        TagComponent component = (TagComponent) applied;
        Providers.TAG_BODIES.apply(
                context.getFacesContext(),
                tag,
                component,
                body,
                !reviewed,
                () -> super.applyNextHandler(context, component));
        reviewed = true;
        if (component instanceof ClientBehaviorHolder && !component.hasOwnSetting(TagComponent.OWN_BEHAVIORS)) {
            component
                    .settings()
                    .set(
                            TagComponent.OWN_BEHAVIORS,
                            component
                                    .getClientBehaviors()
                                    .getOrDefault(component.getDefaultEventName(), List.of())
                                    .size());
        }
        if (mayHaveAttributeTags) {
            takeAttributeTags(component);
        }
    }

    /** A column's and a style's attributes are no properties of the component, so {@code f:attribute} has only stored its value. */
    private void takeAttributeTags(TagComponent component) {
        Map<String, Object> attributes = component.getAttributes();
        Set<String> names = requireNonNullElse(valid, Set.of());
        for (String name : List.copyOf(attributes.keySet())) {
            if (names.contains(name) && !TagAttributes.STANDARD.contains(name) && !component.hasOwnSetting(name)) {
                component.settings().set(name, attributes.get(name));
            }
        }
    }

    @Override
    public void onComponentPopulated(FaceletContext context, UIComponent component, UIComponent parent) {
        if (component instanceof DataControl control) {
            Providers.CONTROLS.built(context.getFacesContext(), control);
        } else if (component instanceof ColumnComponent || component instanceof TemplateComponent) {
            ((TagComponent) component).unmappedName(Providers.TAG_BODIES.unmappedName(context, component, body));
        }
    }

    @Override
    @SuppressWarnings("rawtypes") // as Faces 4.0 declares it
    protected MetaRuleset createMetaRuleset(Class type) {
        return super.createMetaRuleset(type).addRule(new MetaRule() {
            @Override
            public @Nullable Metadata applyRule(String name, TagAttribute attribute, MetadataTarget target) {
                return TagAttributes.STANDARD.contains(name)
                        ? null
                        : new Metadata() {
                            @Override
                            public void applyMetadata(FaceletContext context, Object instance) {
                                apply(context, (TagComponent) instance, name, attribute);
                            }
                        };
            }
        });
    }

    private static void apply(FaceletContext context, TagComponent component, String name, TagAttribute attribute) {
        Settings settings = component.settings();
        Class<?> event = ListenerMethod.eventFor(name);
        if (event != null) {
            if (attribute.isLiteral()) {
                throw settings.mistake(
                        name, "'" + attribute.getValue() + "' is text. Valid choices: a method, as in #{bean.method}");
            }
            settings.set(
                    name,
                    new ListenerMethod(
                            attribute.getMethodExpression(context, null, new Class<?>[] {event}),
                            attribute.getMethodExpression(context, null, new Class<?>[0])));
        } else if (name.equals("action")) {
            settings.set(name, attribute.getMethodExpression(context, Object.class, new Class<?>[0]));
        } else if (attribute.isLiteral()) {
            settings.set(name, attribute.getValue());
        } else {
            component.setValueExpression(name, attribute.getValueExpression(context, Object.class));
        }
    }
}
