package org.gridwork.faces;

import jakarta.faces.component.UIComponentBase;
import java.util.List;
import java.util.Set;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** A component of this library. Its attributes are read as {@link Settings}, so that every mistake names its tag. */
public abstract class TagComponent extends UIComponentBase {
    /** Where the tag stands in its page, if it was declared in one. */
    static final String LOCATION = "gridworkLocation";

    /** The name of the tag, for the components that serve several. */
    static final String LOCAL_NAME = "gridworkTag";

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

    /** See {@link PlainText#unmappedName}. */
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

    final Settings settings() {
        return settings;
    }

    /** An attribute's literal value, or else its expression's, or else what a child tag of that name gives. */
    @Nullable
    Object attribute(String name) {
        Object own = getStateHelper().eval(name);
        return own != null || getChildCount() == 0 ? own : Children.setting(this, name);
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
}
