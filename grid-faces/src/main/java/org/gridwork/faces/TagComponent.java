package org.gridwork.faces;

import jakarta.faces.component.UIComponentBase;
import java.util.List;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** A component of this library. Its attributes are read as {@link Settings}, so that every mistake names its tag. */
public abstract class TagComponent extends UIComponentBase {
    /** Where the tag stands in its page, if it was declared in one. */
    static final String LOCATION = "gridworkLocation";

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

    TagComponent() {}

    /** The tag as error messages name it, such as {@code g:dataGrid}. */
    protected abstract String tagName();

    @Override
    public String getFamily() {
        return "org.gridwork";
    }

    final Settings settings() {
        return settings;
    }

    /** An attribute's literal value, or else its expression's. */
    @Nullable
    Object attribute(String name) {
        return getStateHelper().eval(name);
    }

    /** The objects whose setters are this tag's attributes. */
    List<Object> attributeOwners() {
        return List.of(this);
    }
}
