package org.gridwork.faces;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridwork.core.column.Column;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.Query;
import org.gridwork.core.export.ExportFormat;
import org.gridwork.core.export.ExportLimitException;
import org.gridwork.core.export.FileColumn;
import org.gridwork.core.export.FileName;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.TotalsColumns;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.view.ViewEvents;
import org.jspecify.annotations.Nullable;

/** Answers a request with a file of a grid's rows. Used outside any row. */
record Export(Occurrence occurrence, DataGrid grid) {
    static List<ExportFormat> formats(DataGrid grid) {
        List<ExportFormat> formats =
                grid.settings().blaming("exportFormats", () -> ExportFormat.parse(grid.getExportFormats()));
        if (!formats.isEmpty()) {
            grid.occurrence().rows().requireAll("exportFormats");
        }
        return formats;
    }

    static Optional<ExportFormat> offered(DataGrid grid, String name) {
        return formats(grid).stream()
                .filter(format -> format.extension().equalsIgnoreCase(name))
                .findFirst();
    }

    /** A bookmarkable grid exports by a link too, and that must be answered before the page starts. */
    static void watchUrl(FacesContext context) {
        Map<String, String> url = context.getExternalContext().getRequestParameterMap();
        if (context.isPostback() || url.keySet().stream().noneMatch(name -> name.endsWith(".export"))) {
            return;
        }
        ViewEvents.beforeRendering(
                context,
                () -> context.getViewRoot()
                        .visitTree(
                                VisitContext.createVisitContext(context, null, EnumSet.of(VisitHint.SKIP_UNRENDERED)),
                                (visit, component) -> {
                                    if (!context.getResponseComplete()
                                            && component instanceof DataGrid grid
                                            && grid.isBookmarkable()) {
                                        Occurrence occurrence = grid.occurrence(context);
                                        offered(
                                                        grid,
                                                        url.getOrDefault(
                                                                occurrence
                                                                        .url()
                                                                        .parameters()
                                                                        .exportName(),
                                                                ""))
                                                .ifPresent(new Export(occurrence, grid)::send);
                                    }
                                    return context.getResponseComplete() ? VisitResult.COMPLETE : VisitResult.ACCEPT;
                                }));
    }

    /** The file is made on disk first, so that a failure gives a message and never half a file, and a slow client holds no connection. */
    boolean send(ExportFormat format) {
        LoadedPage view = occurrence.view();
        Shown shown = occurrence.shown();
        if (shown != null && !shown.filter().equals(view.filter())) {
            occurrence.alert("stale");
            return false;
        }
        GridColumns user = new GridColumns(occurrence, grid);
        List<Column> shownColumns =
                occurrence.columns().all(occurrence.rows().contextFor(view, occurrence.captions())).stream()
                        .filter(column -> user.occurrence().columns().isShown(column)
                                && !column.field().isEmpty())
                        .toList();
        ColumnPresentations presented = occurrence.rows().presentations();
        List<FileColumn> columns =
                shownColumns.stream().map(presented::of).map(FileColumn::of).toList();
        List<@Nullable Object> totals = grid.isExportTotals()
                ? occurrence.features().as(TotalsColumns.class).get(0).totalsInFile(view, shownColumns)
                : List.of();
        Set<String> fields = new HashSet<>(view.page().query().fields());
        shownColumns.stream()
                .filter(column -> !presented.of(column).path().isComputed())
                .forEach(column -> fields.add(column.field()));
        Query query = view.page().query().reading(fields);
        return occurrence
                .rows()
                .ask(
                        source -> {
                            try {
                                return send(format, out -> format.write(source, query, columns, totals, out));
                            } catch (ExportLimitException tooMuch) {
                                occurrence.alertText(tooMuch.message(occurrence.captions()));
                                return false;
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        },
                        false);
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private boolean send(ExportFormat format, Content content) throws IOException {
        Path file = Files.createTempFile("gridwork", "." + format.extension());
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            }
            ExternalContext response = occurrence.context().getExternalContext();
            response.setResponseContentType(format.contentType());
            response.setResponseHeader("Content-Length", Long.toString(Files.size(file)));
            response.setResponseHeader("Content-Disposition", disposition(format));
            occurrence.context().responseComplete();
            Files.copy(file, response.getResponseOutputStream());
            return true;
        } finally {
            Files.delete(file);
        }
    }

    private String disposition(ExportFormat format) {
        String name = FileName.of(grid.settings().text("exportFileName", grid.getCaption()), format);
        return "attachment; filename=\"" + name.replaceAll("[^ -~]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }

    static void writeButton(Markup out, ExportFormat format) {
        String element = out.commands().startNavigation(Command.EXPORT, format.extension());
        out.attribute("class", "gw-push")
                .text(out.captions().get(format == ExportFormat.CSV ? "exportCsv" : "exportXlsx"));
        out.end(element);
    }
}
