package org.gridwork.faces;

import static org.gridwork.faces.commands.CommandKind.Trait.SHOWS_OTHER_ROWS;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.GridState;
import org.gridwork.core.paging.PagerEntry;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/** Keeps a bookmarkable control's order, page, page size and filters in the URL, beside whatever else that holds. */
final class UrlState {
    private static final String OTHERS = "otherParameters";

    private final Occurrence occurrence;
    private boolean read;
    private @Nullable UrlParameters parameters;

    UrlState(Occurrence occurrence) {
        this.occurrence = occurrence;
    }

    boolean isOn() {
        return occurrence.outsideRows(occurrence.control()::isBookmarkable);
    }

    /** A link would leave an open editor behind without asking. */
    boolean usesLinks() {
        return isOn()
                && occurrence.rendered() != null
                && occurrence.view().state().editing() == null;
    }

    UrlParameters parameters() {
        if (parameters == null) {
            parameters = new UrlParameters(name());
        }
        return parameters;
    }

    /** The client id without the form's and the generated parts, which change when the page is edited. */
    private String name() {
        FacesContext context = occurrence.context();
        DataControl control = occurrence.control();
        List<String> parts = new ArrayList<>(List.of(occurrence
                .clientId()
                .split(Pattern.quote(String.valueOf(UINamingContainer.getSeparatorChar(context))))));
        ComponentTree.ancestor(control, UIForm.class)
                .filter(UIForm::isPrependId)
                .ifPresent(form -> parts.remove(form.getId()));
        parts.removeIf(part -> part.startsWith(UIViewRoot.UNIQUE_ID_PREFIX));
        if (isUnnamed(control)) {
            List<UIComponent> unnamed = new ArrayList<>();
            ComponentTree.each(context.getViewRoot(), component -> {
                if (component instanceof DataControl other
                        && isUnnamed(other)
                        && (other.getValueExpression("bookmarkable") != null || other.isBookmarkable())) {
                    unnamed.add(other);
                }
            });
            parts.add("grid" + (unnamed.indexOf(control) > 0 ? unnamed.indexOf(control) + 1 : ""));
        }
        return String.join("-", parts);
    }

    private static boolean isUnnamed(UIComponent control) {
        return control.getId() == null || control.getId().startsWith(UIViewRoot.UNIQUE_ID_PREFIX);
    }

    /** Takes the state from the URL of a request that is no postback. The control must be outside its rows. */
    void read() {
        if (read || occurrence.context().isPostback() || !isOn()) {
            return;
        }
        read = true;
        BoundState state = occurrence.state();
        Map<String, String> url = occurrence.context().getExternalContext().getRequestParameterMap();
        state.attributes()
                .kept(OTHERS)
                .set(occurrence.context().getExternalContext().getRequestParameterValuesMap().entrySet().stream()
                        .filter(entry -> !entry.getKey().startsWith(parameters().prefix())
                                && !entry.getKey().endsWith(".export"))
                        .flatMap(entry ->
                                Arrays.stream(entry.getValue()).flatMap(value -> Stream.of(entry.getKey(), value)))
                        .toList());
        if (url.keySet().stream().anyMatch(name -> name.startsWith(parameters().prefix()))) {
            if (occurrence.control() instanceof DataGrid grid && grid.isAllowHidingColumns()) {
                state.attributes().kept(GridColumns.TOGGLED).set(parameters().toggledColumns(url));
            }
            FilterRow filters = new FilterRow(occurrence);
            parameters()
                    .sort(url, occurrence.rows().ask(occurrence.control()::sortFields, List.of()))
                    .ifPresent(state::sort);
            parameters().pageSize(url, occurrence.control().pageSizes()).ifPresent(state::pageSize);
            filters.apply(parameters().filters(url, filters.columns()));
            occurrence.rows().forget(); // an application that pages for itself has other rows by now
        }
        OptionalInt page = parameters().pageIndex(url);
        if (page.isPresent() || state.attributes().isWritable(BoundState.PAGE)) {
            state.pageIndex(page.orElse(0));
        }
    }

    /** The link for a command; with no name, for the present state. */
    String after(String name, String argument, boolean extendsOrder) {
        return occurrence.outsideRows(() -> {
            Command command = new Command(name, argument, null);
            GridState state = occurrence.state().get();
            int size = occurrence.state().pageSize();
            FilterTexts filters = new FilterRow(occurrence).applied();
            if (command.is(Command.SORT)) {
                SortExpression asked = SortExpression.parse(argument);
                state = state.sortedBy(
                        extendsOrder
                                ? state.sort().extended(asked)
                                : state.sort().toggled(asked));
            } else if (command.is(Command.PAGE)) {
                state = state.onPage(PagerEntry.target(
                        argument, state.pageIndex(), occurrence.view().page().count()));
            } else if (command.is(Command.PAGE_SIZE) || command.is(Command.CLEAR_FILTERS)) {
                state = state.onPage(0);
            }
            List<Map.Entry<String, String>> all = all(
                    state,
                    command.is(Command.PAGE_SIZE) ? Integer.parseInt(argument) : size,
                    command.is(Command.CLEAR_FILTERS) ? FilterTexts.NONE : filters);
            if (command.is(Command.EXPORT)) {
                all.add(Map.entry(parameters().exportName(), argument));
            }
            FacesContext context = occurrence.context();
            // After a postback, the address may still be that of the page before.
            String path = context.isPostback()
                    ? context.getApplication()
                            .getViewHandler()
                            .getActionURL(context, context.getViewRoot().getViewId())
                    : "";
            return path + "?" + UrlParameters.encode(all);
        });
    }

    /** The query of this request, as a link. */
    String requested() {
        return "?"
                + UrlParameters.encode(
                        occurrence.context().getExternalContext().getRequestParameterValuesMap().entrySet().stream()
                                .flatMap(entry ->
                                        Arrays.stream(entry.getValue()).map(value -> Map.entry(entry.getKey(), value)))
                                .toList());
    }

    /** The parameters that go along with new filters. */
    List<Map.Entry<String, String>> withoutFilters() {
        return occurrence.outsideRows(
                () -> all(occurrence.state().get().onPage(0), occurrence.state().pageSize(), FilterTexts.NONE));
    }

    private List<Map.Entry<String, String>> all(GridState state, int size, FilterTexts filters) {
        BoundState bound = occurrence.state();
        Settings settings = occurrence.control().settings();
        boolean usualSort = state.sort().isEmpty()
                || (!bound.attributes().isWritable(BoundState.SORT)
                        && state.sort().equals(SortExpression.parse(settings.text(BoundState.SORT))));
        boolean usualPage = state.pageIndex()
                == (bound.attributes().isWritable(BoundState.PAGE) ? 0 : settings.number(BoundState.PAGE, 0, 0));
        boolean usualSize = !occurrence.control().pageSizes().contains(size)
                || (!bound.attributes().isWritable(BoundState.SIZE) && size == settings.number(BoundState.SIZE, 10, 1));
        List<String> others = bound.attributes().kept(OTHERS).get();
        List<Map.Entry<String, String>> all = new ArrayList<>();
        IntStream.range(0, others.size() / 2)
                .forEach(i -> all.add(Map.entry(others.get(2 * i), others.get(2 * i + 1))));
        all.addAll(parameters()
                .of(
                        usualSort ? null : state.sort(),
                        usualPage ? null : state.pageIndex(),
                        usualSize ? null : size,
                        filters)
                .entrySet());
        all.addAll(parameters()
                .ofToggledColumns(bound.attributes().kept(GridColumns.TOGGLED).get())
                .entrySet());
        return all;
    }

    /** After a command that has changed what the URL holds, goes there. In a partial update, the script sees to that. */
    void follow() {
        FacesContext context = occurrence.context();
        if (!context.getResponseComplete()
                && !context.getPartialViewContext().isAjaxRequest()
                && occurrence.last().has(SHOWS_OTHER_ROWS)
                && isOn()) {
            try {
                context.getExternalContext()
                        .redirect(context.getExternalContext().encodeActionURL(after("", "", false)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
