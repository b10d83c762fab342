/** Faces' converters, as the core takes them. */
@NullMarked
package org.gridwork.faces.converters;

import org.jspecify.annotations.NullMarked;
