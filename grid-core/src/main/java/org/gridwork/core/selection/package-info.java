/** Sets of rows that a user has picked or opened, by key. */
@NullMarked
package org.gridwork.core.selection;

import org.jspecify.annotations.NullMarked;
