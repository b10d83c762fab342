/** The named values that an author gives to a control or a column, and the errors that they can make there. */
@NullMarked
package org.gridwork.core.setting;

import org.jspecify.annotations.NullMarked;
