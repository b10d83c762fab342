package org.gridwork.faces.seam;

import org.gridwork.core.Internal;

/** The role of having state that belongs to the shown columns. */
@Internal
public interface FollowsColumns {
    /** The user has shown or hidden a column. */
    void columnsChanged();
}
