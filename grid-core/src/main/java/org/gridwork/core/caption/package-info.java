/** The words that users see where an author gives none. */
@NullMarked
package org.gridwork.core.caption;

import org.jspecify.annotations.NullMarked;
