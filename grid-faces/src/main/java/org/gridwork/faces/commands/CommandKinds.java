package org.gridwork.faces.commands;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;

/** The kinds of the built-in commands, by name in any case. */
@Internal
public final class CommandKinds {
    private static final CommandKind OF_APPLICATION = CommandKind.named("");

    private final Map<String, CommandKind> byName;

    public CommandKinds(List<CommandKind> kinds) {
        byName = kinds.stream().collect(Collectors.toMap(kind -> kind.name().toLowerCase(Locale.ROOT), kind -> kind));
    }

    /** Any other name has a kind without traits. */
    public CommandKind of(String name) {
        return byName.getOrDefault(name.toLowerCase(Locale.ROOT), OF_APPLICATION);
    }

    public Stream<String> ajaxEvents() {
        return byName.values().stream().flatMap(kind -> kind.ajaxEvents().stream());
    }
}
