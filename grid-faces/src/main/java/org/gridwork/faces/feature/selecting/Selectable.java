package org.gridwork.faces.feature.selecting;

import jakarta.el.ValueExpression;
import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.setting.SettingException;
import org.gridwork.faces.Tags;
import org.gridwork.faces.expressions.RowVariable;
import org.gridwork.faces.rows.PlacedControl;
import org.jspecify.annotations.Nullable;

/** Which rows a grid's {@code rowSelectable} lets the user select. */
record Selectable(PlacedControl control) {
    private static final String NAME = "rowSelectable";

    /** Holds nothing of a request, since a bean may keep it in a lazy view. */
    private record Test(ValueExpression expression, String var, String owner) implements Predicate<Object> {
        @Override
        public boolean test(Object row) {
            FacesContext context = FacesContext.getCurrentInstance();
            if (context == null) {
                throw new IllegalStateException(owner + " has " + NAME
                        + ", so a selection of all its rows can be read only during a request. Copy it first");
            }
            Object value = RowVariable.of(context, var).with(row, () -> expression.getValue(context.getELContext()));
            String text = Objects.toString(value, "false").strip();
            if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
                throw new SettingException(
                        owner + ", attribute " + NAME + ": '" + text + "' is not valid. Valid choices: true, false",
                        null);
            }
            return Boolean.parseBoolean(text);
        }
    }

    /** Null if every row can be selected. */
    @Nullable
    Predicate<Object> test() {
        ValueExpression bound = control.component().getValueExpression(NAME);
        if (bound == null || Tags.hasOwnSetting(control.component(), NAME)) {
            return control.settings().flag(NAME, true) ? null : row -> false;
        }
        return new Test(bound, control.component().getVar(), control.settings().owner());
    }

    boolean allows(@Nullable Object row) {
        Predicate<Object> test = test();
        return test == null || (row != null && test.test(row));
    }

    /** The keys of those that can be selected. A row that is being added cannot. */
    List<DataKey> keysOf(List<Item> items) {
        Predicate<Object> test = test();
        return items.stream()
                .filter(item -> !item.isNew() && (test == null || (item.row() != null && test.test(item.row()))))
                .map(item -> Objects.requireNonNull(item.key()))
                .toList();
    }
}
