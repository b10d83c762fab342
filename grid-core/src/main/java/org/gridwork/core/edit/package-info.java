/** Editing a row: which fields can be typed into, what the user started from, and how a change is written. */
@NullMarked
package org.gridwork.core.edit;

import org.jspecify.annotations.NullMarked;
