/** Totals over all the rows that pass a filter. */
@NullMarked
package org.gridwork.core.aggregate;

import org.jspecify.annotations.NullMarked;
