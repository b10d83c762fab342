package org.gridwork.faces.seam;

import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;

/** The role of letting users decide which columns they see. */
@Internal
public interface ChoosesColumns {
    /** {@code otherwise} is whether it would be shown without this feature. */
    boolean shows(Column column, boolean otherwise);
}
