package org.gridwork.faces.state;

import java.util.Collection;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.selection.KeySet;

/** A grid's selection, as its getters and setters reach it. Called outside any row. */
@Internal
public interface SelectionAccess {
    List<Object> selectedKeys();

    List<Object> selectedRows();

    /** Sets a multiple selection. */
    void select(KeySet keys);

    /** Sets the selection. A single one takes the first. */
    void selectRows(Collection<?> rows);
}
