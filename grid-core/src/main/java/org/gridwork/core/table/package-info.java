/** An in-memory table with typed columns, constraints and row states, and views of it. */
@NullMarked
package org.gridwork.core.table;

import org.jspecify.annotations.NullMarked;
