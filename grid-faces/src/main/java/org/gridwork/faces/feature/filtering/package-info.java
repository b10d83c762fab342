/** A grid's column filters and its search box. */
@NullMarked
package org.gridwork.faces.feature.filtering;

import org.jspecify.annotations.NullMarked;
