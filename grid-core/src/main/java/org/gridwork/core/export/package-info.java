/** Rows as CSV and Excel files. Only Excel needs a library: fastexcel. */
@NullMarked
package org.gridwork.core.export;

import org.jspecify.annotations.NullMarked;
