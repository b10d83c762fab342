/** Pages, their sizes, and the pager. */
@NullMarked
package org.gridwork.faces.feature.paging;

import org.jspecify.annotations.NullMarked;
