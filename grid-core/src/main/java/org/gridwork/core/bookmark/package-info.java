/** A control's order, page and filters in a URL. */
@NullMarked
package org.gridwork.core.bookmark;

import org.jspecify.annotations.NullMarked;
