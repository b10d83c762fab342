package org.gridwork.faces.feature.editing;

import jakarta.el.ELContext;
import jakarta.el.ELResolver;
import jakarta.el.PropertyNotWritableException;
import jakarta.el.ValueExpression;
import jakarta.el.ValueReference;
import jakarta.faces.application.Application;
import jakarta.faces.component.html.HtmlInputText;
import jakarta.faces.context.FacesContext;
import jakarta.faces.validator.BeanValidator;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.faces.BoundColumnComponent;
import org.jspecify.annotations.Nullable;

/** Stands in for an input component towards converters and validators, which ask one for its label, type and property. */
final class FieldInput extends HtmlInputText {
    /** What the column's tag means otherwise than an input would, or sees to itself. */
    private static final Set<String> OWN = Set.of("converter", "required", "rendered", "binding");

    private final String clientId;

    private @Nullable BoundColumnComponent column;

    /** {@code row} is where Bean Validation finds the field's constraints. */
    FieldInput(String clientId, String field, String label, Class<?> type, @Nullable Object row) {
        this.clientId = clientId;
        setLabel(label);
        Optional<FieldWriter.Slot> slot = FieldWriter.slot(row, FieldPath.of(field));
        setValueExpression(
                "value",
                new Property(
                        new ValueReference(
                                slot.map(FieldWriter.Slot::owner).orElse(null),
                                slot.map(FieldWriter.Slot::name).orElse("")),
                        type));
    }

    @Override
    public String getClientId(FacesContext context) {
        return clientId;
    }

    /** Lets converters and validators find here what {@code f:attribute} has put on the column. */
    void takeAttributesOf(BoundColumnComponent tag) {
        column = tag;
        tag.getAttributes().forEach((name, value) -> {
            if (!OWN.contains(name) && name.indexOf('.') < 0) {
                getAttributes().put(name, value);
            }
        });
    }

    @Override
    public @Nullable ValueExpression getValueExpression(String name) {
        ValueExpression own = super.getValueExpression(name);
        return own != null || column == null || OWN.contains(name) ? own : column.getValueExpression(name);
    }

    /** Runs a tag's validators, or without a tag the application's default ones. Their messages go to the context. */
    boolean passes(FacesContext context, @Nullable Object value, @Nullable BoundColumnComponent tag) {
        Application application = context.getApplication();
        if (tag == null) {
            application.getDefaultValidatorInfo().keySet().forEach(id -> addValidator(application.createValidator(id)));
        } else {
            Arrays.stream(tag.getValidators()).forEach(this::addValidator);
        }
        validateValue(context, value);
        return isValid();
    }

    private static final class Property extends ValueExpression {
        private static final long serialVersionUID = 1L;

        private final ValueReference target;
        private final Class<?> type;

        Property(ValueReference target, Class<?> type) {
            this.target = target;
            this.type = type;
        }

        @Override
        public ValueReference getValueReference(ELContext context) {
            return target;
        }

        @Override
        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // as EL declares it
        public <T> @Nullable T getValue(ELContext context) {
            return (T) FieldPath.of(getExpressionString()).read(target.getBase());
        }

        /** The bean validator of Mojarra 2.3 finds the property by setting it through a resolver that only takes note. */
        @Override
        public void setValue(ELContext context, Object value) {
            ELResolver resolver = context.getELResolver();
            if (target.getBase() == null
                    || !resolver.getClass().getPackage().equals(BeanValidator.class.getPackage())) {
                throw new PropertyNotWritableException("The control writes the row");
            }
            resolver.setValue(context, target.getBase(), target.getProperty(), value);
        }

        @Override
        public boolean isReadOnly(ELContext context) {
            return true;
        }

        @Override
        public Class<?> getType(ELContext context) {
            return type;
        }

        @Override
        public Class<?> getExpectedType() {
            return Object.class;
        }

        @Override
        public String getExpressionString() {
            return String.valueOf(target.getProperty());
        }

        @Override
        public boolean isLiteralText() {
            return false;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Property property && target.equals(property.target);
        }

        @Override
        public int hashCode() {
            return target.hashCode();
        }
    }
}
