/** The fields of rows: beans, records, maps and plain values. */
@NullMarked
package org.gridwork.core.field;

import org.jspecify.annotations.NullMarked;
