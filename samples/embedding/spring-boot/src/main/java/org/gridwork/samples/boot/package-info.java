/** The application on Spring Boot. */
@NullMarked
package org.gridwork.samples.boot;

import org.jspecify.annotations.NullMarked;
