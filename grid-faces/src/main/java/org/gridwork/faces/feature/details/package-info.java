/** Detail rows, which users open below a row. */
@NullMarked
package org.gridwork.faces.feature.details;

import org.jspecify.annotations.NullMarked;
