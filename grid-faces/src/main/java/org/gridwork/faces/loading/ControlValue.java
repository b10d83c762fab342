package org.gridwork.faces.loading;

import jakarta.faces.component.UIData;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.DataModel;
import jakarta.faces.model.ResultSetDataModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceReader;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.lazy.LazySource;
import org.gridwork.faces.rows.ModelRows;
import org.gridwork.faces.rows.PlacedControl;
import org.jspecify.annotations.Nullable;

/**
 * What a control's {@code value} gave when it was read, as a source of rows.
 *
 * @param source null for a null value
 * @param model null unless the value is a {@code DataModel} that can follow the control from row to row
 * @param named the key fields that the control or the source names
 * @param table names the table and its key fields
 */
record ControlValue(@Nullable RowSource<?> source, @Nullable ModelRows model, KeyFields named, String table) {
    static final ControlValue NONE = new ControlValue(null, null, KeyFields.NONE, "");

    /** Called outside any row. */
    static ControlValue read(PlacedControl placed, Supplier<Paging> paging, Supplier<LazySource.Control> asked) {
        DataControl control = placed.component();
        Settings settings = placed.settings();
        String member = control.getDataMember();
        Object whole = control.getValue();
        Object value = settings.blaming("dataMember", () -> Optional.ofNullable(tableIn(whole, member)))
                .map(table -> isTable(table) ? table : asInDataTable(table))
                .orElse(null);
        ModelRows model = null;
        if (value instanceof ResultSetDataModel results) {
            value = results.getWrappedData(); // the model hands out one live row again and again
        } else if (value instanceof DataModel<?> lazy && loadsByItself(lazy, settings, paging)) {
            value = LazySource.of(lazy, asked.get());
        } else if (value instanceof DataModel<?> other) {
            model = new ModelRows(other);
            value = model;
        }
        Object rows = value;
        RowSource<?> source = rows == null
                ? null
                : settings.blaming("value", () -> {
                    RowSource<?> read = reader(placed.context()).read(rows);
                    return read instanceof WritableSource<?> writable && writable.isReadOnly()
                            ? writable.readOnly()
                            : read;
                });
        KeyFields own = KeyFields.parse(control.getDataKeyField());
        KeyFields keyFields =
                own.isEmpty() && source != null && !(source instanceof LazySource) ? source.keyFields() : own;
        return new ControlValue(source, model, keyFields, member + "/" + keyFields);
    }

    /** Whether a lazy model has keys shows only once it has loaded rows. */
    KeyFields keyFields() {
        return named.isEmpty() && source instanceof LazySource lazy ? lazy.keyFields() : named;
    }

    /** The controls of a request share one, since a stream can be read only once. */
    private static SourceReader reader(FacesContext context) {
        return (SourceReader)
                context.getAttributes().computeIfAbsent(ControlValue.class.getName(), name -> new SourceReader());
    }

    private static boolean isTable(Object value) {
        return value instanceof DataModel || SourceReader.holdsRows(value);
    }

    /** A map holds tables if one is named, or if it holds nothing else. Any other map's rows are its entries. */
    private static @Nullable Object tableIn(@Nullable Object given, String member) {
        Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
        return value instanceof Map<?, ?> map
                        && member.isEmpty()
                        && !map.values().stream().allMatch(each -> each == null ? map.size() == 1 : isTable(each))
                ? map.entrySet()
                : SourceReader.member(value, member);
    }

    /** Faces knows the application's {@code @FacesDataModel}s, and takes anything else for a single row. */
    private static DataModel<?> asInDataTable(Object value) {
        return new UIData() {
            DataModel<?> model() {
                setValue(value);
                return getDataModel();
            }
        }.model();
    }

    /** Under custom paging the application loads the page into its lazy model, which is then a model like any other. */
    private static boolean loadsByItself(DataModel<?> model, Settings settings, Supplier<Paging> paging) {
        boolean lazy = LazySource.takes(model);
        boolean custom = lazy && paging.get() instanceof Paging.Custom;
        if (custom && !(model.getWrappedData() instanceof List)) {
            throw settings.mistake(
                    "value",
                    "under custom paging nothing loads the LazyDataModel. Valid choices: do without allowCustomPaging,"
                            + " or call its setWrappedData with the page");
        }
        return lazy && !custom;
    }
}
