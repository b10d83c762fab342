/** The markup of a grid, a list and a repeater, with slots that features fill. */
@NullMarked
package org.gridwork.faces.layout;

import org.jspecify.annotations.NullMarked;
