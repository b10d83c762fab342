/** Text as people search for it. */
@NullMarked
package org.gridwork.core.text;

import org.jspecify.annotations.NullMarked;
