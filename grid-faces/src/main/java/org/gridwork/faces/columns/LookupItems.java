package org.gridwork.faces.columns;

import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.presentation.Lookup;
import org.gridwork.faces.BoundColumnComponent;
import org.gridwork.faces.inputs.SelectItemTags;

/** The select items in a bound column's tag. */
@Internal
public final class LookupItems {
    private LookupItems() {}

    public static boolean areIn(BoundColumnComponent tag) {
        return tag.getChildCount() > 0
                && tag.getChildren().stream().anyMatch(child -> SelectItemTags.isOne(child) && child.isRendered());
    }

    static List<Lookup.Item> of(FacesContext context, BoundColumnComponent tag) {
        return SelectItemTags.grouped(context, tag).stream()
                .map(entry -> {
                    SelectItem item = entry.item();
                    // An item that is made from a value alone has that value's text as its label.
                    return new Lookup.Item(
                            item.isNoSelectionOption() || "".equals(item.getValue()) ? null : item.getValue(),
                            String.valueOf(item.getValue()).equals(item.getLabel())
                                            && !(item.getValue() instanceof String)
                                    ? null
                                    : item.getLabel(),
                            entry.group(),
                            entry.enabled());
                })
                .toList();
    }
}
