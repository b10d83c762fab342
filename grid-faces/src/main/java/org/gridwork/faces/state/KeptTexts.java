package org.gridwork.faces.state;

import java.util.List;
import java.util.Map;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Choice;

/** One named list of texts in a control's saved state. */
@Internal
public final class KeptTexts {
    private final Map<String, Choice> choices;
    private final String name;

    KeptTexts(Map<String, Choice> choices, String name) {
        this.choices = choices;
        this.name = name;
    }

    public List<String> get() {
        Choice choice = choices.get(name);
        return choice == null ? List.of() : Choice.split(choice.value());
    }

    public void set(List<String> texts) {
        choices.compute(name, (same, old) -> texts.isEmpty() ? null : new Choice(Choice.join(texts), null));
    }
}
