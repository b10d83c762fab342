/** Data keys: what identifies a row from one request to the next. */
@NullMarked
package org.gridwork.core.key;

import org.jspecify.annotations.NullMarked;
