/** What the JDBC and JPA sources share: turning a query into conditions and an order that a database runs. */
@NullMarked
package org.gridwork.core.store;

import org.jspecify.annotations.NullMarked;
