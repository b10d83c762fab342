/** Reading what standard inputs hold and offer, where Faces has no public way. */
@NullMarked
package org.gridwork.faces.inputs;

import org.jspecify.annotations.NullMarked;
