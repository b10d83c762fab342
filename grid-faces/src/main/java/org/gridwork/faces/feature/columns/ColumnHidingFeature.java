package org.gridwork.faces.feature.columns;

import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_HIDE_EDITOR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.column.Column;
import org.gridwork.core.command.Command;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.ChoosesColumns;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.FollowsColumns;
import org.gridwork.faces.seam.KeptInUrl;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.KeptTexts;

/** Gives a grid with {@code allowHidingColumns} a list in which users show and hide its columns. */
@Internal
public final class ColumnHidingFeature implements Feature, ChoosesColumns, KeptInUrl {
    private static final String SCRIPT = "columns";

    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(ColumnHidingFeature::new)
            .withCommands(CommandKind.named(Command.TOGGLE_COLUMN).withScript(SCRIPT));

    private final PlacedControl control;
    private final ShownColumns columns;
    private final LastCommand last;

    /** The columns that are shown or hidden against the page's default. */
    private final KeptTexts toggled;

    private final List<FollowsColumns> followers;

    private ColumnHidingFeature(ControlServices services) {
        control = services.control();
        columns = services.columns();
        last = services.last();
        toggled = services.kept("toggledColumns");
        followers = services.features().as(FollowsColumns.class);
    }

    private boolean isOn() {
        return control.component() instanceof DataGrid grid && grid.isAllowHidingColumns();
    }

    /** What a column is remembered by: its field, or its header if it has none or an earlier column has the same. */
    @SuppressWarnings("ReferenceEquality")
    private String keyOf(Column column) {
        boolean first = columns.declared().stream()
                        .filter(other -> other.field().equals(column.field()))
                        .findFirst()
                        .orElse(column)
                == column;
        return column.field().isEmpty() || !first ? column.getHeaderText() : column.field();
    }

    @Override
    public boolean shows(Column column, boolean otherwise) {
        List<String> keys = toggled.get();
        return otherwise != (!keys.isEmpty() && keys.contains(keyOf(column)));
    }

    @Override
    public List<Column> arrange(List<Column> all) {
        return all;
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        return run.command().is(Command.TOGGLE_COLUMN) && isOn()
                ? Optional.of(CommandMeaning.always(() -> toggle(run.command().argument()), MAY_HIDE_EDITOR))
                : Optional.empty();
    }

    private void toggle(String key) {
        List<String> keys = new ArrayList<>(toggled.get());
        if (!keys.remove(key)) {
            keys.add(key);
        }
        toggled.set(keys);
        followers.forEach(FollowsColumns::columnsChanged);
    }

    @Override
    public void fillControl(ControlSlots slots) {
        if (isOn()) {
            slots.script(SCRIPT);
        }
    }

    @Override
    public void fillTable(TableSlots slots) {
        if (!isOn()) {
            return;
        }
        Map<Column, Boolean> hideable = new LinkedHashMap<>();
        Map<Column, String> keys = new HashMap<>();
        for (Column column : slots.allColumns()) {
            if (column.isVisible() && !column.getHeaderText().isBlank()) {
                hideable.put(column, slots.shownColumns().contains(column));
                keys.put(column, keyOf(column));
            }
        }
        if (!hideable.isEmpty()) {
            slots.toolbar(TableSlots.ToolbarPlace.END, out -> writeColumns(out, hideable, keys));
        }
    }

    /** The list stays open while the user works in it. The last column that is shown cannot be hidden. */
    private void writeColumns(Markup out, Map<Column, Boolean> hideable, Map<Column, String> keys) {
        out.start("details")
                .attribute("class", "gw-columns")
                .attribute("open", last.is(Command.TOGGLE_COLUMN) ? "open" : "")
                .start("summary")
                .attribute("class", "gw-push")
                .text(out.captions().get("columns"));
        out.end("summary").start("div");
        boolean onlyOne = Collections.frequency(hideable.values(), true) == 1;
        hideable.forEach((column, shown) -> {
            (shown && onlyOne
                            ? out.start("button").attribute("type", "button").attribute("disabled", "disabled")
                            : out.commands().start(Command.TOGGLE_COLUMN, keys.getOrDefault(column, "")))
                    .attribute("class", "gw-check")
                    .attribute("role", "checkbox")
                    .attribute("aria-checked", shown.toString())
                    .text(column.getHeaderText());
            out.end("button");
        });
        out.end("div").end("details");
    }

    /** Which orders and filters a URL may have depends on the columns that are shown. */
    @Override
    public boolean isReadFirst() {
        return true;
    }

    @Override
    public void readUrl(UrlParameters names, Map<String, String> own) {
        if (!own.isEmpty() && isOn()) {
            toggled.set(names.toggledColumns(own));
        }
    }

    @Override
    public Map<String, String> parametersIn(Link link, UrlParameters names) {
        return names.ofToggledColumns(toggled.get());
    }
}
