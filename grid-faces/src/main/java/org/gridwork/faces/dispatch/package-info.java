/** From the value of a pressed button to the listeners and the effect of its command. */
@NullMarked
package org.gridwork.faces.dispatch;

import org.jspecify.annotations.NullMarked;
