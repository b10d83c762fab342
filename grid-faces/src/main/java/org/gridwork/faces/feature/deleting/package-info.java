/** Deleting a row. */
@NullMarked
package org.gridwork.faces.feature.deleting;

import org.jspecify.annotations.NullMarked;
