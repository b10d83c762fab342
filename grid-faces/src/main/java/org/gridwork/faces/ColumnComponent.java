package org.gridwork.faces;

import jakarta.el.MethodExpression;
import jakarta.faces.component.ActionSource;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ActionListener;
import java.util.List;
import java.util.Set;
import org.gridwork.core.column.ButtonColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.EditCommandColumn;
import org.gridwork.core.column.HyperLinkColumn;
import org.gridwork.core.column.TemplateColumn;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.html.ComponentText;
import org.jspecify.annotations.Nullable;

/**
 * The tag of a column. It holds the attributes, and the {@link Column} reads them from it. To give a column kind of
 * your own a tag, extend this class and name {@link TagComponentHandler} as the tag's handler.
 */
public abstract class ColumnComponent extends TagComponent {
    private @Nullable Column column;

    protected ColumnComponent() {}

    /** Makes the column, which keeps its properties in {@code settings}. */
    protected abstract Column createColumn(Settings settings);

    /** The column, as the grid lists it. Setting one of its properties sets this tag's attribute. */
    public final Column getColumn() {
        if (column == null) {
            column = createColumn(settings());
        }
        return column;
    }

    @Override
    @Nullable
    Object attribute(String name) {
        if (name.equals("visible") && !isRenderedWithGroups()) {
            return false;
        }
        Object value = super.attribute(name);
        UIComponent heading = value == null && name.equals("headerText") && getFacetCount() > 0 && isInView()
                ? getFacet("header")
                : null;
        if (heading != null) {
            String text = ComponentText.of(getFacesContext(), heading); // for labels and files
            return text.isEmpty() ? null : text;
        }
        if (value == null && name.equals("dataField") && Tags.isComputed(this)) {
            return getId(); // which names it wherever a field would
        }
        return (name.equals("sortExpression") || (name.equals("dataField") && this instanceof BoundColumnComponent))
                ? orFieldNamedBy(name, value)
                : value;
    }

    private boolean isRenderedWithGroups() {
        UIComponent tag = this;
        while (tag.isRendered()) {
            tag = tag.getParent();
            if (!(tag instanceof ColumnGroupComponent)) {
                return true;
            }
        }
        return false;
    }

    @Override
    final List<Object> attributeOwners() {
        return List.of(this, getColumn());
    }

    /** MyFaces' iterators keep their rows under this id of their parent, so it must differ for each row. */
    @Override
    public String getContainerClientId(FacesContext context) {
        return getParent().getContainerClientId(context);
    }

    /** A grid writes its columns itself, so Faces comes here only for one that stands elsewhere. */
    @Override
    public void encodeBegin(FacesContext context) {
        throw ChildTags.misplaced(this, "g:dataGrid, g:columnGroup");
    }

    /** {@code g:buttonColumn}. */
    public static class Buttons extends ColumnComponent implements ActionSource {
        public Buttons() {}

        @Override
        protected String localName() {
            return "buttonColumn";
        }

        @Override
        protected Column createColumn(Settings settings) {
            return new ButtonColumn(settings);
        }

        /** Such a listener runs in the button's row, before the control's own. */
        @Override
        public void addActionListener(ActionListener listener) {
            addFacesListener(listener);
        }

        @Override
        public void removeActionListener(ActionListener listener) {
            removeFacesListener(listener);
        }

        @Override
        public ActionListener[] getActionListeners() {
            return actionListeners();
        }

        @Override
        public boolean isImmediate() {
            return !((ButtonColumn) getColumn()).isCausesValidation();
        }

        @Override
        public void setImmediate(boolean immediate) {
            settings().set("causesValidation", !immediate);
        }

        /** Runs after the listeners, in the button's row. Its result is a navigation outcome. */
        public @Nullable MethodExpression getAction() {
            return (MethodExpression) settings().get("action");
        }

        public void setAction(@Nullable MethodExpression action) {
            settings().set("action", action);
        }
    }

    /** {@code g:editCommandColumn}. */
    public static class EditCommands extends ColumnComponent {
        public EditCommands() {}

        @Override
        protected String localName() {
            return "editCommandColumn";
        }

        @Override
        protected Column createColumn(Settings settings) {
            return new EditCommandColumn(settings);
        }
    }

    /** {@code g:hyperLinkColumn}. */
    public static class HyperLinks extends ColumnComponent {
        public HyperLinks() {}

        @Override
        protected String localName() {
            return "hyperLinkColumn";
        }

        @Override
        protected Column createColumn(Settings settings) {
            return new HyperLinkColumn(settings);
        }
    }

    /** {@code g:templateColumn}. Its templates are its children. */
    public static class Templates extends ColumnComponent {
        public Templates() {}

        @Override
        protected String localName() {
            return "templateColumn";
        }

        @Override
        protected Column createColumn(Settings settings) {
            return new TemplateColumn(settings);
        }

        @Override
        Set<String> extraAttributes() {
            return Set.of(Tags.DATA_VALUE);
        }
    }
}
