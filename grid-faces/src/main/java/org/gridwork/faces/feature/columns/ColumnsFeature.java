package org.gridwork.faces.feature.columns;

import static org.gridwork.faces.commands.CommandKind.Trait.KEEPS_POSITIONS;
import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_HIDE_EDITOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.column.Column;
import org.gridwork.core.command.Command;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.layout.Arrangement;
import org.gridwork.core.layout.ColumnName;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.columns.ColumnLabels;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.FollowsColumns;
import org.gridwork.faces.seam.KeptInUrl;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.view.UserMessages;

/** Lets a grid's users hide, move, size and freeze its columns, and keeps what they chose in {@code columnLayout}. */
@Internal
public final class ColumnsFeature implements Feature, KeptInUrl {
    private static final String MENU = "columns";
    private static final String ARRANGING = "arranging";

    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(ColumnsFeature::new)
            .withCommands(
                    CommandKind.named(Command.TOGGLE_COLUMN).withScript(MENU),
                    CommandKind.named(Command.RESET_COLUMNS).withScript(MENU),
                    CommandKind.named(Command.MOVE_COLUMN, KEEPS_POSITIONS).withScript(ARRANGING),
                    CommandKind.named(Command.FREEZE_COLUMN, KEEPS_POSITIONS).withScript(ARRANGING),
                    CommandKind.named(Command.RESIZE_COLUMN, KEEPS_POSITIONS).withScript(ARRANGING));

    private final PlacedControl control;
    private final UserMessages messages;
    private final ShownColumns columns;
    private final BoundRows rows;
    private final CurrentPage current;
    private final UserColumns user;
    private final List<FollowsColumns> followers;

    /** Whether a button in the list has been pressed, so that the list stays open. */
    private boolean usesMenu;

    /** The key of the column that has been moved or frozen, until the table tells where it stands. */
    private String moved = "";

    /** What the table has turned out to need around it. */
    private List<Consumer<ControlSlots>> needs = List.of();

    private ColumnsFeature(ControlServices services) {
        control = services.control();
        messages = services.messages();
        columns = services.columns();
        rows = services.rows();
        current = services.current();
        user = new UserColumns(columns, services.state().attributes());
        followers = services.features().as(FollowsColumns.class);
    }

    @Override
    public List<Object> delegates() {
        return List.of(user);
    }

    private boolean hides() {
        return control.component() instanceof DataGrid grid && grid.isAllowHidingColumns();
    }

    private static boolean isDragged(DataGrid grid) {
        return grid.isAllowReorderingColumns() || grid.isAllowResizingColumns();
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        if (!(control.component() instanceof DataGrid grid)) {
            return Optional.empty();
        }
        Command command = run.command();
        String argument = command.argument();
        String dragged = Objects.toString(control.parameter(control.idOf(ColumnCommands.DRAG)), "");
        if (command.is(Command.TOGGLE_COLUMN) && hides()) {
            return showing(() -> user.toggle(argument, all()));
        } else if (command.is(Command.RESET_COLUMNS) && ColumnMenu.offersReset(grid)) {
            return showing(user::reset);
        } else if (command.is(Command.RESIZE_COLUMN) && grid.isAllowResizingColumns()) {
            return dragged.isEmpty()
                    ? arranging(argument, commands -> commands.resize(argument, this::guessWidth))
                    : arranging(argument, commands -> commands.resizeAll(dragged));
        } else if (command.is(Command.MOVE_COLUMN) && grid.isAllowReorderingColumns()) {
            return placing(argument, argument.isEmpty() ? dragged : argument, ColumnCommands::move);
        } else if (command.is(Command.FREEZE_COLUMN) && grid.isAllowReorderingColumns()) {
            return placing(argument, argument, ColumnCommands::freeze);
        }
        return Optional.empty();
    }

    /** The meaning of what may change which columns are shown. */
    private Optional<CommandMeaning> showing(Runnable effect) {
        return Optional.of(CommandMeaning.always(
                () -> {
                    usesMenu = true;
                    effect.run();
                    followers.forEach(FollowsColumns::columnsChanged);
                },
                MAY_HIDE_EDITOR));
    }

    private Optional<CommandMeaning> placing(String argument, String order, BiConsumer<ColumnCommands, String> effect) {
        return arranging(argument, commands -> {
            moved = commands.subjectOf(order).map(ColumnName::key).orElse("");
            effect.accept(commands, order);
        });
    }

    private Optional<CommandMeaning> arranging(String argument, Consumer<ColumnCommands> effect) {
        return Optional.of(CommandMeaning.always(() -> {
            usesMenu = !argument.isEmpty();
            List<Column> all = all();
            effect.accept(new ColumnCommands(user, all, columns.inOrder(all)));
        }));
    }

    /** Without the script, only a column's texts tell how wide it is. */
    private int guessWidth(Column column) {
        Stream<String> cells = Stream.empty();
        if (!column.field().isEmpty()) {
            ShownField shown = rows.presentations().of(column);
            FieldPath text = shown.derived(shown.presentation()::text);
            cells = current.page().page().rows().stream().map(row -> Objects.toString(text.read(row), ""));
        }
        return ColumnCommands.widthFor(Stream.concat(Stream.of(column.getHeaderText()), cells));
    }

    /** Only generated columns need the rows. */
    private List<Column> all() {
        return columns.areGenerated()
                ? columns.all(rows.contextFor(current.page(), messages.captions()))
                : List.copyOf(columns.declared());
    }

    @Override
    public void fillTable(TableSlots slots) {
        DataGrid grid = (DataGrid) control.component();
        ColumnMarks marks = new ColumnMarks(columns, user, slots);
        boolean dragged = isDragged(grid);
        boolean cuts = grid.isAllowResizingColumns() || marks.anyCuts(grid);
        needs = new ArrayList<>();
        if (dragged || !user.arePlain(slots.allColumns())) {
            Arrangement arrangement = user.arrangement(slots.allColumns());
            if (marks.freeze(arrangement)) {
                need("frozen");
            }
            cuts |= marks.size(arrangement.layout());
            if (dragged) {
                marks.allowDragging(grid, arrangement.layout(), labels(slots));
                need(ARRANGING);
                announcePlace(slots.shownColumns());
            }
        }
        if (cuts) {
            need("cutting");
        }
        if (dragged || hides()) {
            ColumnMenu menu = new ColumnMenu(control, user, slots, labels(slots));
            needs.add(around -> around.script(MENU));
            if (!menu.isEmpty()) {
                slots.toolbar(TableSlots.ToolbarPlace.END, out -> menu.write(out, usesMenu));
            }
        }
    }

    private ColumnLabels labels(TableSlots slots) {
        return new ColumnLabels(
                columns, slots.allColumns(), column -> ShownColumns.labelOf(column, messages.captions()));
    }

    /** A script and the linked stylesheet of the same name. */
    private void need(String name) {
        needs.add(around -> {
            around.script(name);
            around.stylesheet(name);
        });
    }

    private void announcePlace(List<Column> shown) {
        for (int at = 0; !moved.isEmpty() && at < shown.size(); at++) {
            if (user.nameOf(shown.get(at)).key().equals(moved)) {
                Captions captions = messages.captions();
                String place = captions.get(
                        "columnPlace", ShownColumns.labelOf(shown.get(at), captions), at + 1, shown.size());
                needs.add(around -> around.announce(out -> place));
            }
        }
    }

    @Override
    public void fillControl(ControlSlots slots) {
        needs.forEach(need -> need.accept(slots));
    }

    /** Which orders and filters a URL may have depends on the columns that are shown. */
    @Override
    public boolean isReadFirst() {
        return true;
    }

    @Override
    public void readUrl(UrlParameters names, Map<String, String> own) {
        if (!own.isEmpty() && hides()) {
            user.toggled(names.toggledColumns(own));
        }
    }

    @Override
    public Map<String, String> parametersIn(Link link, UrlParameters names) {
        return names.ofToggledColumns(user.toggled());
    }
}
