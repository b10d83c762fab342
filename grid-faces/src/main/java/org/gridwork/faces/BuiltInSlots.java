package org.gridwork.faces;

import static org.gridwork.faces.commands.CommandKind.Trait.SHOWS_OTHER_ROWS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.paging.Page;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.SurvivesOutage;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.LoadedPage;

/** The markup of the features that have no package yet. */
record BuiltInSlots(Occurrence occurrence) implements Feature, SurvivesOutage {
    @Override
    public void fillControl(ControlSlots slots) {
        DataControl control = occurrence.control();
        LoadedPage page = slots.page();
        if (occurrence.last().is(Command.SORT)) {
            slots.announce(out -> out.captions().get("sortedBy", page.state().sort()));
        }

        PagerRenderer pager = pager(page.page());
        if (control.isAllowPaging()) {
            pager.addItemsTo(slots);
            if (!control.isBookmarkable()) {
                occurrence.placed().requireForm();
            }
        }
        if (pager.isShown()) {
            slots.takesCommands();
        }
        slots.above(pager::writeTop);
        slots.below(pager::writeBottom);
        if (occurrence.last().has(SHOWS_OTHER_ROWS)) {
            slots.announce(out -> page.items().isEmpty() ? out.captions().get("empty") : pager.range(out));
        }
        UrlState url = occurrence.url();
        if (url.isOn()) {
            slots.tellScript("data-gw-url", () -> url.after("", "", false));
            slots.tellScript("data-gw-parameters", url.parameters()::prefix);
        }
        if (url.usesLinks()) {
            slots.links((command, extended) -> url.after(command.name(), command.argument(), extended));
        }
    }

    private PagerRenderer pager(Page page) {
        return new PagerRenderer(
                occurrence.control(), page, occurrence.control().pageSizes());
    }

    @Override
    public void fillTable(TableSlots slots) {
        DataGrid grid = (DataGrid) occurrence.control();
        if (grid.isAllowSorting()) {
            new GridColumns(occurrence, grid).fill(slots);
        }
        if (grid.isAllowFiltering()) {
            FilterRenderer filters = new FilterRenderer(occurrence);
            slots.toolbar(TableSlots.ToolbarPlace.START, filters::writeSearch);
            slots.headerRow("gw-filters", filters::writeField);
        }

        if (grid.isAllowHidingColumns()) {
            new GridColumns(occurrence, grid).fillToolbar(slots);
        }

        Export.formats(grid)
                .forEach(format -> slots.toolbar(TableSlots.ToolbarPlace.END, out -> Export.writeButton(out, format)));
    }

    @Override
    public Optional<String> retryLink() {
        return occurrence.shown() == null
                        && occurrence.url().isOn()
                        && !occurrence.context().isPostback()
                ? Optional.of(occurrence.url().requested())
                : Optional.empty();
    }

    @Override
    public void writeCommands(Markup out, RowCursor cursor, Shown shown) {

        pager(new Page(
                        List.of(),
                        shown.pageIndex(),
                        shown.pageCount(),
                        shown.query(),
                        shown.bookmarks(),
                        OptionalLong.empty()))
                .writeAnywhere(out, cursor);
    }
}
