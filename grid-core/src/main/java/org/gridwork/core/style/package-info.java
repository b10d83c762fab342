/** The look that an author gives to items and cells. */
@NullMarked
package org.gridwork.core.style;

import org.jspecify.annotations.NullMarked;
