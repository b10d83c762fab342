/** What a feature is made from. Each package below this one is a feature, and none names another. */
@NullMarked
package org.gridwork.faces.feature;

import org.jspecify.annotations.NullMarked;
