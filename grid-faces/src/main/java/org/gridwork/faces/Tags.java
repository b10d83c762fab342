package org.gridwork.faces;

import jakarta.el.MethodExpression;
import jakarta.faces.context.FacesContext;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What the other packages need of a tag beyond its API. Applications extend the tags, so a new public method there could clash
 * with one of theirs.
 *
 * @hidden
 */
@Internal
public final class Tags {
    /** The attribute of a column that computes its value. */
    public static final String DATA_VALUE = "dataValue";

    private Tags() {}

    public static Settings settings(TagComponent tag) {
        return tag.settings();
    }

    public static String localName(TagComponent tag) {
        return tag.localName();
    }

    /** Where the tag stands in its page; null if it is from Java. */
    public static @Nullable Object location(TagComponent tag) {
        return tag.settings().get(TagComponent.LOCATION);
    }

    public static boolean hasOwnSetting(TagComponent tag, String name) {
        return tag.hasOwnSetting(name);
    }

    public static boolean hasElement(TagComponent tag) {
        return tag.hasElement();
    }

    public static boolean hasBehaviorFromAround(TagComponent tag, String event, int index) {
        return tag.hasFromAround(event, index);
    }

    /** The name of the variable in its only content, if that is sure to mean what it says; else empty. */
    public static String unmappedName(TagComponent tag) {
        return tag.unmappedName();
    }

    /** Whether an attribute that takes a field's name has an expression over the row. */
    public static boolean namesFieldByExpression(TagComponent tag, String name) {
        return tag.orFieldNamedBy(name, null) != null;
    }

    public static boolean takesDataValue(ColumnComponent tag) {
        return tag.extraAttributes().contains(DATA_VALUE);
    }

    /** Whether it has a {@code dataValue}. */
    public static boolean isComputed(ColumnComponent tag) {
        return tag.getValueExpression(DATA_VALUE) != null && takesDataValue(tag);
    }

    public static TemplateKind kind(TemplateComponent tag) {
        return TemplateKind.named(tag.localName()).orElseThrow();
    }

    /** The item that a control is at; null outside its items. */
    public static @Nullable Item current(RowIterator control) {
        return control.current();
    }

    public static void current(RowIterator control, @Nullable Item item) {
        control.current(item);
    }

    /** The method in the listener attribute for a kind of event. */
    public static @Nullable MethodExpression listener(ListenableControl control, Class<? extends ControlEvent> event) {
        return control.method(ListenerMethod.attributeFor(event));
    }

    public static String listenerAttribute(Class<? extends ControlEvent> event) {
        return ListenerMethod.attributeFor(event);
    }

    /** Whether anything listens for a kind of event. */
    public static boolean hears(ListenableControl control, Class<? extends ControlEvent> event) {
        return listener(control, event) != null
                || control.addedListeners().anyMatch(added -> added.type().isAssignableFrom(event));
    }

    public static Optional<ColumnComponent> tagOf(DataGrid grid, Column column) {
        return grid.columnList().tagOf(column);
    }

    /** A control at its present client id. */
    public static ControlInRequest inRequest(FacesContext context, RowIterator control) {
        return control.inRequest(context);
    }

    /** Whether it is the tag of a column kind of the application's. */
    public static boolean isCustomColumn(TagComponent tag) {
        return tag instanceof ColumnComponent
                && !tag.getClass().getPackageName().equals(Tags.class.getPackageName());
    }
}
