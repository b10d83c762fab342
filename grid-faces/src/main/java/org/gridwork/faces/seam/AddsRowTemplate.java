package org.gridwork.faces.seam;

import jakarta.faces.component.UIComponent;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;

/** The role of showing a template of its own with some of a grid's rows. Its components then go through the phases with those rows. */
@Internal
public interface AddsRowTemplate {
    /** The components, and the rows that show them. */
    record RowTemplate(List<UIComponent> components, Predicate<Item> isShownWith) {}

    /** Empty if no row shows it. */
    Optional<RowTemplate> rowTemplate();
}
