/** Sort expressions, and the order that they give to rows in memory. */
@NullMarked
package org.gridwork.core.sort;

import org.jspecify.annotations.NullMarked;
