package org.gridwork.faces;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.column.Column;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Choice;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.paging.Paging;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.seam.ChoosesColumns;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.FiltersRows;
import org.gridwork.faces.seam.PagesRows;

/** The features that have no package yet, as the seam sees them. */
record BuiltInFeatures(Occurrence occurrence) implements Feature, PagesRows, FiltersRows, ChoosesColumns {
    @Override
    public void beforeLoading() {
        occurrence.url().read();
    }

    @Override
    public Paging paging() {
        return occurrence.control().paging();
    }

    @Override
    public void movedTo(int pageIndex) {
        CommandRun run =
                occurrence.dispatcher().unasked(Command.PAGE, Integer.toString(pageIndex + 1), Item.of(ItemType.PAGER));
        run.raise(new PageIndexChangedEvent(run.cause(), pageIndex));
    }

    @Override
    public Optional<UserFilter> userFilter() {
        if (!(occurrence.control() instanceof DataGrid grid && grid.isAllowFiltering())) {
            return Optional.empty();
        }
        FilterTexts applied = new FilterRow(occurrence).applied();
        return Optional.of(new UserFilter(
                "allowFiltering",
                applied.equals(FilterTexts.NONE) ? "" : Choice.join(applied.save()),
                () -> applied.condition(new FilterRow(occurrence).columns())));
    }

    @Override
    public boolean shows(Column column, boolean otherwise) {
        List<String> toggled =
                occurrence.state().attributes().kept(GridColumns.TOGGLED).get();
        return otherwise
                != (!toggled.isEmpty()
                        && toggled.contains(
                                new GridColumns(occurrence, (DataGrid) occurrence.control()).keyOf(column)));
    }
}
