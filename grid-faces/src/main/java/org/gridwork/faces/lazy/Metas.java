package org.gridwork.faces.lazy;

import static java.util.Objects.requireNonNull;

import jakarta.el.ELException;
import jakarta.el.ValueExpression;
import jakarta.faces.context.FacesContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@code SortMeta} and {@code FilterMeta} that a {@code p:column} with a {@code field} would. Their fields are
 * set directly, since no public way gives a column key, by which a model knows the global filter.
 *
 * @param modelType PrimeFaces' {@code LazyDataModel}
 * @param rowName the control's {@code var}; may be empty
 */
record Metas(Class<?> modelType, String rowName) {
    private static final Pattern PATH = Pattern.compile("[\\p{L}\\d_.]+");

    private Class<?> type(String name) {
        return Reflection.beside(modelType, name).orElseThrow();
    }

    /** By field, in the order's own sequence. */
    Map<String, Object> of(SortExpression order) {
        Map<String, Object> metas = new LinkedHashMap<>();
        for (SortField field : order.fields()) {
            Object meta = Reflection.create(type("SortMeta"));
            Reflection.set(meta, field.name(), "field", "sortField", "columnKey");
            Reflection.set(meta, direction(field.descending()), "order", "sortOrder");
            Reflection.set(meta, expression(field.name()), "sortBy");
            Reflection.set(meta, metas.size(), "priority");
            Reflection.set(meta, 1, "nullSortOrder");
            metas.put(field.name(), meta);
        }
        return metas;
    }

    Object direction(boolean descending) {
        return Reflection.constant(type("SortOrder"), descending ? "DESCENDING" : "ASCENDING")
                .orElseThrow();
    }

    /** By field, in a map that the model may change. Before version 8 it holds the bare values. */
    Map<String, Object> of(List<Match> matches) {
        Optional<Class<?>> modes = Reflection.beside(modelType, "MatchMode");
        Map<String, Object> metas = new LinkedHashMap<>();
        for (Match match : matches) {
            metas.put(match.field(), modes.isEmpty() ? match.value() : of(match, modes.get()));
        }
        return metas;
    }

    private Object of(Match match, Class<?> modes) {
        Object mode = Reflection.constant(modes, match.mode())
                .or(() -> match.mode().equals("BETWEEN") ? Reflection.constant(modes, "RANGE") : Optional.empty())
                .orElseThrow(() -> FilterException.refused("this version of PrimeFaces has no match mode "
                        + match.mode() + " for '" + match.field() + "'"));
        boolean global = match.field().equals(Match.GLOBAL_FIELD);
        Object meta = withConstraint(match.field(), mode, global);
        Reflection.set(meta, match.field(), "field", "filterField", "columnKey");
        Reflection.set(meta, mode, "matchMode", "filterMatchMode");
        Reflection.set(meta, match.value(), "filterValue");
        Reflection.set(meta, global ? null : expression(match.field()), "filterBy", "filterByVE");
        Reflection.set(meta, !global, "filterByGenerated");
        return meta;
    }

    /** From version 10 on, a filter has a constraint. The builder picks it, but that of 10.0.0 knows none for the global filter. */
    private Object withConstraint(String field, Object mode, boolean global) {
        Class<?> type = type("FilterMeta");
        if (global || Reflection.method(type, "builder", 0).isEmpty()) {
            Object meta = Reflection.create(type);
            Reflection.beside(modelType, "filter.GlobalFilterConstraint")
                    .ifPresent(constraint -> Reflection.set(meta, Reflection.create(constraint), "constraint"));
            return meta;
        }
        Object builder = requireNonNull(Reflection.call(type, null, "builder"));
        Reflection.call(builder.getClass(), builder, "field", field);
        Reflection.call(builder.getClass(), builder, "matchMode", mode);
        return requireNonNull(Reflection.call(builder.getClass(), builder, "build"));
    }

    /** Null for a name that no expression can spell. */
    private @Nullable ValueExpression expression(String field) {
        FacesContext context = FacesContext.getCurrentInstance();
        if (context == null || rowName.isEmpty() || !PATH.matcher(field).matches()) {
            return null;
        }
        try {
            return context.getApplication()
                    .getExpressionFactory()
                    .createValueExpression(context.getELContext(), "#{" + rowName + "." + field + "}", Object.class);
        } catch (ELException reservedWord) {
            return null;
        }
    }
}
