/** Where columns stand: under which headings, and in the order and widths that a user has chosen. */
@NullMarked
package org.gridwork.core.layout;

import org.jspecify.annotations.NullMarked;
