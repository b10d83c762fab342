/** A program with no UI library. */
@NullMarked
package org.gridwork.samples.console;

import org.jspecify.annotations.NullMarked;
