package org.gridwork.faces.loading;

import jakarta.faces.component.UIData;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.DataModel;
import jakarta.faces.model.ResultSetDataModel;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceReader;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.rows.ModelRows;
import org.gridwork.faces.rows.PlacedControl;
import org.jspecify.annotations.Nullable;

/**
 * What a control's {@code value} gave when it was read, as a source of rows.
 *
 * @param source null for a null value
 * @param model null unless the value is a {@code DataModel} that can follow the control from row to row
 * @param table names the table and its key fields
 */
record ControlValue(@Nullable RowSource<?> source, @Nullable ModelRows model, KeyFields keyFields, String table) {
    static final ControlValue NONE = new ControlValue(null, null, KeyFields.NONE, "");

    /** Called outside any row. */
    static ControlValue read(PlacedControl placed, Supplier<Paging> paging) {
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
        } else if (value instanceof DataModel<?> other) {
            refuseLazyModel(other, settings, paging);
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
        KeyFields keyFields = own.isEmpty() && source != null ? source.keyFields() : own;
        return new ControlValue(source, model, keyFields, member + "/" + keyFields);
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

    /** PrimeFaces' model has only the rows that its own table has loaded into it, unless the application does that. */
    private static void refuseLazyModel(DataModel<?> model, Settings settings, Supplier<Paging> paging) {
        boolean lazy = Stream.<Class<?>>iterate(model.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getName().equals("org.primefaces.model.LazyDataModel"));
        if (lazy
                && !(model.getWrappedData() instanceof List<?> loaded
                        && (paging.get() instanceof Paging.Custom || loaded.size() == model.getRowCount()))) {
            throw settings.mistake(
                    "value",
                    "a LazyDataModel loads its rows only for PrimeFaces' own components. Valid choices: a RowSource that"
                            + " calls it, as in query -> Slice.counted(model.load((int) query.offset(), query.limit(), Map.of(), Map.of()), model.count(Map.of()))");
        }
    }
}
