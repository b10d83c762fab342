package org.gridwork.faces.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.TableSlots;

/** What the features have given to one column for one page. */
final class FilledColumnSlots implements TableSlots.ColumnSlots {
    final List<String> classes = new ArrayList<>();
    final Map<String, String> cellAttributes = new LinkedHashMap<>();
    final Map<String, String> headingAttributes = new LinkedHashMap<>();
    final List<Consumer<Markup>> afterHeading = new ArrayList<>();

    /** Negative if no feature sizes the column. */
    int width = -1;

    @Override
    public void cellClass(String name) {
        classes.add(name);
    }

    @Override
    public void cellAttribute(String name, String value) {
        cellAttributes.put(name, value);
    }

    @Override
    public void headingAttribute(String name, String value) {
        headingAttributes.put(name, value);
    }

    @Override
    public void afterHeading(Consumer<Markup> content) {
        afterHeading.add(content);
    }

    @Override
    public void width(int pixels) {
        width = pixels;
    }
}
