package org.gridwork.faces.seam;

import org.gridwork.core.Internal;
import org.gridwork.core.paging.Paging;

/** The role of dividing the rows into pages. Without it, all rows are one page. */
@Internal
public interface PagesRows {
    Paging paging();

    /** The control has chosen a page that nobody asked for, and the application pages for itself. */
    void movedTo(int pageIndex);
}
