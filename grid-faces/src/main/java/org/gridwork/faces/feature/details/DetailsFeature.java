package org.gridwork.faces.feature.details;

import static java.util.Objects.requireNonNull;
import static org.gridwork.faces.commands.CommandKind.Trait.KEEPS_POSITIONS;
import static org.gridwork.faces.commands.CommandMeaning.Trait.SWAPS_TEMPLATES;

import jakarta.faces.component.UIComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.AddsRowTemplate;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.KeptTexts;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.UsersPage;

/** Gives each row of a grid with a {@code g:detailTemplate} a button that opens the template below it. */
@Internal
public final class DetailsFeature implements Feature, AddsRowTemplate {
    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(DetailsFeature::new)
            .withCommands(CommandKind.named(Command.TOGGLE_DETAIL, KEEPS_POSITIONS));

    /** They stay open across pages, so the oldest must close at some point. */
    private static final int MAX_OPEN = 1_000;

    private final PlacedControl control;
    private final UsersPage usersPage;
    private final KeptTexts openKeys;

    private DetailsFeature(ControlServices services) {
        control = services.control();
        usersPage = services.usersPage();
        openKeys = services.kept("openDetails");
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        DataKey key = run.command().key();
        return key != null && run.command().is(Command.TOGGLE_DETAIL) && control.component() instanceof DataGrid
                ? Optional.of(CommandMeaning.always(() -> toggle(key), SWAPS_TEMPLATES))
                : Optional.empty();
    }

    private void toggle(DataKey key) {
        List<String> keys = new ArrayList<>(openKeys.get());
        if (!keys.remove(key.text())) {
            keys.add(key.text());
        }
        openKeys.set(keys.subList(Math.max(0, keys.size() - MAX_OPEN), keys.size()));
    }

    /** In another order or under another filter, a position is another row's. */
    @Override
    public LoadedPage adjust(LoadedPage page) {
        Shown shown = usersPage.shown();
        if (!page.keyed()
                && shown != null
                && !(shown.sort().equals(page.state().sort()) && shown.filter().equals(page.filter()))) {
            openKeys.set(List.of());
        }
        return page;
    }

    private Predicate<Item> open() {
        Set<String> keys = Set.copyOf(openKeys.get());
        return item -> item.key() != null && keys.contains(item.key().text());
    }

    @Override
    public Optional<RowTemplate> rowTemplate() {
        return openKeys.get().isEmpty()
                ? Optional.empty()
                : Optional.of(new RowTemplate(ChildTags.template(control.component(), TemplateKind.DETAIL), open()));
    }

    @Override
    public void fillTable(TableSlots slots) {
        TemplateKind.DETAIL.in(control.settings()).ifPresent(detail -> {
            Predicate<Item> isOpen = open();
            slots.rowsTakeCommands();
            slots.leadingCell((out, item) -> {
                if (item.type().isRow() && !item.isNew() && hasDetails()) {
                    writeButton(out, item, isOpen.test(item));
                }
            });
            slots.afterRow((out, item, width) -> {
                if (isOpen.test(item) && hasDetails()) {
                    writeRow(out, item, width, detail);
                }
            });
        });
    }

    /** A template's {@code rendered} may use the row. */
    private boolean hasDetails() {
        List<UIComponent> tags = ChildTags.template(control.component(), TemplateKind.DETAIL);
        return tags.isEmpty() || tags.stream().anyMatch(UIComponent::isRendered);
    }

    private void writeButton(Markup out, Item item, boolean isOpen) {
        out.commands()
                .start(Command.TOGGLE_DETAIL, "")
                .attribute("class", "gw-expand")
                .attribute("aria-label", out.captions().get("details"))
                .attribute("aria-expanded", Boolean.toString(isOpen))
                .attribute("aria-controls", isOpen ? rowId(item) : "")
                .end("button");
    }

    private void writeRow(Markup out, Item item, int width, Template detail) {
        out.start("tr").attribute("id", rowId(item)).attribute("class", "gw-detail");
        out.start("td").attribute("colspan", Integer.toString(width));
        out.content(detail, null);
        out.end("td").end("tr");
    }

    private String rowId(Item item) {
        return control.prefixOf(requireNonNull(item.key())) + "gw-detail";
    }
}
