package org.gridwork.faces;

import org.gridwork.core.Internal;

/** The control is about to go to another page. */
public final class PageIndexChangedEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    private final int newPageIndex;

    /**
     * @hidden
     */
    @Internal
    public PageIndexChangedEvent(CommandCause cause, int newPageIndex) {
        super(cause);
        this.newPageIndex = newPageIndex;
    }

    /** The index of that page, from 0. The control still has the old one. */
    public int getNewPageIndex() {
        return newPageIndex;
    }
}
