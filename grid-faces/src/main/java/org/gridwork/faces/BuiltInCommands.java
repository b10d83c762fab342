package org.gridwork.faces;

import static org.gridwork.faces.commands.CommandKind.Trait.BROWSES;
import static org.gridwork.faces.commands.CommandKind.Trait.DOWNLOADS;
import static org.gridwork.faces.commands.CommandKind.Trait.EXTENDS;
import static org.gridwork.faces.commands.CommandKind.Trait.KNOWN_TO_SCRIPT;
import static org.gridwork.faces.commands.CommandKind.Trait.SHOWS_OTHER_ROWS;

import java.util.stream.Stream;
import org.gridwork.core.command.Command;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandKinds;
import org.gridwork.faces.wiring.FeatureList;

/** The commands that have a meaning of their own. */
final class BuiltInCommands {

    static final CommandKinds KINDS = new CommandKinds(Stream.concat(
                    FeatureList.ALL.stream().flatMap(feature -> feature.commands().stream()),
                    Stream.of(
                            CommandKind.named(Command.SORT, KNOWN_TO_SCRIPT, SHOWS_OTHER_ROWS, BROWSES, EXTENDS)
                                    .withAjaxEvents("sort", "sortCommand"),
                            CommandKind.named(Command.PAGE, KNOWN_TO_SCRIPT, SHOWS_OTHER_ROWS, BROWSES)
                                    .withAjaxEvents("page", "pageIndexChanged"),
                            CommandKind.named(Command.PAGE_SIZE, KNOWN_TO_SCRIPT, SHOWS_OTHER_ROWS)
                                    .withAjaxEvents("page"),
                            CommandKind.named(Command.FILTER, KNOWN_TO_SCRIPT, SHOWS_OTHER_ROWS)
                                    .withAjaxEvents("filter"),
                            CommandKind.named(Command.CLEAR_FILTERS, KNOWN_TO_SCRIPT, SHOWS_OTHER_ROWS)
                                    .withAjaxEvents("filter"),
                            CommandKind.named(Command.TOGGLE_COLUMN, KNOWN_TO_SCRIPT),
                            CommandKind.named(Command.EXPORT, DOWNLOADS)))
            .toList());

    private BuiltInCommands() {}
}
