/** Taking a control's templates through the phases of Faces, row by row. */
@NullMarked
package org.gridwork.faces.lifecycle;

import org.jspecify.annotations.NullMarked;
