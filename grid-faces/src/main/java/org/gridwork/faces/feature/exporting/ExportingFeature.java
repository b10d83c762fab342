package org.gridwork.faces.feature.exporting;

import static org.gridwork.faces.commands.CommandKind.Trait.DOWNLOADS;

import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.command.Command;
import org.gridwork.core.export.ExportFormat;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.Tags;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.KeepsUrl;
import org.gridwork.faces.seam.KeptInUrl;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.seam.TotalsColumns;
import org.gridwork.faces.view.ViewEvents;

/** Gives a grid with {@code exportFormats} a button for each, and Export its meaning. */
@Internal
public final class ExportingFeature implements Feature, KeptInUrl {
    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(ExportingFeature::new)
            .withCommands(CommandKind.named(Command.EXPORT, DOWNLOADS))
            .hearingOfControls(ExportingFeature::watchUrl);

    private final PlacedControl control;
    private final BoundRows rows;
    private final RowExport export;
    private final List<KeepsUrl> urlKeepers;

    private ExportingFeature(ControlServices services) {
        control = services.control();
        rows = services.rows();
        export = new RowExport(
                control,
                services.messages(),
                services.usersPage(),
                rows,
                services.current(),
                services.columns(),
                services.features().as(TotalsColumns.class));
        urlKeepers = services.features().as(KeepsUrl.class);
    }

    private List<ExportFormat> formats() {
        if (!(control.component() instanceof DataGrid grid)) {
            return List.of();
        }
        List<ExportFormat> formats =
                control.settings().blaming("exportFormats", () -> ExportFormat.parse(grid.getExportFormats()));
        if (!formats.isEmpty()) {
            rows.requireAll("exportFormats");
        }
        return formats;
    }

    private Optional<ExportFormat> offered(String extension) {
        return formats().stream()
                .filter(format -> format.extension().equalsIgnoreCase(extension))
                .findFirst();
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        return run.command().is(Command.EXPORT)
                ? offered(run.command().argument()).map(format -> CommandMeaning.of(() -> export.send(format)))
                : Optional.empty();
    }

    @Override
    public void fillTable(TableSlots slots) {
        for (ExportFormat format : formats()) {
            slots.toolbar(TableSlots.ToolbarPlace.END, out -> writeButton(out, format));
        }
    }

    private static void writeButton(Markup out, ExportFormat format) {
        String element = out.commands().startNavigation(Command.EXPORT, format.extension());
        out.attribute("class", "gw-push")
                .text(out.captions().get(format == ExportFormat.CSV ? "exportCsv" : "exportXlsx"));
        out.end(element);
    }

    @Override
    public Map<String, String> parametersIn(Link link, UrlParameters names) {
        return link.command().is(Command.EXPORT)
                ? Map.of(names.exportName(), link.command().argument())
                : Map.of();
    }

    /** A bookmarkable grid exports by a link too, and that must be answered before the page starts. */
    private static void watchUrl(FacesContext context, DataControl built) {
        if (built instanceof DataGrid
                && !context.isPostback()
                && context.getExternalContext().getRequestParameterMap().keySet().stream()
                        .anyMatch(UrlParameters::isExport)) {
            ViewEvents.beforeRendering(context, () -> answerLinks(context));
        }
    }

    private static void answerLinks(FacesContext context) {
        VisitContext rendered = VisitContext.createVisitContext(context, null, EnumSet.of(VisitHint.SKIP_UNRENDERED));
        context.getViewRoot().visitTree(rendered, (visit, component) -> {
            if (!context.getResponseComplete() && component instanceof DataGrid grid) {
                Tags.inRequest(context, grid).part(ExportingFeature.class).ifPresent(ExportingFeature::answerLink);
            }
            return context.getResponseComplete() ? VisitResult.COMPLETE : VisitResult.ACCEPT;
        });
    }

    private void answerLink() {
        KeepsUrl.among(urlKeepers)
                .flatMap(KeepsUrl::urlNames)
                .map(names -> control.parameter(names.exportName()))
                .flatMap(this::offered)
                .ifPresent(export::send);
    }
}
