package org.gridwork.faces.expressions;

import jakarta.el.ValueExpression;
import jakarta.faces.context.FacesContext;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.presentation.ShownField;
import org.jspecify.annotations.Nullable;

/** A control's {@code var} alone, for expressions over rows that are on no page. Entering a row costs much more. */
@Internal
public record RowVariable(Map<String, Object> request, String name) implements ShownField.RowScope {
    public static RowVariable of(FacesContext context, String var) {
        return new RowVariable(context.getExternalContext().getRequestMap(), var);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object with(Object row, Supplier<@Nullable Object> work) {
        Object shadowed = request.get(name);
        if (name.isEmpty() || shadowed == row) {
            return work.get();
        }
        request.put(name, row);
        try {
            return work.get();
        } finally {
            if (shadowed == null) {
                request.remove(name);
            } else {
                request.put(name, shadowed);
            }
        }
    }

    /** The paths that an expression follows from the row, as far as its text shows them. */
    public Stream<String> pathsIn(@Nullable ValueExpression expression) {
        return expression == null || name.isEmpty()
                ? Stream.empty()
                : Pattern.compile("(?<![\\w.$])" + Pattern.quote(name) + "((?:\\.\\w++(?!\\s*\\())+)")
                        .matcher(expression.getExpressionString())
                        .results()
                        .map(found -> found.group(1).substring(1));
    }
}
