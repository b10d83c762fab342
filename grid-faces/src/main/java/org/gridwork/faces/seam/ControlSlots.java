package org.gridwork.faces.seam;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.faces.markup.CommandWriter;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.state.LoadedPage;

/** The places around a control's rows that a feature can fill. What several put into one place comes in the order of the list of features. */
@Internal
public interface ControlSlots {
    /** Markup outside the rows. It may move the cursor, and finds it outside any item. */
    interface Block {
        void write(Markup out, RowCursor cursor);
    }

    LoadedPage page();

    void above(Block block);

    void below(Block block);

    /** Items that raise item events before and after those of the body. */
    void itemsAround(Item before, Item after);

    /** Stands among the control's messages, after its alerts. */
    void notice(Consumer<Markup> notice);

    /** Says that the feature writes buttons, so that the control needs its default button. */
    void takesCommands();

    /** Says that a row is held open, so that Enter is for that row. */
    void holdsEnter();

    /** Says that a field has asked for the focus, so that an alert does not. */
    void keepsFocus();

    /** Names a file in {@code src/main/js/features}, without {@code .js}, that the page must load. */
    void script(String name);

    /** Names a file in {@code src/main/css/linked}, without {@code .css}, that the page must load, also with JavaScript off. */
    void stylesheet(String name);

    /** An attribute of the default button, by which the script knows the control. An empty value is left out. */
    void tellScript(String attribute, Supplier<String> value);

    /** What a screen reader is told after a partial update. The first feature to say something wins. */
    void announce(Function<Markup, String> text);

    /** Makes links of the commands that only change what is shown. */
    void links(CommandWriter.Links links);

    /** Gives the rows' buttons of a command an attribute, by which a script finds them. Its value is the name in lower case. */
    void markButtons(String command, String attribute);

    /** Writes the editors that columns and templates ask for. */
    void editors(Markup.Editors editors);
}
