/** The application on WildFly. */
@NullMarked
package org.gridwork.samples.wildfly;

import org.jspecify.annotations.NullMarked;
