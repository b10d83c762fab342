package org.gridwork.faces.feature.paging;

import jakarta.faces.component.UIComponent;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.item.Item;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.view.ComponentTree;

/**
 * Names a pager for screen readers, who list a page's landmarks by name. The name follows from the component tree, so that it is the
 * same whichever parts of the page are redrawn. No expression of another component is evaluated for it.
 */
final class PagerName {
    private static final Pattern ROW_INDEX = Pattern.compile("\\W(\\d{1,9})$");

    private final PlacedControl control;
    private int number = 1;

    private PagerName(PlacedControl control) {
        this.control = control;
    }

    /** The first control that pages has the plain name. Others have their number, and after it those of the rows that they stand in. */
    static String of(PlacedControl control, Captions captions) {
        PagerName name = new PagerName(control);
        name.countUpTo(control.context().getViewRoot());
        String place = name.number + name.rowsAround();
        return place.equals("1") ? captions.get("pager") : captions.get("pagerOfList", captions.get("pager"), place);
    }

    /** Answers whether the control has been reached. */
    private boolean countUpTo(UIComponent component) {
        if (component.equals(control.component())) {
            return true;
        } else if (component instanceof DataControl other
                && (other.getValueExpression("allowPaging") != null || other.isAllowPaging())) {
            number++;
        }
        if (component.getChildCount() + component.getFacetCount() > 0) {
            for (Iterator<UIComponent> below = component.getFacetsAndChildren(); below.hasNext(); ) {
                if (countUpTo(below.next())) {
                    return true;
                }
            }
        }
        return false;
    }

    private String rowsAround() {
        StringBuilder rows = new StringBuilder();
        for (UIComponent around = control.component().getParent(); around != null; around = around.getParent()) {
            if (around instanceof DataControl outer) {
                Item item = Tags.current(outer);
                rows.insert(0, item != null && item.type().isRow() ? "." + (item.itemIndex() + 1) : "");
            } else if (ComponentTree.isIterator(around)) {
                Matcher index = ROW_INDEX.matcher(around.getContainerClientId(control.context()));
                rows.insert(0, index.find() ? "." + (Integer.parseInt(index.group(1)) + 1) : "");
            }
        }
        return rows.toString();
    }
}
