package org.gridwork.core.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.key.DataKey;

/**
 * An open editor, as the user has it before them. It holds no values, only enough to tell what has changed since.
 *
 * @param stamp the row's {@link RowStamp} when the user last saw its values; for a new row, a random text
 * @hidden
 */
@Internal
public record EditSession(DataKey key, String stamp, List<Editor> editors) {
    /**
     * The input for one field.
     *
     * @param source tells the control which of its parts asked for it
     * @param shown the {@link ShownTexts#hash} of the stored value's text
     */
    public record Editor(String field, String source, String label, boolean required, int shown) {
        /** Whether this is the text that the stored value had when the editor was last shown. */
        public boolean showed(String text) {
            return ShownTexts.hash(text) == shown;
        }
    }

    public Optional<Editor> editor(String field) {
        return editors.stream().filter(editor -> editor.field().equals(field)).findFirst();
    }

    public EditSession with(Editor editor) {
        return new EditSession(
                key, stamp, Stream.concat(editors.stream(), Stream.of(editor)).toList());
    }

    public EditSession stamped(String now) {
        return new EditSession(key, now, editors);
    }
}
