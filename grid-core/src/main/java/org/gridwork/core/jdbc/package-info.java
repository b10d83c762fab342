/** Rows from a table or a query, through JDBC. */
@NullMarked
package org.gridwork.core.jdbc;

import org.jspecify.annotations.NullMarked;
