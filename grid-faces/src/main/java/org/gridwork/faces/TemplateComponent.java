package org.gridwork.faces;

import jakarta.faces.context.FacesContext;
import java.io.IOException;

/** The tag of a template. It is no naming container, so an id inside it is found from the control. */
public abstract class TemplateComponent extends TagComponent {
    private final TemplateKind kind;

    TemplateComponent(TemplateKind kind) {
        this.kind = kind;
    }

    final TemplateKind kind() {
        return kind;
    }

    @Override
    protected final String tagName() {
        return kind.tagName();
    }

    @Override
    public void encodeBegin(FacesContext context) throws IOException {
        if (!(getParent() instanceof ColumnComponent)) {
            throw Children.misplaced(this, "g:templateColumn");
        }
        super.encodeBegin(context);
    }

    /** {@code g:headerTemplate}. */
    public static class Header extends TemplateComponent {
        public Header() {
            super(TemplateKind.HEADER);
        }
    }

    /** {@code g:itemTemplate}. */
    public static class Items extends TemplateComponent {
        public Items() {
            super(TemplateKind.ITEM);
        }
    }

    /** {@code g:footerTemplate}. */
    public static class Footer extends TemplateComponent {
        public Footer() {
            super(TemplateKind.FOOTER);
        }
    }
}
