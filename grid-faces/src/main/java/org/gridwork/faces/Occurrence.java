package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.command.Snapshot;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.Page;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.ajax.RedrawTarget;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.markup.OfferedCommands;
import org.gridwork.faces.rows.ModelIndex;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.ChoosesColumns;
import org.gridwork.faces.seam.Features;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.SavedStates;
import org.gridwork.faces.state.SignedField;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.Responses;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/** One control at one client id during one request. */
final class Occurrence {
    private final FacesContext context;
    private final DataControl control;
    private final String clientId;
    private final BoundState state;
    private final Features features = new Features(() -> List.of(new BuiltInFeatures(this)));
    private final ShownColumns columns;
    private final LastCommand last = new LastCommand(BuiltInCommands.KINDS);
    private final AjaxTags ajax;
    private final PlacedControl placed;
    private final ModelIndex model = new ModelIndex();
    private final RowScope scope;
    private final UserMessages messages;
    private final UsersPage usersPage;
    private final Rows rows;
    private final ShownRows shownRows;
    private final Drafts drafts;
    private final Touches touches;
    private final Editing editing;
    private final UrlState url = new UrlState(this);
    private @Nullable CommandRequest request;
    private @Nullable Markup markup;
    private @Nullable Body body;
    private @Nullable Parts renderedParts;

    Occurrence(FacesContext context, DataControl control, String clientId, Snapshot saved) {
        this.context = context;
        this.control = control;
        this.clientId = clientId;
        placed = new PlacedControl(context, control, clientId);
        usersPage = new UsersPage(context, saved.shown());
        messages = new UserMessages(context, () -> RedrawTarget.of(placed));
        state = new BoundState(new BoundAttributes(context, control, control.settings(), saved.choices()));
        columns = new ShownColumns(placed, features.as(ChoosesColumns.class));
        rows = new Rows(this);
        shownRows = new ShownRows(this);
        scope = new RowScope(placed, model, item -> new GridItem(this, item));
        ajax = new AjaxTags(placed, scope, messages, BuiltInCommands.KINDS);
        drafts = new Drafts(this, saved.drafts());
        touches = new Touches(saved.texts());
        editing = new Editing(this, saved.edit());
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

    BoundState state() {
        return state;
    }

    Rows rows() {
        return rows;
    }

    ShownRows shownRows() {
        return shownRows;
    }

    Drafts drafts() {
        return drafts;
    }

    Touches touches() {
        return touches;
    }

    Editing editing() {
        return editing;
    }

    void rendering(LoadedPage view) {
        usersPage.rendering(view);
        renderedParts = null;
        markup = newMarkup();
        markup.commands().checkOrdersAgainst(view);
        markup.useEditors((out, item, field, label, required) -> new EditorRenderer(this, item, field, label, required)
                .write(out.commands().source()));
        if (url.usesLinks()) {
            markup.commands().useLinks((command, extended) -> url.after(command.name(), command.argument(), extended));
        }
        body = control.body(this, view);
        SavedStates.markRendered(context, clientId);
        if (last.mayHaveMovedRows() && !view.keyed() && !scope.inputs().isEmpty()) {
            scope.inputs().follow(shownRows.alreadyFound(), view.items());
        }
        if (last.mayHaveMovedRows() && !view.keyed()) {
            drafts.drop(row -> true);
        }
        drafts.rendering(view);
        touches.forget();
    }

    /** Starts a response that has no rows, and leaves the record of what the user was shown as it is. */
    void renderingOutage() {
        markup = newMarkup();
        SavedStates.markRendered(context, clientId);
    }

    /** The model has taken what was typed, except in a row that waits for its Update. */
    void modelUpdated() {
        drafts.drop(row -> editing.open().filter(edit -> edit.key().equals(row)).isEmpty());
        touches.forget();
    }

    UrlState url() {
        return url;
    }

    /** A stateless view has the user's state from the start, and what is set while it is rebuilt must not undo that. */
    boolean rebuildsStatelessView() {
        return shown() != null
                && context.getViewRoot().isTransient()
                && PhaseId.RESTORE_VIEW.equals(context.getCurrentPhaseId());
    }

    CommandRequest request() {
        if (request == null) {
            request = new CommandRequest(this);
        }
        return request;
    }

    /** What writes the control; or in a partial response that leaves the control alone, one of its buttons. */
    Markup markup() {
        return markup != null ? markup : newMarkup();
    }

    /** The body that is being rendered(), or else one for the rows that Java code is given. */
    Body body() {
        if (body != null) {
            return body;
        }
        return outsideRows(() -> control.body(
                this, shown() != null && readsShownRows() ? rows.viewOf(shown(), shownRows.all()) : view()));
    }

    /** The components that the user has before them, or is about to have. */
    Parts parts() {
        if (rendered() == null) {
            return findParts();
        }
        if (renderedParts == null) {
            renderedParts = findParts();
        }
        return renderedParts;
    }

    private Parts findParts() {
        return outsideRows(() -> {
            LoadedPage page = visitsNewPage() && control.isRendered() ? view() : null;
            int rowCount = page != null
                    ? page.items().size()
                    : shown() != null ? shown().rows().size() : 0;
            boolean bound = page != null ? page.isBound() : shown() == null || shown().pageCount() > 0;
            Parts parts = control.parts(rowCount);
            return rowCount > 0 ? parts : parts.whenEmpty(ChildTags.template(control, TemplateKind.EMPTY), bound);
        });
    }

    /** The page as the data and the state are now. */
    LoadedPage view() {
        return rendered() != null ? rendered() : outsideRows(rows::load);
    }

    /** The rows that Java code is given: during a postback those that the user saw, and after it those to be shown(). */
    List<Item> items() {
        return readsShownRows() ? shownRows.all() : view().items();
    }

    /** The rows that a visit enters. A partial response that leaves the control alone must address the page as it is. */
    List<Item> visitedRows() {
        if (visitsNewPage()) {
            return control.isRendered() ? view().items() : List.of();
        }
        return shownRows.all();
    }

    /** Of the rows that a visit enters, those that hold one of these client ids. */
    List<Item> visitedRows(Collection<String> clientIds) {
        Set<String> tokens = placed.tokensIn(clientIds);
        if (tokens.isEmpty()) {
            return List.of();
        }
        return visitsNewPage()
                ? visitedRows().stream()
                        .filter(item ->
                                tokens.contains(requireNonNull(item.key()).token()))
                        .toList()
                : shownRows.withTokens(tokens);
    }

    private boolean visitsNewPage() {
        return rendered() != null
                || (isRenderPhase() && !context.getPartialViewContext().isPartialRequest());
    }

    void redraw(String id) {
        Responses.redraw(context, id);
    }

    Snapshot snapshot() {
        return new Snapshot(shown(), state.attributes().choices(), drafts.kept(), touches.text(), editing.session());
    }

    ColumnContext columnContext(LoadedPage page) {
        return new ColumnContext(
                context.getViewRoot().getLocale(),
                rows.presentations().around(page.schema()),
                page.items(),
                captions());
    }

    void writeSignedField(Markup out) {
        if (context.getViewRoot().isTransient() && out.commands().isInForm()) {
            SignedField.write(context, clientId, snapshot(), out::hidden);
        }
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

    UsersPage usersPage() {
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

    boolean readsShownRows() {
        return usersPage.postedBack() != null;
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

    Shown record(OfferedCommands offers, LoadedPage view) {
        List<Shown.Row> rows = new ArrayList<>(view.items().size());
        for (Item row : view.items()) {
            List<Offer> offered = offers.at(row.itemIndex());
            String stamp = requireNonNull(row.key()).isOfUnsavedRow()
                    ? editing.stamp(row.row())
                    : offered.isEmpty() ? "" : RowDelete.stamp(this, row, offered);
            rows.add(new Shown.Row(
                    requireNonNull(row.key()), row.selected(), row.type() == ItemType.EDIT_ITEM, stamp, offered));
        }
        Page page = view.page();
        return new Shown(
                view.table(),
                page.index(),
                page.count(),
                view.state().sort(),
                view.filter(),
                page.query(),
                page.bookmarks(),
                offers.at(-1),
                rows);
    }

    private Markup newMarkup() {
        return new Markup(placed, messages, BuiltInCommands.KINDS, ajax);
    }

    ShownColumns columns() {
        return columns;
    }
}
