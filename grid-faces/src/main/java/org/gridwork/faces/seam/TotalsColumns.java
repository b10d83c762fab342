package org.gridwork.faces.seam;

import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;
import org.gridwork.faces.state.LoadedPage;
import org.jspecify.annotations.Nullable;

/** The role of computing totals, for a feature that writes the rows into a file. */
@Internal
public interface TotalsColumns {
    /** For each column, its total as a file holds it, or else its footer's text, or null. Empty if no column has a total. */
    List<@Nullable Object> totalsInFile(LoadedPage page, List<Column> columns);
}
