package org.gridwork.faces.commands;

import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.faces.CommandEvent;
import org.gridwork.faces.view.Objections;

/**
 * The built-in meaning that a feature gives to one command. Without one, a command's name is the application's.
 *
 * @param effect runs outside any row, after the ItemCommand listeners, and answers whether the command went through
 */
@Internal
public record CommandMeaning(BooleanSupplier effect, Set<Trait> traits, Guard guard) {
    /** What the dispatch needs to know before the effect runs. */
    public enum Trait {
        /** It may close an open editor or take it off the page, so unsaved changes stop it. */
        MAY_HIDE_EDITOR,
        /** It changes which templates a row shows, so unsaved changes in an inner control stop it. */
        SWAPS_TEMPLATES,
        /** It or its listeners may change the data, so other controls' inputs are redrawn. */
        MAY_CHANGE_DATA,
        /** It runs while the source is down too. */
        NEEDS_NO_ROWS
    }

    /** What stands around all the events of a command. */
    public interface Guard {
        Guard NONE = new Guard() {};

        /** Runs the listeners and the effect, or answers false without them. */
        default boolean around(BooleanSupplier command) {
            return command.getAsBoolean();
        }

        /** Whether the command goes on after an event that nobody has cancelled. */
        default boolean goesOnAfter(CommandEvent event, Objections objections) {
            return true;
        }

        /** The item in which the button's action runs. */
        default Item itemAfterwards(Item item) {
            return item;
        }
    }

    public static CommandMeaning of(BooleanSupplier effect, Trait... traits) {
        return new CommandMeaning(effect, Set.of(traits), Guard.NONE);
    }

    /** An effect that cannot fail. */
    public static CommandMeaning always(Runnable effect, Trait... traits) {
        return of(
                () -> {
                    effect.run();
                    return true;
                },
                traits);
    }

    public CommandMeaning with(Trait... more) {
        return new CommandMeaning(
                effect, Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toSet()), guard);
    }

    public CommandMeaning guardedBy(Guard around) {
        return new CommandMeaning(effect, traits, around);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
