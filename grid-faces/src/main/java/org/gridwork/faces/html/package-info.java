/** Writing markup, with no knowledge of controls. */
@NullMarked
package org.gridwork.faces.html;

import org.jspecify.annotations.NullMarked;
