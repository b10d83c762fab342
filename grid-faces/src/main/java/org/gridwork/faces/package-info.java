/** The Faces components, their events, and their rendering. Pages declare {@code xmlns:g="gridwork"}. */
@NullMarked
package org.gridwork.faces;

import org.jspecify.annotations.NullMarked;
