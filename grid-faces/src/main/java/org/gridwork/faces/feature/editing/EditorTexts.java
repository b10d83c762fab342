package org.gridwork.faces.feature.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.markup.TypedTextField;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.typing.TypingDetector;

/** What a request holds for the editors of an edit. */
final class EditorTexts {
    private final PlacedControl control;
    private final TypingDetector detector;

    EditorTexts(PlacedControl control, TypingDetector detector) {
        this.control = control;
        this.detector = detector;
    }

    /** The client id of a field's editor. */
    String inputId(DataKey row, String field) {
        return PlacedControl.fieldId(control.prefixOf(row) + "gw_", field);
    }

    /** Read from the request itself, since no component takes input for a row that is gone. */
    List<TypedTextField> typedInto(EditSession session) {
        List<TypedTextField> typed = new ArrayList<>();
        session.editors()
                .forEach(editor -> typed(session, editor.field())
                        .ifPresent(text -> typed.add(new TypedTextField(editor.label(), text))));
        control.context().getExternalContext().getRequestParameterMap().forEach((name, text) -> {
            if (name.startsWith(control.prefixOf(session.key())) && detector.isTouched(name, text)) {
                typed.add(new TypedTextField("", text));
            }
        });
        return typed;
    }

    /** What the user has typed for a field; empty if they have left its editor alone. */
    Optional<String> typed(EditSession session, String field) {
        // A checkbox sends its value after that of the hidden field which stands for "clear".
        return session.editor(field)
                .flatMap(editor -> Optional.ofNullable(control.context()
                                .getExternalContext()
                                .getRequestParameterValuesMap()
                                .get(inputId(session.key(), field)))
                        .map(values -> values[values.length - 1])
                        .filter(text -> !editor.showed(text)));
    }
}
