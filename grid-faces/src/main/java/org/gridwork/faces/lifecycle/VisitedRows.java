package org.gridwork.faces.lifecycle;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UINamingContainer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.view.UserMessages;

/** Chooses the rows that a phase or a visit enters. */
@Internal
public final class VisitedRows {
    private final PlacedControl control;
    private final UserMessages messages;
    private final ShownRows shownRows;
    private final CurrentPage current;
    private final CurrentTemplates templates;
    private final SentCommand sent;

    public VisitedRows(
            PlacedControl control,
            UserMessages messages,
            ShownRows shownRows,
            CurrentPage current,
            CurrentTemplates templates,
            SentCommand sent) {
        this.control = control;
        this.messages = messages;
        this.shownRows = shownRows;
        this.current = current;
        this.templates = templates;
        this.sent = sent;
    }

    /** The rows that have work to do in a phase of a postback. */
    List<Item> inPhase(ShownTemplates shown) {
        if (!shown.rowsTakeInput()) {
            return List.of();
        }
        return shown.rowsOnlyHaveButtons() ? addressed() : shownRows.all();
    }

    /** The rows that the request has a field or a command for. */
    private List<Item> addressed() {
        Map<Integer, Item> byIndex = new TreeMap<>();
        shownRows
                .withTokens(control.tokensIn(control.addressedIds()))
                .forEach(item -> byIndex.put(item.itemIndex(), item));
        shownRows.at(sent.itemIndex()).ifPresent(item -> byIndex.putIfAbsent(item.itemIndex(), item));
        return List.copyOf(byIndex.values());
    }

    /** The rows that a visit of all components enters. */
    List<Item> all() {
        if (current.isVisited()) {
            return control.component().isRendered() ? current.page().items() : List.of();
        }
        return shownRows.all();
    }

    /** Of those, the ones that hold one of these client ids. */
    List<Item> holding(Collection<String> clientIds) {
        Set<String> tokens = control.tokensIn(clientIds);
        if (tokens.isEmpty()) {
            return List.of();
        }
        return current.isVisited()
                ? all().stream()
                        .filter(item ->
                                tokens.contains(requireNonNull(item.key()).token()))
                        .toList()
                : shownRows.withTokens(tokens);
    }

    /**
     * Tells the user if the request addresses a row that is gone, or that is not on their page any more.
     *
     * A click there stops the whole request, since nobody knows whether that button would have saved the form.
     *
     * @param ids request parameters or client ids
     */
    void alertIfGone(Collection<String> ids) {
        Set<String> tokens = control.tokensIn(ids);
        shownRows
                .withTokens(tokens)
                .forEach(item -> tokens.remove(requireNonNull(item.key()).token()));
        if (!tokens.isEmpty()) {
            ShownTemplates shown = templates.shown();
            char separator = UINamingContainer.getSeparatorChar(control.context());
            boolean clicked =
                    ids.stream().anyMatch(id -> tokens.contains(control.tokenIn(id)) && shown.isButton(id, separator));
            messages.alert(clicked ? "rowGone" : "inputRowGone");
            if (clicked) {
                control.context().renderResponse();
            }
        }
    }
}
