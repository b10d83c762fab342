package org.gridwork.faces.seam;

import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;

/** The role of letting users decide which columns they see, and where. */
@Internal
public interface ChoosesColumns {
    /** {@code otherwise} is whether it would be shown without this feature. */
    boolean shows(Column column, boolean otherwise);

    /** All the columns, shown or not, in the order in which they stand. */
    List<Column> arrange(List<Column> all);
}
