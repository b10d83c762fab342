package org.gridwork.faces;

import jakarta.el.ELContext;
import jakarta.el.ValueExpression;
import jakarta.faces.component.UIComponentBase;
import jakarta.faces.component.behavior.AjaxBehavior;
import jakarta.faces.component.behavior.ClientBehavior;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ActionListener;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.render.Renderer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.expressions.RouteTracer;
import org.gridwork.faces.view.ComponentTree;
import org.gridwork.faces.view.QueuedWork;
import org.jspecify.annotations.Nullable;

/** A component of this library. Its attributes are read as {@link Settings}, so that every mistake names its tag. */
public abstract class TagComponent extends UIComponentBase {
    /** Where the tag stands in its page, if it was declared in one. */
    static final String LOCATION = "gridworkLocation";

    /** The name of the tag, for the components that serve several. */
    static final String LOCAL_NAME = "gridworkTag";

    /** How many client behaviours its own children have given it for its default event. */
    static final String OWN_BEHAVIORS = "gridworkBehaviors";

    private final Settings settings = new Settings() {
        @Override
        public @Nullable Object get(String name) {
            return attribute(name);
        }

        @Override
        public void set(String name, @Nullable Object value) {
            getStateHelper().put(name, value);
        }

        @Override
        public String owner() {
            Object location = getStateHelper().get(LOCATION);
            return tagName() + (location == null ? "" : " (" + location + ")");
        }
    };

    /** See {@link TagBodies#unmappedName}. */
    private String unmappedName = "";

    TagComponent() {}

    final String unmappedName() {
        return unmappedName;
    }

    final void unmappedName(String name) {
        unmappedName = name;
    }

    /** The tag's name without its prefix. */
    protected String localName() {
        return settings.text(LOCAL_NAME, getClass().getSimpleName());
    }

    /** The tag as error messages name it, such as {@code g:dataGrid}. */
    final String tagName() {
        return "g:" + localName();
    }

    @Override
    public String getFamily() {
        return "org.gridwork";
    }

    /** Whether it writes one element with its client id, and so can be redrawn alone. */
    boolean hasElement() {
        return false;
    }

    /** It writes itself. But other libraries redraw only what has a renderer type, as {@code p:autoUpdate} does. */
    @Override
    public @Nullable String getRendererType() {
        String given = super.getRendererType();
        return given == null && hasElement() ? getFamily() : given;
    }

    @Override
    @SuppressWarnings("rawtypes") // as Faces 4.0 declares it
    protected @Nullable Renderer getRenderer(FacesContext context) {
        return super.getRendererType() == null ? null : super.getRenderer(context);
    }

    @Override
    public void broadcast(FacesEvent event) {
        if (event instanceof QueuedWork work) {
            work.run();
        } else {
            super.broadcast(event);
        }
    }

    final Settings settings() {
        return settings;
    }

    /** An attribute's literal value, or else its expression's, or else what a child tag of that name gives. */
    @Nullable
    Object attribute(String name) {
        Object own = getStateHelper().eval(name);
        return own != null || getChildCount() + getFacetCount() == 0 ? own : ChildTags.setting(this, name);
    }

    /**
     * For an attribute that takes the name of a field. Other tables take an expression over the row there, such as
     * <code>#{p.name}</code>, and that stands for its path. Any other value is given as it is.
     */
    final @Nullable Object orFieldNamedBy(String name, @Nullable Object value) {
        ValueExpression bound = getValueExpression(name);
        DataControl control = bound == null || hasOwnSetting(name)
                ? null
                : this instanceof DataControl self
                        ? self
                        : ComponentTree.ancestor(this, DataControl.class).orElse(null);
        if (control == null || !control.isInView() || (value != null && control.current() == null)) {
            return value;
        }
        ELContext el = getFacesContext().getELContext();
        return control.inRequest()
                .rowAccess()
                .outside(() -> new RouteTracer(el, null).pathFrom(control.getVar(), bound))
                .<Object>map(path -> path)
                .orElse(value);
    }

    /** Whether one of its client behaviours came from a tag around it. Faces adds those last. */
    final boolean hasFromAround(String event, int index) {
        return event.equals(getDefaultEventName())
                && getStateHelper().get(OWN_BEHAVIORS) instanceof Integer own
                && index >= own;
    }

    final ActionListener[] actionListeners() {
        return Arrays.stream(getFacesListeners(ActionListener.class)).toArray(ActionListener[]::new);
    }

    /** Whether Java has set a value, which wins over a child tag. */
    final boolean hasOwnSetting(String name) {
        return getStateHelper().get(name) != null;
    }

    /** The attributes that have no setter. */
    Set<String> extraAttributes() {
        return Set.of();
    }

    /** The objects whose setters are this tag's attributes. */
    List<Object> attributeOwners() {
        return List.of(this);
    }

    /** Refuses another library's behaviour, which a control would silently ignore: for a question, with harm. */
    final void requireAjax(ClientBehavior behavior) {
        if (!(behavior instanceof AjaxBehavior)) {
            throw settings.mistake("it takes no " + behavior.getClass().getName()
                    + ". Valid choices: f:ajax, or a button's confirm attribute");
        }
    }
}
