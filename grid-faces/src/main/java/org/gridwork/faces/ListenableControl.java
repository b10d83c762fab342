package org.gridwork.faces;

import jakarta.el.MethodExpression;
import jakarta.faces.component.behavior.ClientBehavior;
import jakarta.faces.component.behavior.ClientBehaviorHolder;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The listeners of a control: one method for each kind of event in an attribute, and any number added from Java. */
public abstract class ListenableControl extends RowIterator implements ClientBehaviorHolder {
    ListenableControl() {}

    /** The events of {@code f:ajax}. */
    @Override
    public Collection<String> getEventNames() {
        return Providers.CONTROLS.ajaxEvents();
    }

    @Override
    public String getDefaultEventName() {
        return "command";
    }

    @Override
    public void addClientBehavior(String event, ClientBehavior behavior) {
        requireAjax(behavior);
        super.addClientBehavior(event, behavior);
    }

    final Stream<AddedListener<?>> addedListeners() {
        return Arrays.stream(getFacesListeners(AddedListener.class)).map(added -> (AddedListener<?>) added);
    }

    final @Nullable MethodExpression method(String attribute) {
        return (MethodExpression) settings().get(attribute);
    }

    /** Adds a listener for one kind of event; for {@code CommandEvent.class}, it hears every event of every command. */
    public <E extends ControlEvent> void addListener(Class<E> type, ControlListener<? super E> listener) {
        addFacesListener(new AddedListener<>(type, listener));
    }

    public <E extends ControlEvent> void removeListener(Class<E> type, ControlListener<? super E> listener) {
        removeFacesListener(new AddedListener<>(type, listener));
    }

    public @Nullable MethodExpression getItemCommandListener() {
        return method("itemCommandListener");
    }

    public void setItemCommandListener(@Nullable MethodExpression method) {
        settings().set("itemCommandListener", method);
    }

    public @Nullable MethodExpression getSortCommandListener() {
        return method("sortCommandListener");
    }

    public void setSortCommandListener(@Nullable MethodExpression method) {
        settings().set("sortCommandListener", method);
    }

    public @Nullable MethodExpression getPageIndexChangedListener() {
        return method("pageIndexChangedListener");
    }

    public void setPageIndexChangedListener(@Nullable MethodExpression method) {
        settings().set("pageIndexChangedListener", method);
    }

    public @Nullable MethodExpression getDeleteCommandListener() {
        return method("deleteCommandListener");
    }

    public void setDeleteCommandListener(@Nullable MethodExpression method) {
        settings().set("deleteCommandListener", method);
    }

    public @Nullable MethodExpression getItemCreatedListener() {
        return method("itemCreatedListener");
    }

    public void setItemCreatedListener(@Nullable MethodExpression method) {
        settings().set("itemCreatedListener", method);
    }

    public @Nullable MethodExpression getItemDataBoundListener() {
        return method("itemDataBoundListener");
    }

    public void setItemDataBoundListener(@Nullable MethodExpression method) {
        settings().set("itemDataBoundListener", method);
    }
}
