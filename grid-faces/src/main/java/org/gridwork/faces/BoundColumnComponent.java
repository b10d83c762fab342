package org.gridwork.faces;

import jakarta.faces.FacesException;
import jakarta.faces.component.EditableValueHolder;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.event.ValueChangeListener;
import jakarta.faces.validator.Validator;
import java.util.Set;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/**
 * {@code g:boundColumn}. It is an {@link EditableValueHolder} so that converter and validator tags can stand in it; it
 * holds no value, since the grid reads and writes the row.
 */
@SuppressWarnings("rawtypes") // as Faces declares converters and validators
public class BoundColumnComponent extends ColumnComponent implements EditableValueHolder {
    private static final Set<String> ATTRIBUTES =
            Set.of("converter", Tags.DATA_VALUE, "requiredMessage", "validatorMessage", "converterMessage");

    private final UIInput attached = new UIInput();

    public BoundColumnComponent() {}

    @Override
    protected String localName() {
        return "boundColumn";
    }

    @Override
    protected Column createColumn(Settings settings) {
        return new BoundColumn(settings) {
            private static final long serialVersionUID = 1L;

            @Override
            public boolean takesNewRows() {
                return !Tags.isComputed(BoundColumnComponent.this);
            }
        };
    }

    @Override
    Set<String> extraAttributes() {
        return ATTRIBUTES;
    }

    /** A computed value has nowhere to be stored, and an id that Faces has made up is no heading. */
    @Override
    @Nullable
    Object attribute(String name) {
        if (name.equals("readOnly") && Tags.isComputed(this)) {
            return true;
        }
        Object value = super.attribute(name);
        return value == null
                        && name.equals("headerText")
                        && Tags.isComputed(this)
                        && String.valueOf(getId()).startsWith(UIViewRoot.UNIQUE_ID_PREFIX)
                ? ""
                : value;
    }

    /** That of a child tag, or else the one that the attribute gives or names. */
    @Override
    @SuppressWarnings("unchecked")
    public @Nullable Converter<Object> getConverter() {
        Object given = attached.getConverter() != null
                ? attached.getConverter()
                : settings().get("converter");
        if (given == null || given instanceof Converter) {
            return (Converter<Object>) given;
        }
        try {
            return getFacesContext().getApplication().createConverter(given.toString());
        } catch (FacesException unknown) {
            throw settings()
                    .mistake(
                            "converter",
                            "there is no converter '" + given + "'. Valid choices: a Converter, or the id of one");
        }
    }

    @Override
    public void setConverter(Converter converter) {
        attached.setConverter(converter);
    }

    @Override
    public void addValidator(Validator validator) {
        attached.addValidator(validator);
    }

    @Override
    public Validator[] getValidators() {
        return attached.getValidators();
    }

    @Override
    public void removeValidator(Validator validator) {
        attached.removeValidator(validator);
    }

    @Override
    public boolean isRequired() {
        return settings().flag("required", false);
    }

    @Override
    public void setRequired(boolean required) {
        settings().set("required", required);
    }

    /** Converters and validators that the page declares are made again with it, so most columns save nothing. */
    @Override
    public @Nullable Object saveState(FacesContext context) {
        Object own = super.saveState(context);
        Object ofAttached = initialStateMarked() ? null : attached.saveState(context);
        return own == null && ofAttached == null ? null : new @Nullable Object[] {own, ofAttached};
    }

    @Override
    public void restoreState(FacesContext context, Object state) {
        if (state instanceof Object[] parts) {
            super.restoreState(context, parts[0]);
            attached.restoreState(context, parts[1]);
        }
    }

    @Override
    public void addValueChangeListener(ValueChangeListener listener) {
        throw settings()
                .mistake(
                        "it raises no value change event. Valid choices: the grid's updateCommandListener, or an input in a g:templateColumn");
    }

    @Override
    public ValueChangeListener[] getValueChangeListeners() {
        return new ValueChangeListener[0];
    }

    @Override
    public void removeValueChangeListener(ValueChangeListener listener) {}

    // Iterators around the grid save and restore what follows, for which there is nothing to keep.

    @Override
    public @Nullable Object getValue() {
        return null;
    }

    @Override
    public @Nullable Object getLocalValue() {
        return null;
    }

    @Override
    public void setValue(Object value) {}

    @Override
    public void resetValue() {}

    @Override
    public @Nullable Object getSubmittedValue() {
        return null;
    }

    @Override
    public void setSubmittedValue(Object value) {}

    @Override
    public boolean isLocalValueSet() {
        return false;
    }

    @Override
    public void setLocalValueSet(boolean set) {}

    @Override
    public boolean isValid() {
        return true;
    }

    @Override
    public void setValid(boolean valid) {}

    @Override
    public boolean isImmediate() {
        return false;
    }

    @Override
    public void setImmediate(boolean immediate) {}
}
