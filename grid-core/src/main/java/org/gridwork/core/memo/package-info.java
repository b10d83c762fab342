/** Remembered results of pure functions. */
@NullMarked
package org.gridwork.core.memo;

import org.jspecify.annotations.NullMarked;
