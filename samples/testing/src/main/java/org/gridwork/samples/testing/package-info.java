/** What the tests of several modules share. */
@NullMarked
package org.gridwork.samples.testing;

import org.jspecify.annotations.NullMarked;
