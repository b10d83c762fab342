package org.gridwork.faces.feature.filtering;

import static org.gridwork.faces.commands.CommandKind.Trait.SHOWS_OTHER_ROWS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.columnfilter.Ticks;
import org.gridwork.core.command.Choice;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.html.Scripts;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.FiltersRows;
import org.gridwork.faces.seam.FollowsColumns;
import org.gridwork.faces.seam.KeepsUrl;
import org.gridwork.faces.seam.KeptInUrl;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.seam.WatchesCommands;

/** Gives a grid with {@code allowFiltering} a filter above each column and a search box, and narrows its query by them. */
@Internal
public final class FilteringFeature implements Feature, FiltersRows, FollowsColumns, WatchesCommands, KeptInUrl {
    private static final String SCRIPT = "filtering";

    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(FilteringFeature::new)
            .withCommands(
                    CommandKind.named(Command.FILTER, SHOWS_OTHER_ROWS)
                            .withScript(SCRIPT)
                            .withAjaxEvents("filter"),
                    CommandKind.named(Command.CLEAR_FILTERS, SHOWS_OTHER_ROWS)
                            .withScript(SCRIPT)
                            .withAjaxEvents("filter"));

    private final PlacedControl control;
    private final UserFilters filters;
    private final List<KeepsUrl> urlKeepers;

    private FilteringFeature(ControlServices services) {
        control = services.control();
        filters = new UserFilters(
                control,
                services.scope(),
                services.rows(),
                services.columns(),
                services.last(),
                services.kept("filters"));
        urlKeepers = services.features().as(KeepsUrl.class);
    }

    @Override
    public Optional<UserFilter> userFilter() {
        if (!filters.areOffered()) {
            return Optional.empty();
        }
        FilterTexts applied = filters.applied();
        String text = applied.equals(FilterTexts.NONE) ? "" : Choice.join(applied.save());
        return Optional.of(new UserFilter("allowFiltering", text, () -> applied.condition(filters.columns())));
    }

    @Override
    public Optional<Shown.Taken> onEnter(Shown shown, boolean inHeldRow) {
        return inHeldRow ? Optional.empty() : shown.outsideRows(Command.FILTER).filter(offer -> filters.isChanged());
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        boolean applies = run.command().is(Command.FILTER);
        if (!((applies || run.command().is(Command.CLEAR_FILTERS)) && filters.areOffered())) {
            return Optional.empty();
        }
        return Optional.of(run.regrouping(() -> {
            filters.apply(applies ? filters.asked() : FilterTexts.NONE);
            return true;
        }));
    }

    /** A hidden column's filter goes with it, since nobody could see why rows are missing. */
    @Override
    public void columnsChanged() {
        List<ColumnFilter> columns = filters.columns();
        FilterTexts applied = filters.applied();
        filters.apply(FilterTexts.read(columns, applied::of).ticking(columns, applied::ticksOf));
    }

    @Override
    public void fillControl(ControlSlots slots) {
        if (filters.areOffered()) {
            List.of(SCRIPT, Scripts.PICKER, Scripts.TYPING).forEach(slots::script);
            slots.stylesheet("filters");
            if (filters.hasLists()) {
                slots.script("filter-lists");
            }
            if (control.component() instanceof DataGrid grid && grid.isLiveFiltering()) {
                goLive(slots);
            }
        }
    }

    /** A whole page that loads would take away the keys that are typed meanwhile. */
    private void goLive(ControlSlots slots) {
        if (control.isInForm() && control.component().isPartialUpdates()) {
            slots.script("filter-live");
            slots.tellScript("data-gw-paused", () -> control.idOf("paused"));
        } else {
            filters.advise(
                    "liveFiltering needs partial updates, so filters wait for Enter. Put the grid into an h:form, and leave partialUpdates on");
        }
    }

    @Override
    public void fillTable(TableSlots slots) {
        if (filters.areOffered()) {
            FilterRenderer fields = new FilterRenderer(control, filters, slots.page(), urlKeepers);
            slots.toolbar(TableSlots.ToolbarPlace.START, fields::writeSearch);
            slots.headerRow("gw-filters", fields::writeField);
        }
    }

    @Override
    public void readUrl(UrlParameters names, Map<String, String> own) {
        if (!own.isEmpty()) {
            List<ColumnFilter> columns = filters.columns();
            // A form outside an h:form sends a parameter for each tick.
            filters.apply(names.filters(own, columns)
                    .ticking(
                            columns,
                            field -> filters.sentTicks(names.ticksName(field)).orElse(Ticks.NONE)));
        }
    }

    @Override
    public Map<String, String> parametersIn(Link link, UrlParameters names) {
        return link.command().is(Command.CLEAR_FILTERS) ? Map.of() : names.of(null, null, null, filters.applied());
    }
}
