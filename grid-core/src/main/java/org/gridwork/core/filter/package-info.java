/** Row filters: the language of a DataView's RowFilter, as a tree, and its evaluation in memory. */
@NullMarked
package org.gridwork.core.filter;

import org.jspecify.annotations.NullMarked;
