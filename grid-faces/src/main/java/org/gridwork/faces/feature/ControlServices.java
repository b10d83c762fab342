package org.gridwork.faces.feature;

import org.gridwork.core.Internal;
import org.gridwork.core.edit.EditSession;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.CommandKinds;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.dispatch.CommandDispatcher;
import org.gridwork.faces.dispatch.LostAnswer;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.lifecycle.CurrentTemplates;
import org.gridwork.faces.lifecycle.RowEvents;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.Features;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.KeptTexts;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.typing.TypedInputs;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/**
 * What a feature can choose from when it is made. Its constructor keeps the few that it needs; nothing keeps this record.
 *
 * @param control the component, its client id and its attributes
 * @param scope runs code in and outside the rows
 * @param messages captions, alerts and statuses
 * @param state the page, order, selected row and edited row, and through {@link #kept}, state of a feature's own
 * @param usersPage what the user was shown
 * @param rows the source
 * @param shownRows the rows that the user was shown, found again
 * @param current the rows that count at this point of the request
 * @param columns the columns that the user sees
 * @param kinds those of all features' commands
 * @param sent the command that the request holds
 * @param last the command that has run
 * @param dispatcher runs a command that no button stands for
 * @param ajax the {@code f:ajax} tags
 * @param lostAnswer tells of a page that missed an answer
 * @param templates the components that each item shows
 * @param events carries those components' events
 * @param typed what was typed into them
 * @param features the other features, by their roles
 * @param savedEdit the edit in the saved state
 */
@Internal
public record ControlServices(
        PlacedControl control,
        RowScope scope,
        UserMessages messages,
        BoundState state,
        UsersPage usersPage,
        BoundRows rows,
        ShownRows shownRows,
        CurrentPage current,
        ShownColumns columns,
        CommandKinds kinds,
        SentCommand sent,
        LastCommand last,
        CommandDispatcher dispatcher,
        AjaxTags ajax,
        LostAnswer lostAnswer,
        CurrentTemplates templates,
        RowEvents events,
        TypedInputs typed,
        Features features,
        @Nullable EditSession savedEdit) {
    /** A piece of state that lasts as long as the view. Its name is part of the saved format. */
    public KeptTexts kept(String name) {
        return state.attributes().kept(name);
    }
}
