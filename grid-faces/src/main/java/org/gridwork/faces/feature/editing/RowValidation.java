package org.gridwork.faces.feature.editing;

import jakarta.faces.FacesException;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PostValidateEvent;
import jakarta.faces.event.PreValidateEvent;
import jakarta.faces.validator.BeanValidator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.edit.RowChange;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldValues;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.item.Item;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.inputs.WholeBeanTags;
import org.gridwork.faces.lifecycle.CurrentTemplates;
import org.gridwork.faces.markup.FieldNotes;
import org.gridwork.faces.refusals.BeanValidation;
import org.gridwork.faces.refusals.Refusal;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.view.Objections;
import org.gridwork.faces.view.UserMessages;
import org.gridwork.faces.view.ViewEvents;
import org.jspecify.annotations.Nullable;

/** The validation phase of one Update: what Faces does for a form, done for the edited row alone. */
final class RowValidation {
    /** By field, in any case. */
    private final Map<String, String> inputIds = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The groups of the inputs' Bean Validation. None if the page has switched it off. */
    private final Set<Class<?>> groups = new LinkedHashSet<>();

    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final ShownColumns columns;
    private final CurrentTemplates components;
    private final OpenEdit edit;
    private final FieldEditors editors;
    private final TemplateInputs templates;
    private final FacesContext context;
    private final Item item;
    private final EditedRow row;
    private final RowChange change;

    private boolean outdated;

    RowValidation(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            ShownColumns columns,
            CurrentTemplates components,
            OpenEdit edit,
            FieldEditors editors,
            TemplateInputs templates,
            RowEdit saved) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.columns = columns;
        this.components = components;
        this.edit = edit;
        this.editors = editors;
        this.templates = templates;
        context = control.context();
        item = saved.item();
        row = saved.row();
        change = saved.change();
    }

    /** Validates each input, and adds its value to the change. Answers whether all are valid, and no listener has objected. */
    boolean ofFields() {
        List<UIComponent> parts = components.shown().in(item);
        List<UIComponent> around = scope.outside(columns::aroundTemplates);
        try (Objections objections = new Objections(context)) {
            return scope.in(item, () -> {
                scope.variables().holdModelAt(item);
                around.forEach(each -> ViewEvents.publish(context, PreValidateEvent.class, each));
                boolean editorsValid = validateEditors();
                boolean inputsValid = templates.validate(
                        parts,
                        inputIds,
                        () -> around.forEach(each -> ViewEvents.publish(context, PostValidateEvent.class, each)));
                InputText.each(context, parts, input -> noteGroups(input.input()));
                return editorsValid
                        && inputsValid
                        && !edit.wasObjectedTo()
                        && !objections.failedValidation()
                        && !objections.skippedToRendering();
            });
        }
    }

    private boolean validateEditors() {
        boolean valid = true;
        for (EditSession.Editor shown : edit.of(item).map(EditSession::editors).orElse(List.of())) {
            FieldEditor editor = editors.of(item, shown.field(), shown.source(), shown.label());
            outdated |= !shown.showed(editor.storedText());
            if (editor.isStillOffered()) {
                inputIds.put(shown.field(), editor.id());
                valid &= editor.validate(edit.typed(shown.field()), shown.required(), change);
                noteGroups(editor.input());
            } else {
                edit.withdraw(shown);
            }
        }
        return valid;
    }

    private void noteGroups(UIInput input) {
        for (Object validator : input.getValidators()) {
            if (validator instanceof BeanValidator bean) {
                BeanValidation.groups(bean.getValidationGroups()).forEach(groups::add);
            }
        }
    }

    /** Checks the constraints that span fields, and tells the user of those that are broken. */
    boolean ofWhole() {
        Object bean = row.validatedAs();
        List<UIInput> tags = scope.in(
                item,
                () -> WholeBeanTags.forRow(
                        control.component(), components.shown().in(item)));
        BeanValidation validation = bean == null || (groups.isEmpty() && tags.isEmpty())
                ? null
                : BeanValidation.of(context).orElse(null);
        if (bean == null || validation == null) {
            return true;
        }
        Set<Refusal> broken = new LinkedHashSet<>();
        Consumer<BeanValidation.Violation> refuse = each -> broken.add(Refusal.of(each, inputIds.keySet()));
        if (!groups.isEmpty()) {
            // An input has checked its own property, in its own groups, if that was within its reach.
            ofRow(validation, bean, groups).stream()
                    .filter(each -> !(each.ofProperty()
                            && inputIds.containsKey(each.path())
                            && FieldWriter.slot(item.row(), FieldPath.of(each.path()))
                                    .isPresent()))
                    .forEach(refuse);
        }
        for (UIInput tag : tags) {
            Object target = scope.in(item, tag::getValue);
            Set<Class<?>> named =
                    BeanValidation.groups(WholeBeanTags.groupsOf(tag)).collect(Collectors.toSet());
            if (isInRow(target)) {
                ofRow(validation, bean, named).forEach(refuse);
            } else if (target != null) {
                templates.rulesOf(validation, target, named).broken().forEach(refuse);
            }
        }
        broken.forEach(this::tell);
        if (!broken.isEmpty()) {
            context.validationFailed();
        }
        return broken.isEmpty();
    }

    @SuppressWarnings("ReferenceEquality") // and by equals, since a source may have read the row anew
    private boolean isInRow(@Nullable Object target) {
        return Objects.equals(target, item.row())
                || inputIds.keySet().stream()
                        .flatMap(field -> FieldWriter.slot(item.row(), FieldPath.of(field)).stream())
                        .anyMatch(slot -> slot.owner() == target);
    }

    /** A new row that is only a map is checked as one of its neighbours with nothing set. */
    private List<BeanValidation.Violation> ofRow(BeanValidation validation, Object bean, Set<Class<?>> named) {
        Map<String, @Nullable Object> changes = change.changes();
        if ((changes.isEmpty() && templates.partsOfRow().isEmpty() && !item.isNew())
                || (bean instanceof Map && item.isNew())) {
            return List.of();
        }
        Map<String, Class<?>> editable = new HashMap<>();
        inputIds.keySet().stream()
                .filter(field -> !row.isKey(field))
                .forEach(field -> editable.put(field, row.typeOf(field)));
        try {
            return new RowRules(
                            validation,
                            item.row() instanceof Map && item.isNew() ? FieldValues.blank(bean.getClass()) : bean,
                            changes,
                            templates.partsOfRow(),
                            editable,
                            named)
                    .broken();
        } catch (ReflectiveOperationException e) {
            throw new FacesException(e);
        }
    }

    /** Whether an input's model has changed since it was shown. */
    boolean isOutdated() {
        return outdated || templates.isOutdated();
    }

    boolean hasInputFor(String field) {
        return inputIds.containsKey(field);
    }

    /** Shows a refusal beside its field, or else above the rows. */
    void tell(Refusal refusal) {
        String inputId = inputIds.get(refusal.field());
        if (inputId == null) {
            messages.alertText(refusal.message());
        } else {
            FieldNotes.addError(context, inputId, refusal.message());
            messages.alert("invalid");
        }
    }
}
