/** The five column kinds, the class that a new kind extends, and generated columns. */
@NullMarked
package org.gridwork.core.column;

import org.jspecify.annotations.NullMarked;
