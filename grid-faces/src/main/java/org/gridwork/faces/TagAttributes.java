package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.ActionSource;
import jakarta.faces.component.EditableValueHolder;
import jakarta.faces.component.UIComponentBase;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridwork.core.item.Template;

/** The attributes that a tag takes. */
final class TagAttributes {
    /** Those that Faces itself handles. */
    static final Set<String> STANDARD = Set.of("id", "binding", "rendered");

    /** By tag, as the build has listed them from the tag library. */
    private static final Properties DESCRIBED = load();

    private TagAttributes() {}

    private static Properties load() {
        Properties names = new Properties();
        try (InputStream list = requireNonNull(
                TagAttributes.class.getResourceAsStream("attributes.properties"), "attributes.properties")) {
            names.load(list);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }

    /** Those that the tag library describes, and for an application's subclass, one for each of its setters. */
    static Set<String> of(TagComponent component) {
        Set<String> names = ofCode(component);
        if (Tags.isCustomColumn(component)) {
            // It has what all of ours have, whatever its name: in another namespace, that may be the name of one of
            // them.
            described("boundColumn")
                    .filter(described("editCommandColumn").toList()::contains)
                    .forEach(names::add);
        } else {
            described(component.localName()).forEach(names::add);
        }
        return names;
    }

    /** The code has an attribute for each setter that is not Faces' own and does not take a template. */
    static Set<String> ofCode(TagComponent component) {
        Set<String> names = new TreeSet<>(STANDARD);
        names.addAll(component.extraAttributes());
        for (Object owner : component.attributeOwners()) {
            for (Method method :
                    (owner instanceof EditableValueHolder ? ColumnComponent.class : owner.getClass()).getMethods()) {
                String name = method.getName();
                if (name.matches("set[A-Z].*")
                        && method.getParameterCount() == 1
                        && method.getParameterTypes()[0] != Template.class
                        && !(owner instanceof ActionSource
                                && name.matches("set(Immediate|ActionExpression|ActionListener)"))
                        && !method.getDeclaringClass().isAssignableFrom(UIComponentBase.class)) {
                    names.add(Character.toLowerCase(name.charAt(3)) + name.substring(4));
                }
            }
        }
        return names;
    }

    private static Stream<String> described(String tag) {
        return Stream.of(DESCRIBED.getProperty(tag, "").split(" ", -1)).filter(name -> !name.isEmpty());
    }
}
