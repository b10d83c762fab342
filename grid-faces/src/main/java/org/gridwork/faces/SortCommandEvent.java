package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import org.gridwork.core.Internal;
import org.gridwork.core.sort.SortExpression;

/** The control is about to change its order. */
public final class SortCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    private SortExpression sortExpression;

    /**
     * @hidden
     */
    @Internal
    public SortCommandEvent(CommandCause cause, SortExpression sortExpression) {
        super(cause);
        this.sortExpression = sortExpression;
    }

    /** The order about to apply; on a second click, it is already reversed. */
    public SortExpression getSortExpression() {
        return sortExpression;
    }

    /** Applies another order instead. */
    public void setSortExpression(SortExpression sortExpression) {
        this.sortExpression = requireNonNull(sortExpression, "sortExpression");
    }

    /** Applies another order instead, given as text such as {@code price DESC, name}. */
    public void setSortExpression(String sortExpression) {
        setSortExpression(SortExpression.parse(sortExpression));
    }
}
