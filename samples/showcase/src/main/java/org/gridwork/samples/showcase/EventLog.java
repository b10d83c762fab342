package org.gridwork.samples.showcase;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.List;
import org.gridwork.faces.ItemCommandEvent;
import org.gridwork.faces.PageIndexChangedEvent;
import org.gridwork.faces.SortCommandEvent;

/** The latest events of a page, newest first. */
@Named("log")
@ViewScoped
public class EventLog implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int KEPT = 8;

    private final ArrayDeque<String> lines = new ArrayDeque<>();

    public void onCommand(ItemCommandEvent event) {
        add("ItemCommand: " + event.getCommandName() + "(" + event.getCommandArgument() + ")"
                + (event.getRow() instanceof Product product
                        ? " on " + product.name() + ", key " + event.getKey()
                        : ""));
    }

    public void onSort(SortCommandEvent event) {
        add("SortCommand: " + event.getSortExpression());
    }

    public void onPage(PageIndexChangedEvent event) {
        add("PageIndexChanged: " + event.getNewPageIndex());
    }

    private void add(String line) {
        lines.addFirst(line);
        if (lines.size() > KEPT) {
            lines.removeLast();
        }
    }

    public List<String> getLines() {
        return List.copyOf(lines);
    }
}
