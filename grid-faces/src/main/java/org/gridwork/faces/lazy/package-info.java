/** PrimeFaces' {@code LazyDataModel} as a row source. All by reflection, since PrimeFaces is optional. */
@NullMarked
package org.gridwork.faces.lazy;

import org.jspecify.annotations.NullMarked;
