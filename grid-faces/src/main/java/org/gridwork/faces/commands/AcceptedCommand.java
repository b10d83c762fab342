package org.gridwork.faces.commands;

import jakarta.faces.component.UIComponent;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Offer;
import org.gridwork.core.item.Item;

/**
 * A command that was checked against what the user was shown.
 *
 * @param origin the button that was pressed, or the column or control that wrote it
 * @param extended whether it was a click with Shift
 */
@Internal
public record AcceptedCommand(Offer offer, Item item, UIComponent origin, boolean extended) {}
