package org.gridwork.faces.seam;

import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.edit.EditSession;

/** The role of owning the edit in a control's saved state. */
@Internal
public interface KeepsEdit {
    /** The edit that the user has before them. */
    Optional<EditSession> open();

    /** The edit that they will have after this response. */
    Optional<EditSession> next();

    /** The row that is being added, which no source has. */
    Object newRow();
}
