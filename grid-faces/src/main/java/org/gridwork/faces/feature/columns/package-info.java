/** What users can do to the columns: show and hide them. */
@NullMarked
package org.gridwork.faces.feature.columns;

import org.jspecify.annotations.NullMarked;
