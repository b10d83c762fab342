package org.gridwork.core.item;

/** Takes content in order. Everything but {@link #html} is escaped. */
public interface ContentWriter {
    void text(String text);

    /** Markup as it is. The caller answers for what it holds. */
    void html(String markup);

    /** A button that raises a command for the current item. */
    void button(Button button);

    /**
     * A link. A URL that is empty or would run a script leaves just the text; {@code ~/} stands for the application's
     * root.
     *
     * @param target the frame or window to open it in; may be empty
     */
    void link(String text, String url, String target);

    /**
     * An editor for a field of the row that is being edited. Update reads, validates and writes it with the others.
     *
     * @param label names the field to screen readers and in errors
     * @return false, with nothing written, if the field cannot be edited here
     */
    default boolean editor(String field, String label, boolean required) {
        return false;
    }
}
