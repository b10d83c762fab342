/** Jazzer targets. */
@NullMarked
package org.gridwork.samples.fuzzing;

import org.jspecify.annotations.NullMarked;
