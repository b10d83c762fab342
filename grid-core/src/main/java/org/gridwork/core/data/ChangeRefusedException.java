package org.gridwork.core.data;

import java.util.Arrays;
import java.util.Locale;
import org.gridwork.core.Internal;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.caption.Headings;

/** A source or a listener will not make a change. The message is shown to the user, and their editor stays open. */
public class ChangeRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private String caption = "";
    private String[] values = {};

    public ChangeRefusedException(String message) {
        this("", message);
    }

    /** A refusal that is shown beside the editor of one field. */
    public ChangeRefusedException(String field, String message) {
        super(message);
        this.field = field;
    }

    /**
     * A refusal in the words of one of the {@link Captions}, which gets a heading for the field and a detail.
     *
     * @hidden
     */
    @Internal
    public static ChangeRefusedException captioned(String field, String caption, Object detail) {
        return labelled(field, caption, Headings.of(field), detail);
    }

    /**
     * The same, with all the caption's values given.
     *
     * @hidden
     */
    @Internal
    public static ChangeRefusedException labelled(String field, String caption, Object... values) {
        ChangeRefusedException refusal =
                new ChangeRefusedException(field, new Captions(Locale.ENGLISH).get(caption, values));
        refusal.caption = caption;
        refusal.values = Arrays.stream(values).map(String::valueOf).toArray(String[]::new);
        return refusal;
    }

    /** Empty if the refusal is not about one field. */
    public String field() {
        return field;
    }

    /**
     * The message, translated if it is a built-in one.
     *
     * @hidden
     */
    @Internal
    public String message(Captions captions) {
        return caption.isEmpty() ? String.valueOf(getMessage()) : captions.get(caption, (Object[]) values);
    }
}
