/** Cutting rows into pages, and the entries of a pager. */
@NullMarked
package org.gridwork.core.paging;

import org.jspecify.annotations.NullMarked;
