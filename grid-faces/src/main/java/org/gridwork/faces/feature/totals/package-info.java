/** Totals in a grid's footer. */
@NullMarked
package org.gridwork.faces.feature.totals;

import org.jspecify.annotations.NullMarked;
