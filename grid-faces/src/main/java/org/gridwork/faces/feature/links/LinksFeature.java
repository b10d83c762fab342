package org.gridwork.faces.feature.links;

import static org.gridwork.faces.commands.CommandKind.Trait.SHOWS_OTHER_ROWS;

import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.command.Command;
import org.gridwork.faces.commands.CommandKinds;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.KeepsUrl;
import org.gridwork.faces.seam.KeptInUrl;
import org.gridwork.faces.seam.SurvivesOutage;
import org.gridwork.faces.seam.WatchesCommands;
import org.gridwork.faces.state.KeptTexts;
import org.gridwork.faces.state.UsersPage;
import org.jspecify.annotations.Nullable;

/** Keeps the state of a {@code bookmarkable} control's other features in the URL, beside whatever else that holds. */
@Internal
public final class LinksFeature implements Feature, KeepsUrl, WatchesCommands, SurvivesOutage {
    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(LinksFeature::new);
    private static final Command PRESENT_STATE = new Command("", "", null);

    private final PlacedControl control;
    private final RowScope scope;
    private final UsersPage usersPage;
    private final BoundRows rows;
    private final LastCommand last;
    private final CommandKinds kinds;
    private final List<KeptInUrl> parts;

    /** The names and values of the parameters that are not the control's, in turns. */
    private final KeptTexts others;

    private @Nullable UrlParameters names;
    private boolean read;

    private LinksFeature(ControlServices services) {
        control = services.control();
        scope = services.scope();
        usersPage = services.usersPage();
        rows = services.rows();
        last = services.last();
        kinds = services.kinds();
        parts = services.features().as(KeptInUrl.class);
        others = services.kept("otherParameters");
    }

    private boolean isOn() {
        return scope.outside(control.component()::isBookmarkable);
    }

    private UrlParameters names() {
        if (names == null) {
            names = new UrlParameters(UrlName.of(control));
        }
        return names;
    }

    @Override
    public Optional<UrlParameters> urlNames() {
        return isOn() ? Optional.of(names()) : Optional.empty();
    }

    /** Takes the state from the URL of a request that is no postback. */
    @Override
    public void beforeLoading() {
        if (read || control.context().isPostback() || !isOn()) {
            return;
        }
        read = true;
        Map<String, String> own = new HashMap<>();
        List<String> foreign = new ArrayList<>();
        for (Map.Entry<String, String> parameter : requested()) {
            if (parameter.getKey().startsWith(names().prefix())) {
                own.putIfAbsent(parameter.getKey(), parameter.getValue());
            } else if (!UrlParameters.isExport(parameter.getKey())) {
                foreign.addAll(List.of(parameter.getKey(), parameter.getValue()));
            }
        }
        others.set(foreign);
        parts.stream()
                .sorted(Comparator.comparing(part -> !part.isReadFirst()))
                .forEach(part -> part.readUrl(names(), own));
        if (!own.isEmpty()) {
            rows.forget(); // an application that pages for itself has other rows by now
        }
    }

    private List<Map.Entry<String, String>> requested() {
        return control.context().getExternalContext().getRequestParameterValuesMap().entrySet().stream()
                .flatMap(entry -> Arrays.stream(entry.getValue()).map(value -> Map.entry(entry.getKey(), value)))
                .toList();
    }

    @Override
    public List<Map.Entry<String, String>> parametersAfter(Command command) {
        return parametersAfter(command, false);
    }

    private List<Map.Entry<String, String>> parametersAfter(Command command, boolean extended) {
        KeptInUrl.Link link =
                new KeptInUrl.Link(command, extended, kinds.of(command.name()).has(SHOWS_OTHER_ROWS));
        List<Map.Entry<String, String>> all = new ArrayList<>();
        List<String> foreign = others.get();
        for (int i = 0; i + 1 < foreign.size(); i += 2) {
            all.add(Map.entry(foreign.get(i), foreign.get(i + 1)));
        }
        scope.runOutside(() -> parts.forEach(
                part -> all.addAll(part.parametersIn(link, names()).entrySet())));
        return all;
    }

    private String linkAfter(Command command, boolean extended) {
        FacesContext context = control.context();
        // After a postback, the address may still be that of the page before.
        String path = context.isPostback()
                ? context.getApplication()
                        .getViewHandler()
                        .getActionURL(context, context.getViewRoot().getViewId())
                : "";
        return path + "?" + UrlParameters.encode(parametersAfter(command, extended));
    }

    @Override
    public void fillControl(ControlSlots slots) {
        if (isOn()) {
            slots.script("links");
            slots.tellScript("data-gw-url", () -> linkAfter(PRESENT_STATE, false));
            slots.tellScript("data-gw-parameters", names()::prefix);
            // A link would leave an open editor behind without asking.
            if (slots.page().state().editing() == null) {
                slots.links(this::linkAfter);
            }
        }
    }

    @Override
    public Optional<String> retryLink() {
        return usersPage.shown() == null && isOn() && !control.context().isPostback()
                ? Optional.of("?" + UrlParameters.encode(requested()))
                : Optional.empty();
    }

    /** After a command that has changed what the URL holds, goes there. In a partial update, the script sees to that. */
    @Override
    public void afterCommand() {
        FacesContext context = control.context();
        if (!context.getResponseComplete()
                && !context.getPartialViewContext().isAjaxRequest()
                && last.has(SHOWS_OTHER_ROWS)
                && isOn()) {
            try {
                context.getExternalContext()
                        .redirect(context.getExternalContext().encodeActionURL(linkAfter(PRESENT_STATE, false)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
