package org.gridwork.faces;

import java.util.Arrays;
import java.util.Optional;
import org.gridwork.core.setting.Settings;

/** The templates that a control or a column can have. */
enum TemplateKind {
    HEADER,
    ITEM,
    FOOTER;

    private final String localName = Settings.camelCase(this) + "Template";

    /** The kind whose tag has this name, such as {@code itemTemplate}. */
    static Optional<TemplateKind> named(String localName) {
        return Arrays.stream(values())
                .filter(kind -> kind.localName.equals(localName))
                .findFirst();
    }

    String tagName() {
        return "g:" + localName;
    }

    /** Whether the template's components exist once for each row. */
    boolean isPerRow() {
        return this == ITEM;
    }
}
