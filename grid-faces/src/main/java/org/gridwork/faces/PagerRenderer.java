package org.gridwork.faces;

import java.util.List;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.PagerEntry;

/** Writes a control's pager. */
final class PagerRenderer {
    private final DataControl control;
    private final Markup out;
    private final List<PagerEntry> entries;

    PagerRenderer(DataControl control, Page page, Markup out) {
        this.control = control;
        this.out = out;
        entries = PagerEntry.of(control.getPagerMode(), page.index(), page.count(), control.getPageButtonCount());
    }

    boolean isShown() {
        return !entries.isEmpty();
    }

    void write() {
        if (!isShown()) {
            return;
        }
        out.at(Item.of(ItemType.PAGER), "");
        out.start("nav")
                .attribute("class", "gw-pager")
                .attribute("aria-label", out.captions().get("pager"));
        for (PagerEntry entry : entries) {
            String element = entry.enabled() ? "button" : "span";
            if (entry.enabled()) {
                out.startCommand(Command.PAGE, entry.argument(), false).attribute("aria-label", label(entry));
            } else {
                out.start("span").attribute("aria-current", entry.kind() == PagerEntry.Kind.NUMBER ? "page" : "");
            }
            out.text(text(entry));
            out.end(element).text(" ");
        }
        out.end("nav");
    }

    private String text(PagerEntry entry) {
        return switch (entry.kind()) {
            case PREVIOUS -> control.getPrevPageText();
            case NEXT -> control.getNextPageText();
            case NUMBER -> entry.argument();
            case ELLIPSIS -> "...";
        };
    }

    private String label(PagerEntry entry) {
        return switch (entry.kind()) {
            case PREVIOUS -> out.captions().get("previousPage");
            case NEXT -> out.captions().get("nextPage");
            case NUMBER, ELLIPSIS -> out.captions().get("page", entry.argument());
        };
    }
}
