/** The filters that users type above a column, and the search across columns. */
@NullMarked
package org.gridwork.core.columnfilter;

import org.jspecify.annotations.NullMarked;
