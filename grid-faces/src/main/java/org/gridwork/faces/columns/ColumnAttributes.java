package org.gridwork.faces.columns;

import jakarta.el.ValueExpression;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.expressions.Expressions;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that every column has and no {@link Column} has an accessor for, since applications' own kinds may have taken
 * such common names. Where one has, the attribute stays that kind's.
 */
@Internal
public final class ColumnAttributes {
    private static final Pattern ACCESSOR = Pattern.compile("(?:get|set|is)(\\p{Lu})(.*)");

    /** The properties of a class. It holds only text, so it pins no class loader. */
    private static final ClassValue<Set<String>> PROPERTIES = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method ->
                            method.getParameterCount() == (method.getName().startsWith("set") ? 1 : 0))
                    .map(method -> ACCESSOR.matcher(method.getName()))
                    .filter(Matcher::matches)
                    .map(name -> name.group(1).toLowerCase(Locale.ROOT) + name.group(2))
                    .collect(Collectors.toUnmodifiableSet());
        }
    };

    private final Column column;
    private final @Nullable ColumnComponent tag;

    /** {@code tag} is null for a column from Java, and for a generated one. */
    public ColumnAttributes(Column column, @Nullable ColumnComponent tag) {
        this.column = column;
        this.tag = tag;
    }

    private boolean isTaken(String name) {
        if (tag != null && !Tags.isCustomColumn(tag)) {
            return false;
        }
        return PROPERTIES.get(column.getClass()).contains(name)
                || (tag != null && PROPERTIES.get(tag.getClass()).contains(name));
    }

    public String text(String name) {
        return isTaken(name) ? "" : column.settings().text(name);
    }

    public boolean flag(String name, boolean otherwise) {
        return isTaken(name) ? otherwise : column.settings().flag(name, otherwise);
    }

    /** Whether an attribute is an expression that uses a variable. */
    public boolean uses(String name, String var) {
        ValueExpression bound = tag == null || var.isEmpty() ? null : tag.getValueExpression(name);
        return bound != null && Expressions.uses(bound.getExpressionString(), var);
    }

    /** Whether an attribute is an expression, and so may differ from cell to cell. */
    public boolean isBound(String name) {
        return tag != null && tag.getValueExpression(name) != null;
    }
}
