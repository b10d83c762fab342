package org.gridwork.faces.feature.sorting;

import static org.gridwork.faces.commands.CommandKind.Trait.BROWSES;
import static org.gridwork.faces.commands.CommandKind.Trait.EXTENDS;
import static org.gridwork.faces.commands.CommandKind.Trait.SHOWS_OTHER_ROWS;

import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.CommandFlow;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.SortCommandEvent;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.KeptInUrl;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.BoundState;

/** Gives Sort its meaning, and a grid with {@code allowSorting} a button in each heading. */
@Internal
public final class SortingFeature implements Feature, KeptInUrl {
    private static final String SCRIPT = "sorting";

    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(SortingFeature::new)
            .withCommands(CommandKind.named(Command.SORT, SHOWS_OTHER_ROWS, BROWSES, EXTENDS)
                    .withScript(SCRIPT)
                    .withAjaxEvents("sort", "sortCommand"));

    private final PlacedControl control;
    private final BoundState state;
    private final LastCommand last;
    private final OfferedOrders orders;

    private SortingFeature(ControlServices services) {
        control = services.control();
        state = services.state();
        last = services.last();
        orders = new OfferedOrders(control, services.rows(), services.columns());
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        if (!run.command().is(Command.SORT)) {
            return Optional.empty();
        }
        return Optional.of(run.asInWebForms(new CommandFlow.Listeners() {
            @Override
            public Optional<SortExpression> sortCommand(SortExpression order) {
                SortCommandEvent event = new SortCommandEvent(run.cause(), order);
                return run.raise(event) ? Optional.of(event.getSortExpression()) : Optional.empty();
            }
        }));
    }

    @Override
    public void fillControl(ControlSlots slots) {
        if (orders.areInHeadings()) {
            slots.script(SCRIPT);
        }
        if (last.is(Command.SORT)) {
            slots.announce(
                    out -> out.captions().get("sortedBy", slots.page().state().sort()));
        }
    }

    @Override
    public void fillTable(TableSlots slots) {
        if (orders.areInHeadings()) {
            orders.fill(slots);
        }
    }

    @Override
    public void readUrl(UrlParameters names, Map<String, String> own) {
        if (!own.isEmpty()) {
            names.sort(own, orders.fields()).ifPresent(state::sort);
        }
    }

    @Override
    public Map<String, String> parametersIn(Link link, UrlParameters names) {
        SortExpression order = state.sort();
        if (link.command().is(Command.SORT)) {
            SortExpression asked = SortExpression.parse(link.command().argument());
            order = link.extended() ? order.extended(asked) : order.toggled(asked);
        }
        boolean usual = order.isEmpty()
                || (!state.attributes().isWritable(BoundState.SORT)
                        && order.equals(SortExpression.parse(control.settings().text(BoundState.SORT))));
        return names.of(usual ? null : order, null, null, FilterTexts.NONE);
    }
}
