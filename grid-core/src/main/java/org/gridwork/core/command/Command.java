package org.gridwork.core.command;

import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.gridwork.core.Internal;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.PagerEntry;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/**
 * What a user asked for.
 *
 * @param argument may be empty
 * @param key the row's key; null for a command from a header, footer or pager
 * @hidden
 */
@Internal
public record Command(
        String name, String argument, @Nullable DataKey key) {
    public static final String SELECT = "Select";
    public static final String PAGE = "Page";
    public static final String SORT = "Sort";
    public static final String EDIT = "Edit";
    public static final String UPDATE = "Update";
    public static final String CANCEL = "Cancel";
    public static final String DELETE = "Delete";
    public static final String NEW = "New";
    public static final String PAGE_SIZE = "PageSize";
    public static final String FILTER = "Filter";
    public static final String CLEAR_FILTERS = "ClearFilters";
    public static final String SELECT_PAGE = "SelectPage";
    public static final String SELECT_ALL = "SelectAll";
    public static final String CLEAR_SELECTION = "ClearSelection";
    public static final String TOGGLE_DETAIL = "ToggleDetail";
    public static final String TOGGLE_COLUMN = "ToggleColumn";
    public static final String MOVE_COLUMN = "MoveColumn";
    public static final String RESIZE_COLUMN = "ResizeColumn";
    public static final String FREEZE_COLUMN = "FreezeColumn";
    public static final String RESET_COLUMNS = "ResetColumns";
    public static final String EXPORT = "Export";

    private static final Set<String> NEVER_VALIDATING = Set.of("page", "sort", "edit", "cancel", "update");

    /** Whether the command has this name, in any case. */
    public boolean is(String other) {
        return name.equalsIgnoreCase(other);
    }

    /** Whether a command of this name skips the form's validation, whatever its button says. */
    public static boolean skipsValidation(String name) {
        return NEVER_VALIDATING.contains(name.toLowerCase(Locale.ROOT));
    }

    /**
     * Checks the argument of a command that has a built-in meaning, so that a mistake shows before anybody clicks.
     *
     * @throws IllegalArgumentException with the valid choices
     */
    public static void check(String name, String argument, Consumer<SortExpression> checkOrder) {
        if (name.equalsIgnoreCase(PAGE)) {
            PagerEntry.target(argument, 0, 1);
        } else if (name.equalsIgnoreCase(SORT)) {
            checkOrder.accept(SortExpression.parse(argument));
        }
    }
}
