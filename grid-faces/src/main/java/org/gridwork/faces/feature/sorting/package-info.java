/** Sorting by a click on a column's heading, or on a Sort button. */
@NullMarked
package org.gridwork.faces.feature.sorting;

import org.jspecify.annotations.NullMarked;
