/** Editing a row, and adding one: the editors, their validation, and writing all or nothing. */
@NullMarked
package org.gridwork.faces.feature.editing;

import org.jspecify.annotations.NullMarked;
