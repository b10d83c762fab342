package org.gridwork.faces;

import jakarta.faces.FacesException;
import java.util.ServiceLoader;

/** Finds the implementations of this package's internal interfaces, which stand in packages that depend on this one. */
final class Providers {
    static final ControlFactory CONTROLS = of(ControlFactory.class);
    static final TagBodies TAG_BODIES = of(TagBodies.class);

    static {
        CoreJars.review(Providers.class.getClassLoader());
    }

    private Providers() {}

    private static <T> T of(Class<T> type) {
        return ServiceLoader.load(type, type.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new FacesException("META-INF/services/" + type.getName()
                        + " is missing. A jar that is made from Gridwork's must keep that file"));
    }
}
