/** Why a change to a row was not made, in words for the user. */
@NullMarked
package org.gridwork.faces.refusals;

import org.jspecify.annotations.NullMarked;
