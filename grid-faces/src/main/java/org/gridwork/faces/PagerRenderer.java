package org.gridwork.faces;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.PagerEntry;
import org.gridwork.core.paging.PagerPosition;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.style.Style;
import org.gridwork.core.style.Styles;

/** Writes a control's pager. */
final class PagerRenderer {
    private final DataControl control;
    private final Markup out;
    private final RowCursor cursor;
    private final List<PagerEntry> entries;
    private final Item top = Item.of(ItemType.PAGER);
    private final Item bottom = Item.of(ItemType.PAGER);

    PagerRenderer(DataControl control, Page page, Markup out, RowCursor cursor) {
        this.cursor = cursor;
        this.control = control;
        this.out = out;
        boolean visible = !(control.settings().get(Styles.settingName(ItemType.PAGER)) instanceof Settings tag)
                || tag.flag("visible", true);
        entries = !visible
                ? List.of()
                : PagerEntry.of(control.getPagerMode(), page.index(), page.count(), control.getPageButtonCount());
    }

    boolean isShown() {
        return !entries.isEmpty();
    }

    /** A page's items between the two pagers, which raise events whether they are shown or not. */
    List<Item> around(List<Item> items) {
        return items.isEmpty()
                ? items
                : Stream.of(List.of(top), items, List.of(bottom))
                        .flatMap(List::stream)
                        .toList();
    }

    void writeTop() {
        write(top, PagerPosition::isTop);
    }

    void writeAnywhere() {
        write(bottom, position -> true);
    }

    void writeBottom() {
        write(bottom, PagerPosition::isBottom);
    }

    private void write(Item item, Predicate<PagerPosition> wanted) {
        cursor.moveTo(null);
        if (wanted.test(control.getPagerPosition()) && isShown()) {
            Style style = new Styles(control.settings()).of(item);
            Cell cell = out.events().changed(item, 0);
            cursor.moveTo(item);
            out.source("");
            out.start("nav")
                    .look("gw-pager", style, out.events().changed(item), cell)
                    .attribute("aria-label", out.captions().get("pager"));
            out.content((ignored, same) -> writeEntries(), cell);
            out.end("nav");
            cursor.moveTo(null);
        }
    }

    private void writeEntries() {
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
