/** What a partial request processes, and what its response redraws. */
@NullMarked
package org.gridwork.faces.ajax;

import org.jspecify.annotations.NullMarked;
