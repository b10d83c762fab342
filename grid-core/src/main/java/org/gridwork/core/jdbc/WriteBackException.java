package org.gridwork.core.jdbc;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.table.DataRow;
import org.jspecify.annotations.Nullable;

/** Some rows of a table could not be written to the database, so none were. The table still has all its changes. */
public final class WriteBackException extends ChangeRefusedException {
    private static final long serialVersionUID = 1L;

    private final transient List<Conflict> conflicts;

    /**
     * One row that was not written.
     *
     * @param reason fit to show to the user
     * @param isOutdated whether somebody else has changed or deleted the row, and not its values were refused
     * @param stored an outdated row as the database has it now; else empty
     */
    public record Conflict(
            DataRow row, ChangeRefusedException reason, boolean isOutdated, Map<String, @Nullable Object> stored) {}

    WriteBackException(List<Conflict> conflicts) {
        super(
                conflicts.get(0).reason().field(),
                conflicts.stream()
                        .map(conflict -> conflict.reason().getMessage())
                        .distinct()
                        .collect(Collectors.joining(" ")));
        this.conflicts = List.copyOf(conflicts);
    }

    public List<Conflict> conflicts() {
        return conflicts;
    }
}
