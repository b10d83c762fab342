/** Items, which are the rows of a control with their types and keys, and the templates that give them content. */
@NullMarked
package org.gridwork.core.item;

import org.jspecify.annotations.NullMarked;
