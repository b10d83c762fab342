/** The showcase's server, data and beans. */
@NullMarked
package org.gridwork.samples.showcase;

import org.jspecify.annotations.NullMarked;
