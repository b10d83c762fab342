package org.gridwork.faces.feature.paging;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.PagerEntry;
import org.gridwork.core.paging.PagerPosition;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.style.Style;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.Cell;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.seam.ControlSlots;

/** Writes a control's pager. */
final class PagerRenderer {
    private final PlacedControl placed;
    private final DataControl control;
    private final Page page;
    private final List<Integer> sizes;
    private final int size;
    private final boolean detailed;
    private final List<PagerEntry> entries;
    private final Item top = Item.of(ItemType.PAGER);
    private final Item bottom = Item.of(ItemType.PAGER);

    private BiConsumer<Markup, Boolean> jump = (out, isTop) -> {};

    PagerRenderer(PlacedControl placed, Page page, Supplier<List<Integer>> offeredSizes) {
        this.page = page;
        this.placed = placed;
        control = placed.component();
        boolean visible = !(Tags.settings(control).get(Styles.settingName(ItemType.PAGER)) instanceof Settings tag)
                || tag.flag("visible", true);
        detailed = control.isPagerDetails();
        size = control.getPageSize();
        sizes = visible && control.isAllowPaging() && !page.rows().isEmpty() ? offeredSizes.get() : List.of();
        List<PagerEntry> pages = !visible
                ? List.of()
                : PagerEntry.of(control.getPagerMode(), page.index(), page.count(), control.getPageButtonCount());
        entries = detailed
                ? PagerEntry.withEnds(
                        pages, page.index(), page.count(), page.total().isPresent())
                : pages;
    }

    /** For one page too, if the user needs it to choose a smaller size again. */
    boolean isShown() {
        return !entries.isEmpty()
                || sizes.stream().anyMatch(each -> each < page.rows().size());
    }

    boolean hasPages() {
        return !entries.isEmpty();
    }

    /** What follows the entries. It is told whether it is in the top pager. */
    void addJump(BiConsumer<Markup, Boolean> field) {
        jump = field;
    }

    /** Such as "21–30 of 830". */
    String range(Markup out) {
        if (page.rows().isEmpty()) {
            return "";
        }
        long first = (long) page.index() * size + 1;
        long last = first + page.rows().size() - 1;
        return page.total().isPresent()
                ? out.captions()
                        .get(
                                "range",
                                out.number(first),
                                out.number(last),
                                out.number(Math.max(last, page.total().getAsLong())))
                : out.captions().get("openRange", out.number(first), out.number(last));
    }

    /** The two pagers raise item events whether they are shown or not. */
    void addItemsTo(ControlSlots slots) {
        slots.itemsAround(top, bottom);
    }

    void writeTop(Markup out, RowCursor cursor) {
        write(out, cursor, true, PagerPosition::isTop);
    }

    void writeAnywhere(Markup out, RowCursor cursor) {
        write(out, cursor, false, position -> true);
    }

    void writeBottom(Markup out, RowCursor cursor) {
        write(out, cursor, false, PagerPosition::isBottom);
    }

    private void write(Markup out, RowCursor cursor, boolean isTop, Predicate<PagerPosition> wanted) {
        Item item = isTop ? top : bottom;
        cursor.moveTo(null);
        if (wanted.test(control.getPagerPosition()) && isShown()) {
            String name = PagerName.of(placed, out.captions());
            boolean isSecond = isTop && control.getPagerPosition().isBottom();
            Style style = new Styles(Tags.settings(control)).of(item);
            Cell cell = out.events().changed(item, 0);
            cursor.moveTo(item);
            out.commands().source("");
            out.start("nav");
            out.look("gw-pager", style, out.events().changed(item), cell)
                    .attribute("aria-label", isSecond ? out.captions().get("pagerAbove", name) : name);
            out.content((ignored, same) -> writeEntries(out, isTop), cell);
            out.end("nav");
            cursor.moveTo(null);
        }
    }

    private void writeEntries(Markup out, boolean isTop) {
        for (PagerEntry entry : entries) {
            entry(
                    out,
                    entry.enabled(),
                    Command.PAGE,
                    entry.argument(),
                    text(entry),
                    label(out, entry),
                    entry.kind() == PagerEntry.Kind.NUMBER ? "page" : "");
        }
        if (detailed && !page.rows().isEmpty()) {
            out.start("div").attribute("class", "gw-range").text(range(out));
            out.end("div");
        }
        jump.accept(out, isTop);
        if (!sizes.isEmpty()) {
            out.start("div").attribute("class", "gw-sizes").text(out.captions().get("pageSizes") + " ");
            sizes.forEach(each -> entry(
                    out,
                    each != size,
                    Command.PAGE_SIZE,
                    each.toString(),
                    each.toString(),
                    out.captions().get("pageSize", each),
                    "true"));
            out.end("div");
        }
    }

    /** {@code current} is what an entry that cannot be pressed says of itself; empty if it is merely of no use here. */
    private void entry(
            Markup out, boolean enabled, String command, String argument, String text, String label, String current) {
        String element = enabled ? out.commands().startNavigation(command, argument) : "span";
        if (enabled) {
            out.attribute("aria-label", label);
        } else {
            out.start("span")
                    .attribute("aria-current", current)
                    .attribute("aria-hidden", current.isEmpty() ? "true" : "");
        }
        out.text(text);
        out.end(element).text(" ");
    }

    private String text(PagerEntry entry) {
        return switch (entry.kind()) {
            case FIRST -> "\u00ab";
            case LAST -> "\u00bb";
            case PREVIOUS -> control.getPrevPageText();
            case NEXT -> control.getNextPageText();
            case NUMBER -> entry.argument();
            case ELLIPSIS -> "...";
        };
    }

    private String label(Markup out, PagerEntry entry) {
        return switch (entry.kind()) {
            case FIRST -> out.captions().get("firstPage");
            case LAST -> out.captions().get("lastPage");
            case PREVIOUS -> out.captions().get("previousPage");
            case NEXT -> out.captions().get("nextPage");
            case NUMBER, ELLIPSIS -> out.captions().get("page", entry.argument());
        };
    }
}
