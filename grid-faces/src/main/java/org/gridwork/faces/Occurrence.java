package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UINamingContainer;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.command.Snapshot;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.SavedStates;
import org.gridwork.faces.state.SignedField;
import org.jspecify.annotations.Nullable;

/** One control at one client id during one request. */
final class Occurrence {
    private final FacesContext context;
    private final DataControl control;
    private final String clientId;
    private final BoundState state;
    private final Rows rows;
    private final ShownRows shownRows;
    private final RowInputs inputs = new RowInputs();
    private final RowVariables variables;
    private final Drafts drafts;
    private final Touches touches;
    private final Editing editing;
    private final UrlState url = new UrlState(this);
    private final Set<String> alerts = new LinkedHashSet<>();
    private final Set<String> statuses = new LinkedHashSet<>();
    private @Nullable Shown shown;
    private @Nullable LoadedPage rendered;
    private @Nullable Captions captions;
    private @Nullable CommandRequest request;
    private @Nullable Markup markup;
    private @Nullable Body body;
    private @Nullable Parts renderedParts;
    private @Nullable Command command;
    private boolean rowsMayHaveMoved;

    Occurrence(FacesContext context, DataControl control, String clientId, Snapshot saved) {
        this.context = context;
        this.control = control;
        this.clientId = clientId;
        shown = saved.shown();
        state = new BoundState(new BoundAttributes(context, control, control.settings(), saved.choices()));
        rows = new Rows(this);
        shownRows = new ShownRows(this);
        variables = new RowVariables(this);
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

    RowInputs inputs() {
        return inputs;
    }

    RowVariables variables() {
        return variables;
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

    /** What the user has before them: from the last response, and from this one once the control is rendered. */
    @Nullable
    Shown shown() {
        return shown;
    }

    void shown(Shown now) {
        shown = now;
    }

    /** The page that this response holds, from when the control starts to render. */
    @Nullable
    LoadedPage rendered() {
        return rendered;
    }

    void rendering(LoadedPage view) {
        rendered = view;
        renderedParts = null;
        markup = new Markup(this, true);
        body = control.body(this, view);
        SavedStates.markRendered(context, clientId);
        if (rowsMayHaveMoved && !view.keyed() && !inputs.isEmpty()) {
            inputs.follow(shownRows.alreadyFound(), view.items());
        }
        if (rowsMayHaveMoved && !view.keyed()) {
            drafts.drop(row -> true);
        }
        drafts.rendering(view);
        touches.forget();
    }

    /** Starts a response that has no rows, and leaves the record of what the user was shown as it is. */
    void renderingOutage() {
        markup = new Markup(this, true);
        SavedStates.markRendered(context, clientId);
    }

    /** The model has taken what was typed, except in a row that waits for its Update. */
    void modelUpdated() {
        drafts.drop(row -> editing.open().filter(edit -> edit.key().equals(row)).isEmpty());
        touches.forget();
    }

    void commandRan(Command command) {
        rowsMayHaveMoved = !command.is(Command.SELECT) && !command.is(Command.TOGGLE_DETAIL);
        this.command = command;
    }

    /** Whether this request has run a command with one of these names. */
    boolean ran(String... names) {
        return command != null && Arrays.stream(names).anyMatch(command::is);
    }

    UrlState url() {
        return url;
    }

    /** A stateless view has the user's state from the start, and what is set while it is rebuilt must not undo that. */
    boolean rebuildsStatelessView() {
        return shown != null
                && context.getViewRoot().isTransient()
                && PhaseId.RESTORE_VIEW.equals(context.getCurrentPhaseId());
    }

    Captions captions() {
        if (captions == null) {
            Locale locale = context.getViewRoot().getLocale();
            captions = new Captions(locale, applicationBundle(locale));
        }
        return captions;
    }

    /** Null if the application has none, or none for this locale. */
    private @Nullable ResourceBundle applicationBundle(Locale locale) {
        String name = context.getApplication().getMessageBundle();
        try {
            return name == null
                    ? null
                    : ResourceBundle.getBundle(
                            name, locale, Thread.currentThread().getContextClassLoader());
        } catch (MissingResourceException none) {
            return null;
        }
    }

    CommandRequest request() {
        if (request == null) {
            request = new CommandRequest(this);
        }
        return request;
    }

    /** What writes the control; or in a partial response that leaves the control alone, one of its buttons. */
    Markup markup() {
        return markup != null ? markup : new Markup(this, false);
    }

    /** The body that is being rendered, or else one for the rows that Java code is given. */
    Body body() {
        if (body != null) {
            return body;
        }
        return outsideRows(() ->
                control.body(this, shown != null && readsShownRows() ? rows.viewOf(shown, shownRows.all()) : view()));
    }

    /** The components that the user has before them, or is about to have. */
    Parts parts() {
        if (rendered == null) {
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
                    : shown != null ? shown.rows().size() : 0;
            boolean bound = page != null ? page.isBound() : shown == null || shown.pageCount() > 0;
            Parts parts = control.parts(rowCount);
            return rowCount > 0 ? parts : parts.whenEmpty(ChildTags.template(control, TemplateKind.EMPTY), bound);
        });
    }

    boolean isRenderPhase() {
        return PhaseId.RENDER_RESPONSE.equals(context.getCurrentPhaseId());
    }

    /** Runs something that evaluates the control's own attributes, which must not see its own {@code var}. */
    <T extends @Nullable Object> T outsideRows(Supplier<T> work) {
        return RowCursor.at(this, null, work);
    }

    void change(Consumer<BoundState> change) {
        try (RowCursor cursor = new RowCursor(this)) {
            cursor.moveTo(null);
            change.accept(state);
        }
    }

    /** The page as the data and the state are now. */
    LoadedPage view() {
        return rendered != null ? rendered : outsideRows(rows::load);
    }

    /** The rows that Java code is given: during a postback those that the user saw, and after it those to be shown. */
    List<Item> items() {
        return readsShownRows() ? shownRows.all() : view().items();
    }

    boolean readsShownRows() {
        return shown != null && !isRenderPhase();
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
        Set<String> tokens = tokensIn(clientIds);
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
        return rendered != null
                || (isRenderPhase() && !context.getPartialViewContext().isPartialRequest());
    }

    /** The tokens of the rows that some client ids or request parameters belong to, in a set of the caller's own. */
    Set<String> tokensIn(Collection<String> ids) {
        Set<String> tokens = ids.stream().map(this::tokenIn).collect(Collectors.toCollection(HashSet::new));
        tokens.remove(Shown.NO_ROW);
        return tokens;
    }

    /** The token of the row that a client id or a request parameter belongs to, or the one for no row. */
    String tokenIn(String id) {
        char separator = UINamingContainer.getSeparatorChar(context);
        int start = clientId.length() + 1;
        int end = id.indexOf(separator, start);
        return end > start && id.startsWith(clientId) && id.charAt(start - 1) == separator
                ? id.substring(start, end)
                : Shown.NO_ROW;
    }

    /** What the client ids in a row start with. */
    String prefixOf(DataKey row) {
        char separator = UINamingContainer.getSeparatorChar(context);
        return clientId + separator + row.token() + separator;
    }

    /** The client id of an input of the control's own for a field, whatever characters its name holds. */
    static String fieldId(String prefix, String field) {
        return prefix
                + field.chars()
                        .mapToObj(c -> Character.isLetterOrDigit(c) && c < 128
                                ? Character.toString(c)
                                : "_" + Integer.toHexString(c) + "_")
                        .collect(Collectors.joining());
    }

    /** The client id of a part of the control that is in no row. */
    String idOf(String part) {
        return clientId + UINamingContainer.getSeparatorChar(context) + "gw_" + part;
    }

    /** Tells the user something, by the key of its caption. */
    void alert(String caption) {
        alertText(captions().get(caption));
    }

    /** An ajax response is widened to carry the alert. */
    void alertText(String text) {
        if (alerts.add(text) && !isRenderPhase()) {
            redraw(control.redrawnId(context));
        }
    }

    /** Adds a component to an ajax response. */
    void redraw(String id) {
        if (context.getPartialViewContext().isAjaxRequest()
                && !id.isEmpty()
                && !context.getPartialViewContext().getRenderIds().contains(id)) {
            context.getPartialViewContext().getRenderIds().add(id);
        }
    }

    /** Tells the user something that needs no action. */
    void status(String caption) {
        statuses.add(captions().get(caption));
    }

    Set<String> statuses() {
        return statuses;
    }

    Set<String> alerts() {
        return alerts;
    }

    Snapshot snapshot() {
        return new Snapshot(shown, state.attributes().choices(), drafts.kept(), touches.text(), editing.session());
    }

    ColumnContext columnContext(LoadedPage page) {
        return new ColumnContext(
                context.getViewRoot().getLocale(),
                rows.presentations().around(page.schema()),
                page.items(),
                captions());
    }

    void writeSignedField(Markup out) {
        if (context.getViewRoot().isTransient() && out.isInForm()) {
            SignedField.write(context, clientId, snapshot(), out::hidden);
        }
    }
}
