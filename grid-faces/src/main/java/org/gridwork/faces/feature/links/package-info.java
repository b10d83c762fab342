/** Keeping a control's state in a URL that users can bookmark. */
@NullMarked
package org.gridwork.faces.feature.links;

import org.jspecify.annotations.NullMarked;
