/** A grid's columns as one user has them, and what each shows of its rows. */
@NullMarked
package org.gridwork.faces.columns;

import org.jspecify.annotations.NullMarked;
