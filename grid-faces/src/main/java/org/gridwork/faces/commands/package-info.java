/** What a command is: its kind, its meaning, and its events. */
@NullMarked
package org.gridwork.faces.commands;

import org.jspecify.annotations.NullMarked;
