/** Commands, the record of what a user was shown, and the state that commands change. */
@NullMarked
package org.gridwork.core.command;

import org.jspecify.annotations.NullMarked;
