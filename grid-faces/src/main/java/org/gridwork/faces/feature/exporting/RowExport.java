package org.gridwork.faces.feature.exporting;

import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridwork.core.column.Column;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.Query;
import org.gridwork.core.export.ExportFormat;
import org.gridwork.core.export.ExportLimitException;
import org.gridwork.core.export.FileColumn;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.TotalsColumns;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/** Answers a request with a file of a grid's rows. Used outside any row. */
final class RowExport {
    private final PlacedControl control;
    private final UserMessages messages;
    private final UsersPage usersPage;
    private final BoundRows rows;
    private final CurrentPage current;
    private final ShownColumns columns;
    private final List<TotalsColumns> totallers;

    RowExport(
            PlacedControl control,
            UserMessages messages,
            UsersPage usersPage,
            BoundRows rows,
            CurrentPage current,
            ShownColumns columns,
            List<TotalsColumns> totallers) {
        this.control = control;
        this.messages = messages;
        this.usersPage = usersPage;
        this.rows = rows;
        this.current = current;
        this.columns = columns;
        this.totallers = totallers;
    }

    private List<FileColumn.Group> groupsOf(Column column) {
        FacesContext context = control.context();
        return columns.groupsOf(column).stream()
                .map(group -> new FileColumn.Group(
                        group.tag().getClientId(context),
                        group.text(context, TemplateKind.HEADER),
                        group.text(context, TemplateKind.FOOTER)))
                .toList();
    }

    /** Answers whether the file was sent. */
    boolean send(ExportFormat format) {
        DataGrid grid = (DataGrid) control.component();
        LoadedPage view = current.page();
        Shown shown = usersPage.shown();
        if (shown != null && !shown.filter().equals(view.filter())) {
            messages.alert("stale");
            return false;
        }

        List<Column> shownColumns = columns.inOrder(columns.all(rows.contextFor(view, messages.captions()))).stream()
                .filter(column -> !column.field().isEmpty()
                        && columns.attributesOf(column).flag("exportable", true))
                .toList();
        ColumnPresentations presented = rows.presentations();
        List<FileColumn> inFile = shownColumns.stream()
                .map(column -> FileColumn.of(presented.of(column)).within(groupsOf(column)))
                .toList();
        List<@Nullable Object> totals = grid.isExportTotals() && !totallers.isEmpty()
                ? totallers.get(0).totalsInFile(view, shownColumns)
                : List.of();
        Set<String> fields = new HashSet<>(view.page().query().fields());
        shownColumns.stream()
                .filter(column -> !presented.of(column).path().isComputed())
                .forEach(column -> fields.add(column.field()));
        Query query = view.page().query().reading(fields);
        return rows.ask(
                source -> {
                    try {
                        new Download(
                                        control.context(),
                                        format,
                                        control.settings().text("exportFileName", grid.getCaption()))
                                .send(out -> format.write(source, query, inFile, totals, out));
                        return true;
                    } catch (ExportLimitException tooMuch) {
                        messages.alertText(tooMuch.message(messages.captions()));
                        return false;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                false);
    }
}
