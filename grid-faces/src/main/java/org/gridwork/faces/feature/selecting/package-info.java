/** Selecting one row, or several by their tick boxes. */
@NullMarked
package org.gridwork.faces.feature.selecting;

import org.jspecify.annotations.NullMarked;
