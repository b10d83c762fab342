/** Rows as cards, where a grid has little room. */
@NullMarked
package org.gridwork.faces.feature.cards;

import org.jspecify.annotations.NullMarked;
