package org.gridwork.core.field;

import org.gridwork.core.Internal;

/**
 * A row that knows its fields, so that none has to be read to find its type.
 *
 * @hidden
 */
@Internal
public interface DescribedRow {
    Schema schema();
}
