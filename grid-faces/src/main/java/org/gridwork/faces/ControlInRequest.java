package org.gridwork.faces;

import jakarta.faces.component.ContextCallback;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.visit.VisitCallback;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.event.FacesEvent;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Snapshot;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.UsersPage;
import org.jspecify.annotations.Nullable;

/**
 * A control at one client id during one request, as its component and its items reach it.
 *
 * @hidden
 */
@Internal
public interface ControlInRequest {
    /** Running code in and outside the rows. */
    interface RowAccess {
        /** Runs something in an item, or with null outside any. */
        <T extends @Nullable Object> T in(@Nullable Item item, Supplier<T> work);

        /** Runs something that evaluates the control's own attributes, which must not see its own {@code var}. */
        default <T extends @Nullable Object> T outside(Supplier<T> work) {
            return in(null, work);
        }

        /** The same for work that has no result. */
        void runOutside(Runnable work);

        /** From now on keeps an output's value for each row too, since a listener has it and may set one. */
        void track(UIComponent component);
    }

    /** The rows that Java code is given: during a postback those that the user saw, and after it those to be shown. */
    interface PageAccess {
        List<Item> items();

        /** The page as the data and the state are now. */
        LoadedPage page();

        /** How many rows that page had, those that are gone by now included. */
        int rowCount();

        int pageIndex();

        int pageCount();

        /** The index of a row among those, or -1. */
        int indexOf(@Nullable DataKey key);

        /** Makes the next use read {@code value} again. */
        void valueChanged();
    }

    /** The phases of a postback, and visits. Each enters the header, the rows that need it, and the footer. */
    interface Phases {
        void decodeTemplates();

        /** Takes the command that a button has offered, if that is the one which was sent. */
        void decode(CommandButton button);

        /** Decodes what is for the control itself. */
        void decode();

        void validate();

        void updateModel();

        /** {@code ids} are those below the control that the visit is for. Answers whether it is complete. */
        boolean visit(VisitContext visit, VisitCallback callback, Collection<String> ids);

        boolean invokeOn(String clientId, ContextCallback callback);

        /** What to queue for an event from an item; empty if it is held back. */
        Optional<FacesEvent> toQueue(Item item, FacesEvent event);
    }

    /** What a control writes. */
    interface Output {
        void render() throws IOException;

        /** Writes a button in one of its templates. */
        void render(CommandButton button) throws IOException;

        /** The cells of an item, in the page that is being rendered or else among the rows that Java code is given. */
        List<Cell> cellsOf(Item item);
    }

    RowAccess rowAccess();

    PageAccess pageAccess();

    Phases phases();

    Output output();

    BoundState state();

    UsersPage usersPage();

    /** All that it keeps for the next request. */
    Snapshot snapshot();

    /** One of its parts that other controls or the view need to reach, if it has one of that class. */
    <T> Optional<T> part(Class<T> type);
}
