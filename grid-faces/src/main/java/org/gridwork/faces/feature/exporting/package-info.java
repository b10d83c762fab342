/** A grid's rows as a CSV or Excel file. */
@NullMarked
package org.gridwork.faces.feature.exporting;

import org.jspecify.annotations.NullMarked;
