/** From a control's value to the page that it shows, and back from what was shown to the rows. */
@NullMarked
package org.gridwork.faces.loading;

import org.jspecify.annotations.NullMarked;
