/** Keeping what users have typed into a control's templates, and telling it from what a form merely sends back. */
@NullMarked
package org.gridwork.faces.typing;

import org.jspecify.annotations.NullMarked;
