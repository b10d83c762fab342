package org.gridwork.core.data;

import java.util.Locale;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.caption.Headings;

/** A source or a listener will not make a change. The message is shown to the user, and their editor stays open. */
public class ChangeRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private String caption = "";
    private String detail = "";

    public ChangeRefusedException(String message) {
        this("", message);
    }

    /** A refusal that is shown beside the editor of one field. */
    public ChangeRefusedException(String field, String message) {
        super(message);
        this.field = field;
    }

    /** A refusal in the words of one of the {@link Captions}, which gets the field's name and a detail. */
    public static ChangeRefusedException captioned(String field, String caption, Object detail) {
        ChangeRefusedException refusal = new ChangeRefusedException(
                field, new Captions(Locale.ENGLISH).get(caption, Headings.of(field), detail));
        refusal.caption = caption;
        refusal.detail = detail.toString();
        return refusal;
    }

    /** Empty if the refusal is not about one field. */
    public String field() {
        return field;
    }

    /** The message, translated if it is a built-in one. */
    public String message(Captions captions) {
        return caption.isEmpty() ? String.valueOf(getMessage()) : captions.get(caption, Headings.of(field), detail);
    }
}
