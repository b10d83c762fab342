/** Where features meet a control and each other. {@link org.gridwork.faces.seam.Feature} is what each implements; the other interfaces are roles that one may take on. */
@NullMarked
package org.gridwork.faces.seam;

import org.jspecify.annotations.NullMarked;
