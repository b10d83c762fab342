/** Entities as rows, through the Criteria API. Only this package needs Jakarta Persistence. */
@NullMarked
package org.gridwork.core.jpa;

import org.jspecify.annotations.NullMarked;
