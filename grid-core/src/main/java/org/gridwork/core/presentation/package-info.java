/** How a column's values become text, and text becomes values again. */
@NullMarked
package org.gridwork.core.presentation;

import org.jspecify.annotations.NullMarked;
