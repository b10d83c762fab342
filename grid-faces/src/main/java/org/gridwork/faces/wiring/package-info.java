/** Puts a control together for a request. It alone knows every package, and nothing knows it. */
@NullMarked
package org.gridwork.faces.wiring;

import org.jspecify.annotations.NullMarked;
