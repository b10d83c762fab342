/** The model behind Gridwork's controls, with no user interface. Each concept has a package below this one. */
@NullMarked
package org.gridwork.core;

import org.jspecify.annotations.NullMarked;
