package org.gridwork.faces.wiring;

import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridwork.core.command.Snapshot;
import org.gridwork.core.edit.EditSession;
import org.gridwork.faces.ControlInRequest;
import org.gridwork.faces.GridItem;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.ajax.RedrawTarget;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.CommandKinds;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.dispatch.CommandDecoder;
import org.gridwork.faces.dispatch.CommandDispatcher;
import org.gridwork.faces.dispatch.LostAnswer;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.layout.Bodies;
import org.gridwork.faces.layout.ControlOutput;
import org.gridwork.faces.layout.DefaultButton;
import org.gridwork.faces.layout.OutageRenderer;
import org.gridwork.faces.layout.PageRecorder;
import org.gridwork.faces.layout.PageRenderer;
import org.gridwork.faces.lifecycle.CurrentTemplates;
import org.gridwork.faces.lifecycle.RowEvents;
import org.gridwork.faces.lifecycle.RowLifecycle;
import org.gridwork.faces.lifecycle.VisitedRows;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.loading.Outage;
import org.gridwork.faces.loading.PageLoader;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.ModelIndex;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.AddsRowTemplate;
import org.gridwork.faces.seam.ChoosesColumns;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.Features;
import org.gridwork.faces.seam.FiltersRows;
import org.gridwork.faces.seam.HoldsRow;
import org.gridwork.faces.seam.KeepsEdit;
import org.gridwork.faces.seam.PagesRows;
import org.gridwork.faces.seam.SurvivesOutage;
import org.gridwork.faces.seam.WatchesCommands;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.typing.Drafts;
import org.gridwork.faces.typing.TypedInputs;
import org.gridwork.faces.typing.TypingDetector;
import org.gridwork.faces.view.UserMessages;

/** Makes the parts of one control for one request, from the lowest layer up, and hands each the parts that it needs. */
final class WiredControl implements ControlInRequest {
    private final Features features = new Features();
    private final BoundState state;
    private final UsersPage usersPage;
    private final RowScope scope;
    private final CurrentPage current;
    private final TypedInputs typed;
    private final RowLifecycle phases;
    private final ControlOutput output;

    WiredControl(PlacedControl control, Snapshot saved, List<FeatureDefinition> definitions, CommandKinds kinds) {
        FacesContext context = control.context();
        List<WatchesCommands> watchers = features.as(WatchesCommands.class);
        List<HoldsRow> holders = features.as(HoldsRow.class);
        List<KeepsEdit> edits = features.as(KeepsEdit.class);
        List<FiltersRows> filters = features.as(FiltersRows.class);
        state = new BoundState(new BoundAttributes(context, control.component(), control.settings(), saved.choices()));
        usersPage = new UsersPage(context, saved.shown());
        UserMessages messages = new UserMessages(context, () -> RedrawTarget.of(control));
        ModelIndex model = new ModelIndex();
        scope = new RowScope(control, model, item -> new GridItem(control.component(), this, item));
        AjaxTags ajax = new AjaxTags(control, scope, messages, kinds);
        LastCommand last = new LastCommand(kinds);

        ShownColumns columns = new ShownColumns(control, features.as(ChoosesColumns.class));
        Outage outage = new Outage(control, messages);
        BoundRows rows =
                new BoundRows(control, scope, model, usersPage, columns, outage, features.as(PagesRows.class), filters);
        ShownRows shownRows = new ShownRows(control, scope, usersPage, rows, columns, filters, edits);
        PageLoader loader = new PageLoader(control, messages, state, usersPage, rows, columns, features);
        current = new CurrentPage(control, scope, state, usersPage, rows, shownRows, loader);

        Drafts drafts = new Drafts(control, scope, messages, usersPage, rows, saved.drafts());
        typed = new TypedInputs(control, scope, shownRows, last, drafts, new TypingDetector(saved.texts()), holders);

        LostAnswer lostAnswer = new LostAnswer(control, usersPage, state.attributes(), edits);
        SentCommand sent = new SentCommand(control, usersPage, lostAnswer, watchers);
        CommandDispatcher dispatcher =
                new CommandDispatcher(control, scope, messages, state, usersPage, outage, ajax, last, features);
        CommandDecoder decoder =
                new CommandDecoder(control, scope, messages, usersPage, shownRows, columns, sent, dispatcher, watchers);

        CurrentTemplates templates =
                new CurrentTemplates(control, scope, usersPage, current, columns, features.as(AddsRowTemplate.class));
        VisitedRows visited = new VisitedRows(control, messages, shownRows, current, templates, sent);
        RowEvents events = new RowEvents(control, scope, holders);
        phases = new RowLifecycle(
                control, scope, usersPage, columns, templates, visited, events, typed, decoder, features);

        ControlServices services = new ControlServices(
                control,
                scope,
                messages,
                state,
                usersPage,
                rows,
                shownRows,
                current,
                columns,
                kinds,
                sent,
                last,
                dispatcher,
                ajax,
                lostAnswer,
                templates,
                events,
                typed,
                features,
                saved.edit());
        definitions.forEach(definition -> features.add(definition.factory().apply(services)));
        output = outputOf(services, loader, this::snapshot);
    }

    private static ControlOutput outputOf(ControlServices parts, PageLoader loader, Supplier<Snapshot> snapshot) {
        PlacedControl control = parts.control();
        RowScope scope = parts.scope();
        UserMessages messages = parts.messages();
        UsersPage usersPage = parts.usersPage();
        AjaxTags ajax = parts.ajax();
        CommandKinds kinds = parts.kinds();
        Features features = parts.features();
        List<Feature> all = features.as(Feature.class);
        PageRecorder recorder = new PageRecorder(
                control,
                usersPage,
                parts.rows(),
                parts.sent(),
                parts.lostAnswer(),
                features.as(WatchesCommands.class),
                snapshot);
        return new ControlOutput(
                control,
                scope,
                usersPage,
                parts.rows().outage(),
                loader,
                parts.current(),
                parts.typed(),
                () -> new Markup(control, messages, kinds, ajax),
                new Bodies(control, scope, messages, parts.rows(), parts.columns(), parts.templates(), all),
                new PageRenderer(
                        control,
                        scope,
                        messages,
                        parts.templates(),
                        parts.typed().drafts(),
                        new DefaultButton(control, messages, parts.last()),
                        recorder,
                        all),
                new OutageRenderer(
                        control, usersPage, parts.typed().detector(), recorder, features.as(SurvivesOutage.class)),
                recorder);
    }

    @Override
    public RowAccess rowAccess() {
        return scope;
    }

    @Override
    public PageAccess pageAccess() {
        return current;
    }

    @Override
    public Phases phases() {
        return phases;
    }

    @Override
    public Output output() {
        return output;
    }

    @Override
    public BoundState state() {
        return state;
    }

    @Override
    public UsersPage usersPage() {
        return usersPage;
    }

    @Override
    public Snapshot snapshot() {
        List<KeepsEdit> edits = features.as(KeepsEdit.class);
        EditSession edit = edits.isEmpty() ? null : edits.get(0).next().orElse(null);
        return new Snapshot(
                usersPage.shown(),
                state.attributes().choices(),
                typed.drafts().kept(),
                typed.detector().text(),
                edit);
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        return type.isInstance(typed)
                ? Optional.of(type.cast(typed))
                : features.as(Feature.class).stream()
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst();
    }
}
