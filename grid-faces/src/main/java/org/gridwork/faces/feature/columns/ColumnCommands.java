package org.gridwork.faces.feature.columns;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.layout.Arrangement;
import org.gridwork.core.layout.ColumnLayout;
import org.gridwork.core.layout.ColumnName;

/**
 * What the commands that arrange columns do. A button's argument is a column's key and a direction. A drag has no argument, and
 * sends what it did in a parameter. A key that no column has any more is passed over.
 */
final class ColumnCommands {
    /** The parameter, as a part of the control. It has key=pixels for each column, or a key, a direction and the key of the column on that side. */
    static final String DRAG = "drag";

    static final String LESS = "-";
    static final String MORE = "+";

    /** In pixels: a letter, what a cell has besides its text, and the width at which text wraps. */
    private static final int LETTER = 9;

    private static final int AROUND = 48;
    private static final int WRAPPED = 480;
    private static final double STEP = 1.25;
    private static final Pattern WIDTH = Pattern.compile("(\\S+)=(\\d{1,6})");

    private final UserColumns user;
    private final List<Column> all;
    private final List<ColumnName> shown;
    private final Arrangement arrangement;

    ColumnCommands(UserColumns user, List<Column> all, List<Column> shown) {
        this.user = user;
        this.all = all;
        this.shown = shown.stream().map(user::nameOf).toList();
        arrangement = user.arrangement(all);
    }

    /** The column that an argument starts with. */
    Optional<ColumnName> subjectOf(String argument) {
        return arrangement.find(argument.split(" ", -1)[0]);
    }

    /** The shown column next to one, unless only one of them is frozen. */
    Optional<ColumnName> neighbour(ColumnName name, boolean after) {
        int at = shown.indexOf(name);
        int next = at + (after ? 1 : -1);
        return at < 0 || next < 0 || next >= shown.size()
                ? Optional.empty()
                : Optional.of(shown.get(next)).filter(other -> isFrozen(other) == isFrozen(name));
    }

    boolean isFrozen(ColumnName name) {
        return arrangement.isFrozen(name);
    }

    void move(String argument) {
        String[] words = argument.split(" ", -1);
        boolean after = words.length > 1 && words[1].equals(MORE);
        subjectOf(argument)
                .ifPresent(name -> (words.length > 2 ? arrangement.find(words[2]) : neighbour(name, after))
                        .ifPresent(target -> user.store(arrangement.moving(name, target, after), all)));
    }

    void freeze(String argument) {
        subjectOf(argument).ifPresent(name -> user.store(arrangement.freezing(name, !isFrozen(name)), all));
    }

    static int widthFor(Stream<String> texts) {
        return Math.min(
                WRAPPED, AROUND + LETTER * texts.mapToInt(String::length).max().orElse(0));
    }

    /** {@code guess} is for a column that the user has not sized yet. */
    void resize(String argument, ToIntFunction<Column> guess) {
        subjectOf(argument).ifPresent(name -> {
            int chosen = arrangement.layout().of(name).width();
            int width = chosen > 0
                    ? chosen
                    : all.stream()
                            .filter(column -> user.nameOf(column).equals(name))
                            .mapToInt(guess)
                            .sum();
            user.store(
                    arrangement.layout().withWidth(name, (int)
                            (argument.endsWith(" " + MORE) ? width * STEP : width / STEP)),
                    all);
        });
    }

    void resizeAll(String widths) {
        ColumnLayout layout = arrangement.layout();
        for (String word : widths.split(" ", -1)) {
            Matcher width = WIDTH.matcher(word);
            Optional<ColumnName> name = width.matches() ? arrangement.find(width.group(1)) : Optional.empty();
            if (name.isPresent()) {
                layout = layout.withWidth(name.get(), Integer.parseInt(width.group(2)));
            }
        }
        user.store(layout, all);
    }
}
