package org.gridwork.faces;

import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.command.Shown;
import org.gridwork.core.command.Snapshot;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.ajax.RedrawTarget;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.dispatch.CommandDecoder;
import org.gridwork.faces.dispatch.CommandDispatcher;
import org.gridwork.faces.dispatch.LostAnswer;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.layout.Bodies;
import org.gridwork.faces.layout.ControlOutput;
import org.gridwork.faces.layout.DefaultButton;
import org.gridwork.faces.layout.OutageRenderer;
import org.gridwork.faces.layout.PageRecorder;
import org.gridwork.faces.layout.PageRenderer;
import org.gridwork.faces.lifecycle.CurrentTemplates;
import org.gridwork.faces.lifecycle.RowEvents;
import org.gridwork.faces.lifecycle.RowLifecycle;
import org.gridwork.faces.lifecycle.ShownTemplates;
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
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.typing.Drafts;
import org.gridwork.faces.typing.TypedInputs;
import org.gridwork.faces.typing.TypingDetector;
import org.gridwork.faces.view.Responses;
import org.gridwork.faces.view.UserMessages;
import org.gridwork.faces.wiring.FeatureList;
import org.jspecify.annotations.Nullable;

/** One control at one client id during one request. */
final class Occurrence implements ControlInRequest {
    private final FacesContext context;
    private final DataControl control;
    private final String clientId;
    private final BoundState state;
    private final ControlOutput output;
    private final CurrentTemplates templates;
    private final RowEvents events;
    private final RowLifecycle phases;
    private final LostAnswer lostAnswer;
    private final SentCommand sent;
    private final CommandDispatcher dispatcher;
    private final CommandDecoder decoder;
    private final TypedInputs typed;
    private final PageLoader loader;
    private final CurrentPage current;
    private final Features features = new Features(this::makeFeatures);
    private final @Nullable EditSession savedEdit;
    private final ShownColumns columns;
    private final LastCommand last = new LastCommand(FeatureList.commands());
    private final AjaxTags ajax;
    private final PlacedControl placed;
    private final ModelIndex model = new ModelIndex();
    private final RowScope scope;
    private final UserMessages messages;
    private final UsersPage usersPage;
    private final BoundRows rows;
    private final ShownRows shownRows;

    Occurrence(FacesContext context, DataControl control, String clientId, Snapshot saved) {
        this.context = context;
        this.control = control;
        this.clientId = clientId;
        placed = new PlacedControl(context, control, clientId);
        usersPage = new UsersPage(context, saved.shown());
        messages = new UserMessages(context, () -> RedrawTarget.of(placed));
        state = new BoundState(new BoundAttributes(context, control, control.settings(), saved.choices()));
        columns = new ShownColumns(placed, features.as(ChoosesColumns.class));

        scope = new RowScope(placed, model, item -> new GridItem(this, item));
        rows = new BoundRows(
                placed, scope, model, usersPage, columns, new Outage(placed, messages), features.as(PagesRows.class));
        shownRows = new ShownRows(
                placed, scope, usersPage, rows, columns, features.as(FiltersRows.class), features.as(KeepsEdit.class));
        loader = new PageLoader(placed, messages, state, usersPage, rows, columns, features);
        current = new CurrentPage(placed, scope, state, usersPage, rows, shownRows, loader);
        ajax = new AjaxTags(placed, scope, messages, FeatureList.commands());
        typed = new TypedInputs(
                placed,
                scope,
                shownRows,
                last,
                new Drafts(placed, scope, messages, usersPage, rows, saved.drafts()),
                new TypingDetector(saved.texts()),
                features.as(HoldsRow.class));
        List<WatchesCommands> watchers = features.as(WatchesCommands.class);
        lostAnswer = new LostAnswer(placed, usersPage, state.attributes(), features.as(KeepsEdit.class));
        sent = new SentCommand(placed, usersPage, lostAnswer, watchers);
        dispatcher = new CommandDispatcher(
                placed,
                scope,
                messages,
                rows.outage(),
                ajax,
                last,
                accepted -> new CommandRun(
                        placed,
                        scope,
                        state,
                        usersPage,
                        accepted,
                        (before, after) -> watchers.forEach(each -> each.stateChanged(before, after))),
                features);
        decoder =
                new CommandDecoder(placed, scope, messages, usersPage, shownRows, columns, sent, dispatcher, watchers);
        templates =
                new CurrentTemplates(placed, scope, usersPage, current, columns, features.as(AddsRowTemplate.class));
        events = new RowEvents(placed, scope, features.as(HoldsRow.class));
        phases = new RowLifecycle(
                placed,
                scope,
                usersPage,
                columns,
                templates,
                new VisitedRows(placed, messages, shownRows, current, templates, sent),
                events,
                typed,
                decoder,
                features);
        PageRecorder recorder = new PageRecorder(placed, usersPage, rows, sent, lostAnswer, watchers, this::snapshot);
        output = new ControlOutput(
                placed,
                scope,
                usersPage,
                rows.outage(),
                loader,
                current,
                typed,
                this::newMarkup,
                new Bodies(placed, scope, messages, rows, columns, templates, features.as(Feature.class)),
                new PageRenderer(
                        placed,
                        scope,
                        messages,
                        templates,
                        new DefaultButton(placed, messages, last),
                        recorder,
                        features.as(Feature.class)),
                new OutageRenderer(placed, usersPage, typed.detector(), recorder, features.as(SurvivesOutage.class)),
                recorder);
        savedEdit = saved.edit();
    }

    FacesContext context() {
        return context;
    }

    DataControl control() {
        return control;
    }

    String clientId() {
        return clientId;
    }

    @Override
    public BoundState state() {
        return state;
    }

    BoundRows rows() {
        return rows;
    }

    ShownRows shownRows() {
        return shownRows;
    }

    void redraw(String id) {
        Responses.redraw(context, id);
    }

    @Override
    public Snapshot snapshot() {
        return new Snapshot(
                shown(),
                state.attributes().choices(),
                typed.drafts().kept(),
                typed.detector().text(),
                features.as(KeepsEdit.class).stream()
                        .flatMap(each -> each.next().stream())
                        .findFirst()
                        .orElse(null));
    }

    PlacedControl placed() {
        return placed;
    }

    RowScope scope() {
        return scope;
    }

    ModelIndex model() {
        return model;
    }

    UserMessages messages() {
        return messages;
    }

    @Override
    public UsersPage usersPage() {
        return usersPage;
    }

    @Nullable
    Shown shown() {
        return usersPage.shown();
    }

    @Nullable
    LoadedPage rendered() {
        return usersPage.rendered();
    }

    boolean isRenderPhase() {
        return placed.isRenderPhase();
    }

    String idOf(String part) {
        return placed.idOf(part);
    }

    String prefixOf(DataKey row) {
        return placed.prefixOf(row);
    }

    <T extends @Nullable Object> T outsideRows(Supplier<T> work) {
        return scope.outside(work);
    }

    void change(Consumer<BoundState> change) {
        scope.runOutside(() -> change.accept(state));
    }

    Captions captions() {
        return messages.captions();
    }

    void alert(String caption) {
        messages.alert(caption);
    }

    void alertText(String text) {
        messages.alertText(text);
    }

    LastCommand last() {
        return last;
    }

    AjaxTags ajax() {
        return ajax;
    }

    private Markup newMarkup() {
        return new Markup(placed, messages, FeatureList.commands(), ajax);
    }

    ShownColumns columns() {
        return columns;
    }

    LoadedPage view() {
        return current.page();
    }

    @Override
    public CurrentPage pageAccess() {
        return current;
    }

    PageLoader loader() {
        return loader;
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        return type.isInstance(typed)
                ? Optional.of(type.cast(typed))
                : features.as(type).stream().findFirst();
    }

    TypedInputs typed() {
        return typed;
    }

    SentCommand request() {
        return sent;
    }

    LostAnswer lostAnswer() {
        return lostAnswer;
    }

    CommandDispatcher dispatcher() {
        return dispatcher;
    }

    CommandDecoder decoder() {
        return decoder;
    }

    @Override
    public Phases phases() {
        return phases;
    }

    ShownTemplates parts() {
        return templates.shown();
    }

    RowEvents events() {
        return events;
    }

    @Override
    public Output output() {
        return output;
    }

    @Override
    public RowScope rowAccess() {
        return scope;
    }

    private List<Feature> makeFeatures() {
        ControlServices services = new ControlServices(
                placed,
                scope,
                messages,
                state,
                usersPage,
                rows,
                shownRows,
                current,
                columns,
                FeatureList.commands(),
                sent,
                last,
                dispatcher,
                ajax,
                lostAnswer,
                templates,
                events,
                typed,
                features,
                savedEdit);
        return FeatureList.ALL.stream()
                .map(feature -> feature.factory().apply(services))
                .toList();
    }

    Features features() {
        return features;
    }
}
