/** Writing a control's content and buttons, and recording each command that is offered. */
@NullMarked
package org.gridwork.faces.markup;

import org.jspecify.annotations.NullMarked;
