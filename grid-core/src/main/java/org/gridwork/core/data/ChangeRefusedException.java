package org.gridwork.core.data;

/** A source or a listener will not make a change. The message is shown to the user, and their editor stays open. */
public class ChangeRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String field;

    public ChangeRefusedException(String message) {
        this("", message);
    }

    /** A refusal that is shown beside the editor of one field. */
    public ChangeRefusedException(String field, String message) {
        super(message);
        this.field = field;
    }

    /** Empty if the refusal is not about one field. */
    public String field() {
        return field;
    }
}
