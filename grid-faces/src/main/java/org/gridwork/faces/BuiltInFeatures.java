package org.gridwork.faces;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.column.Column;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Choice;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.seam.AddsRowTemplate;
import org.gridwork.faces.seam.ChoosesColumns;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.FiltersRows;
import org.gridwork.faces.seam.PagesRows;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.LoadedPage;

/** The features that have no package yet, as the seam sees them. */
record BuiltInFeatures(Occurrence occurrence)
        implements Feature, PagesRows, FiltersRows, ChoosesColumns, AddsRowTemplate {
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

    @Override
    public LoadedPage adjust(LoadedPage loaded) {
        if (!(occurrence.control() instanceof MarkingControl control)) {
            return loaded;
        }
        if (!loaded.keyed()
                && (control.getValueExpression(BoundState.KEY) != null
                        || control.settings().get(BoundState.KEY) != null)) {
            throw control.settings()
                    .mistake(
                            BoundState.KEY,
                            "the rows have no key. Valid choices: set dataKeyField, or use selectedIndex");
        }
        LoadedPage page = loaded;
        if (occurrence.rows().isDown() || !(control instanceof DataGrid grid)) {
            return page;
        }
        new Details(occurrence).closeIfMoved(page);
        return grid.getSelectionMode() == SelectionMode.MULTIPLE ? new Selecting(occurrence).mark(page) : page;
    }

    @Override
    public void decode() {
        if (occurrence.control() instanceof DataGrid grid) {
            new Selecting(occurrence).decode(grid.getSelectionMode());
        }
    }

    @Override
    public Optional<RowTemplate> rowTemplate() {
        Details details = new Details(occurrence);
        return details.isAnyOpen()
                ? Optional.of(
                        new RowTemplate(ChildTags.template(occurrence.control(), TemplateKind.DETAIL), details.open()))
                : Optional.empty();
    }
}
