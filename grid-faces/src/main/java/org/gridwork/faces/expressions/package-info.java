/** What an expression points at, and by which way. */
@NullMarked
package org.gridwork.faces.expressions;

import org.jspecify.annotations.NullMarked;
