package org.gridwork.faces.feature.editing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.state.UsersPage;
import org.jspecify.annotations.Nullable;

/** What editing asks of a control's rows. */
final class EditedRows {
    private final BoundRows rows;
    private final ShownRows shownRows;
    private final CurrentPage current;
    private final UsersPage usersPage;

    EditedRows(BoundRows rows, ShownRows shownRows, CurrentPage current, UsersPage usersPage) {
        this.rows = rows;
        this.shownRows = shownRows;
        this.current = current;
        this.usersPage = usersPage;
    }

    /** An item's row, for editing. */
    EditedRow of(Item item) {

        return new EditedRow(
                item.row(),
                item.isNew(),
                requireNonNullElse(rows.source(), RowSource.of(List.of())),
                rows.keyFields(),
                () -> current.items().stream()
                        .filter(other -> !other.isNew())
                        .map(Item::row)
                        .toList());
    }

    /** The row as the data holds it now; empty if it is gone. */
    Optional<Item> again(Item item) {
        return shownRows.again(item);
    }

    /** The row that was shown with a key; empty if there was none, or it is gone. */
    Optional<Item> shownWith(DataKey key) {
        Shown shown = usersPage.shown();
        return shown == null ? Optional.empty() : shownRows.at(shown.indexOf(key));
    }

    boolean hasRowWith(DataKey key) {
        return !rows.existing(Set.of(key), requireNonNull(usersPage.shown()).query())
                .isEmpty();
    }

    /** What a new row starts with, if the author gives none. */
    Map<String, Object> defaults() {
        Map<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (rows.source() instanceof WritableSource<?> source) {
            values.putAll(source.defaults());
        }
        return values;
    }

    String stamp(@Nullable Object row) {
        return rows.stamp(row);
    }
}
