package org.gridwork.faces.lazy;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.DataModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;
import org.jspecify.annotations.Nullable;

/**
 * An application's {@code LazyDataModel}, called as {@code p:dataTable} of its version of PrimeFaces would call it.
 *
 * @param type PrimeFaces' {@code LazyDataModel}
 * @param advice logs a text for the page's author, once
 */
record LazyModel(DataModel<?> model, Class<?> type, Metas metas, Consumer<String> advice) {
    static final Logger LOG = Logger.getLogger("org.gridwork.faces.Rows");

    static Optional<Class<?>> typeOf(DataModel<?> model) {
        return Reflection.ancestor(model, "org.primefaces.model.LazyDataModel");
    }

    private @Nullable Object call(String name, @Nullable Object... arguments) {
        return Reflection.call(type, model, name, arguments);
    }

    /** Zero from a model that counts as it loads. Before version 11 there is only the count that the last load has left. */
    int count(List<Match> matches) {
        if (Reflection.method(type, "count", 1).isPresent()) {
            call("setRowCount", call("count", metas.of(matches)));
        }
        return model.getRowCount();
    }

    List<?> load(int first, int size, SortExpression order, List<Match> matches) {
        Map<String, Object> sortBy = metas.of(order);
        Map<String, Object> filterBy = metas.of(matches);
        Object loaded = Reflection.method(type, "load", 5).isPresent()
                ? loadBefore10(first, size, order, filterBy)
                : inTable(sortBy, () -> call("load", first, size, sortBy, filterBy));
        List<?> rows = loaded == null ? new ArrayList<>() : (List<?>) loaded;
        hold(size, rows);
        return rows;
    }

    void hold(int pageSize, @Nullable Object rows) {
        call("setPageSize", pageSize);
        model.setWrappedData(rows);
    }

    void holdNothing(int pageSize) {
        call("setRowCount", 0);
        hold(pageSize, new ArrayList<>());
    }

    /** There is one method for a single sort field and one for several, and a model may have either. */
    private @Nullable Object loadBefore10(int first, int size, SortExpression order, Map<String, Object> filterBy) {
        Object direction =
                metas.direction(order.primary().map(SortField::descending).orElse(false));
        Supplier<@Nullable Object> byOne = () ->
                call("load", first, size, order.primary().map(SortField::name).orElse(null), direction, filterBy);
        Map<String, Object> sortBy = metas.of(order);
        boolean takesList = Reflection.method(type, "load", 4).orElseThrow().getParameterTypes()[2] == List.class;
        Supplier<@Nullable Object> bySeveral =
                () -> call("load", first, size, takesList ? new ArrayList<>(sortBy.values()) : sortBy, filterBy);
        boolean several = sortBy.size() > 1;
        try {
            return (several ? bySeveral : byOne).get();
        } catch (UnsupportedOperationException hasTheOther) {
            if (several) {
                advice.accept("its LazyDataModel takes one sort field, so it gets only the first of an order");
            }
            return (several ? byOne : bySeveral).get();
        }
    }

    /** {@code DefaultLazyDataModel} ignores the order that it is given, and asks the current component for it. */
    private @Nullable Object inTable(Map<String, Object> sortBy, Supplier<@Nullable Object> load) {
        if (Reflection.ancestor(model, "org.primefaces.model.DefaultLazyDataModel")
                .isEmpty()) {
            return load.get();
        }
        FacesContext context = FacesContext.getCurrentInstance();
        UIComponent table = context.getApplication().createComponent("org.primefaces.component.DataTable");
        Reflection.call(table.getClass(), table, "setSortByAsMap", sortBy);
        table.pushComponentToEL(context, table);
        try {
            return load.get();
        } finally {
            table.popComponentFromEL(context);
        }
    }

    /** Reads other rows than the page's, and leaves the model with the page and the count that it had. */
    <T> T aside(Supplier<T> reading) {
        int count = model.getRowCount();
        int pageSize = (Integer) requireNonNull(call("getPageSize"));
        Object page = model.getWrappedData();
        try {
            return reading.get();
        } finally {
            call("setRowCount", count);
            hold(pageSize, page);
        }
    }

    @Nullable
    Object keyOf(Object row) {
        return call("getRowKey", row);
    }

    /** A model without keys throws, or gives null for every row. */
    boolean hasKeys(List<?> rows) {
        return unlessThrown(() -> rows.stream().anyMatch(row -> row != null && keyOf(row) != null))
                .equals(Optional.of(true));
    }

    /** The key of a row, or nothing from a model that has no keys. */
    Optional<Object> keyIfAny(Object row) {
        return unlessThrown(() -> keyOf(row));
    }

    /** Models answer a key that they cannot find with null or with any exception. */
    Optional<Object> rowWith(String key) {
        return unlessThrown(() -> call("getRowData", key));
    }

    private Optional<Object> unlessThrown(Supplier<@Nullable Object> question) {
        try {
            return Optional.ofNullable(question.get());
        } catch (RuntimeException noAnswer) {
            LOG.log(Level.FINE, noAnswer, () -> model.getClass().getName() + " has no answer about a row key");
            return Optional.empty();
        }
    }
}
