package org.gridwork.faces.typing;

import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.edit.ShownTexts;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.inputs.SelectOptions;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/**
 * Tells what the user typed from what the form merely sent back. The latter must not be shown again, or it would hide a
 * change to the data, and undo it at the next save.
 */
@Internal
public final class TypingDetector {
    private final ShownTexts before;
    private final ShownTexts now;
    private final Rebinding rebinding = new Rebinding();

    public TypingDetector(String saved) {
        before = ShownTexts.parse(saved);
        now = ShownTexts.parse(saved);
    }

    /** That of the control which is nearest to an input. */
    public static TypingDetector of(InputText input) {
        return TypedInputs.of(
                        input.context(),
                        ComponentTree.ancestor(input.input(), DataControl.class).orElseThrow())
                .detector();
    }

    public boolean isTouched(InputText input) {
        return input.typed() != null && !isUntouched(input);
    }

    /** An input that holds a file, or nothing, is neither touched nor untouched. */
    public boolean isUntouched(InputText input) {
        List<String> typed = input.typed();
        if (typed == null) {
            return !input.isText() && "".equals(input.input().getSubmittedValue());
        }
        return showed(input, typed) || isAlteredByBrowser(input, typed) || showed(input, input.typedAsStored());
    }

    /** The name under which an input's text is kept as a browser alters it. No client id has a space. */
    private static String altered(String inputId) {
        return inputId + " ";
    }

    private boolean isAlteredByBrowser(InputText input, List<String> texts) {
        return before.knows(input.id())
                ? before.showed(altered(input.id()), input.joined(texts))
                : input.joined(texts).equals(input.asSent(input.joined(input.stored())));
    }

    /** Whether the model has changed since the input was shown. */
    public boolean isOutdated(InputText input) {
        return input.isText() && !showed(input, input.stored());
    }

    public boolean knows(String inputId) {
        return before.knows(inputId);
    }

    /** Notes what a request has sent for an input. Answers whether the user typed it. */
    boolean decoded(InputText input) {
        boolean touched = isTouched(input);
        List<String> typed = input.typed();
        if (!touched
                && typed != null
                && !SelectOptions.areOf(input.input())
                && !showed(input, typed)
                && isAlteredByBrowser(input, typed)
                && !isOutdated(input)) {
            input.submit(input.stored()); // so that the form's own Save does not write the browser's version either
        }
        rebinding.decoded(input, touched ? input.typed() : null);
        return touched;
    }

    /** Whether a request parameter belongs to an input, and differs from what that showed. */
    public boolean isTouched(String inputId, String text) {
        return before.knows(inputId) && !before.showed(inputId, text) && !before.showed(altered(inputId), text);
    }

    private boolean showed(InputText input, @Nullable List<String> texts) {
        return texts != null
                && (before.knows(input.id())
                        ? before.showed(input.id(), input.joined(texts))
                        : input.joined(texts).equals(input.joined(input.stored())));
    }

    /** Notes what an input is about to show. Answers whether that has changed in the model since it was last shown. */
    boolean rendering(InputText input, boolean edited) {
        boolean rebound = rebinding.mend(input);
        boolean changed = !rebound && knows(input.id()) && isOutdated(input);
        if (input.isText()) {
            if (!rebound && isUntouched(input)) {
                input.clear();
            }
            String stored = input.joined(input.stored());
            now.put(input.id(), stored);
            String sent =
                    edited && SelectOptions.areOf(input.input()) ? sentByMenu(input, stored) : input.asSent(stored);
            if (!sent.equals(stored) || now.knows(altered(input.id()))) {
                now.put(altered(input.id()), sent);
            }
        }
        return changed;
    }

    /** Options that change during an edit, as those of a dependent list do, follow from the user's choice, and so does the first of them. */
    private String sentByMenu(InputText input, String stored) {
        String sent = input.joined(SelectOptions.of(input).sentFor(input.storedValue()));
        return !before.knows(input.id()) || before.showed(altered(input.id()), sent) ? sent : stored;
    }

    /** What was shown no longer counts. Until an input is shown again, it is compared with the model. */
    void forget() {
        now.clear();
    }

    public String text() {
        return now.text();
    }
}
