package org.gridwork.faces.commands;

import java.util.List;
import java.util.Set;
import org.gridwork.core.Internal;

/**
 * What holds for every command of one name, wherever its button stands.
 *
 * @param ajaxEvents the events of {@code f:ajax} that stand for it
 * @param script the one that knows it by name, and is loaded wherever it is offered; may be empty
 */
@Internal
public record CommandKind(String name, List<String> ajaxEvents, String script, Set<Trait> traits) {
    /** What the markup, the dispatch and other features need to know of a command. */
    public enum Trait {

        /** Afterwards the page has other rows. */
        SHOWS_OTHER_ROWS,
        /** It only moves through the same rows, and is frequent, so checks that cost a query wait for another command. */
        BROWSES,
        /** Afterwards each row is where it was, even one that has no key. */
        KEEPS_POSITIONS,
        /** With Shift it adds to what the last one did. */
        EXTENDS,
        /** It is answered with a file, and so never by ajax. */
        DOWNLOADS
    }

    public static CommandKind named(String name, Trait... traits) {
        return new CommandKind(name, List.of(), "", Set.of(traits));
    }

    public CommandKind withAjaxEvents(String... events) {
        return new CommandKind(name, List.of(events), script, traits);
    }

    public CommandKind withScript(String own) {
        return new CommandKind(name, ajaxEvents, own, traits);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
