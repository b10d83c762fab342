/** Measurements, outside the test suite. */
@NullMarked
package org.gridwork.samples.benchmarks;

import org.jspecify.annotations.NullMarked;
