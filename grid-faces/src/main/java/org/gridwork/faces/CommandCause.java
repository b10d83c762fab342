package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Command;

/**
 * What the events of one command have in common.
 *
 * @param origin the button that was pressed, or the column or control that wrote it
 * @hidden
 */
@Internal
public record CommandCause(DataControl control, GridItem item, Command command, UIComponent origin) {}
