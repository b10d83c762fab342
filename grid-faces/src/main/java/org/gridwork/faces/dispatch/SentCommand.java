package org.gridwork.faces.dispatch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.WatchesCommands;
import org.gridwork.faces.state.UsersPage;
import org.jspecify.annotations.Nullable;

/** The command that a request holds for a control, checked against what the user was shown. It is read when first asked for. */
@Internal
public final class SentCommand {
    /** The value of the hidden button that Enter presses. */
    public static final String ENTER = "redisplay";

    /** Its value while a row is held open. */
    public static final String ENTER_IN_HELD_ROW = "update";

    /** What the script sends for a change to a field, and to catch up with the server. Unlike Enter, it stands for no command. */
    private static final String REFRESH = "refresh";

    private final PlacedControl control;
    private final UsersPage usersPage;
    private final LostAnswer lostAnswer;
    private final List<WatchesCommands> watchers;

    private @Nullable Reading reading;

    private record Reading(boolean behind, Optional<Shown.Taken> taken) {}

    public SentCommand(
            PlacedControl control, UsersPage usersPage, LostAnswer lostAnswer, List<WatchesCommands> watchers) {
        this.control = control;
        this.usersPage = usersPage;
        this.lostAnswer = lostAnswer;
        this.watchers = watchers;
    }

    private @Nullable String value() {
        return control.parameter(control.clientId());
    }

    private Reading reading() {
        if (reading == null) {
            String value = value();
            Shown shown = usersPage.shown();
            boolean behind = lostAnswer.happened();
            reading = new Reading(
                    behind, value == null || shown == null || behind ? Optional.empty() : accept(value, shown));
        }
        return reading;
    }

    private Optional<Shown.Taken> accept(String value, Shown shown) {
        if (value.equals(ENTER) || value.equals(ENTER_IN_HELD_ROW)) {
            return watchers.stream()
                    .flatMap(watcher -> watcher.onEnter(shown, value.equals(ENTER_IN_HELD_ROW)).stream())
                    .findFirst();
        }
        return shown.accept(isExtended() ? value.substring(0, value.indexOf('+')) : value);
    }

    /** The offer that the user has taken; empty unless it was shown to them. */
    Optional<Shown.Taken> taken() {
        return reading().taken();
    }

    public boolean isPresent() {
        return taken().isPresent();
    }

    /** Whether it comes from a page that missed an answer. It is then only given the page as it is now. */
    public boolean isBehind() {
        return reading().behind();
    }

    /** Whether the request has a value for the control at all. */
    boolean isSent() {
        return value() != null;
    }

    /** Whether that value asks for nothing but the page, if it stands for no command. */
    boolean asksForPage() {
        return Set.of(ENTER, ENTER_IN_HELD_ROW, REFRESH).contains(Objects.toString(value(), ""));
    }

    /** The script adds a plus to a button's value for a click with Shift, or to say more of the click. */
    boolean isExtended() {
        return Objects.toString(value(), "").contains("+");
    }

    /** What follows the plus. It was on no offer, so it may only choose among what the user can do anyway. */
    public String extension() {
        String value = Objects.toString(value(), "");
        return isExtended() ? value.substring(value.indexOf('+') + 1) : "";
    }

    /** The index of the command's row; -1 if there is none. */
    public int itemIndex() {
        return taken().map(Shown.Taken::itemIndex).orElse(-1);
    }
}
