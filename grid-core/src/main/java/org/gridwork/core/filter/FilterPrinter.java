package org.gridwork.core.filter;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gridwork.core.filter.RowFilter.Operation;
import org.gridwork.core.format.Decimals;
import org.gridwork.core.text.SearchText;
import org.jspecify.annotations.Nullable;

/** Writes a filter as text that means the same. A search, which the language has no words for, is only told apart. */
final class FilterPrinter {
    private FilterPrinter() {}

    static String name(String name) {
        boolean bare = FilterTokens.NAME.matcher(name).matches() && !FilterTokens.isReserved(name);
        return bare ? name : "[" + name.replace("\\", "\\\\").replace("]", "\\]") + "]";
    }

    static String constant(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return String.valueOf(value).toUpperCase(Locale.ROOT);
        }
        if (value instanceof Number number && Decimals.isFinite(number)) {
            return Decimals.of(number).toPlainString();
        }
        if (value instanceof SearchText search) {
            return "Search(" + constant(search.typed()) + ", "
                    + constant(search.locale().toLanguageTag())
                    + (search.extent().holdsStart() ? ", " + constant(search.extent()) : "") + ")";
        }
        LocalDateTime time = FilterValues.dateTime(value);
        return time != null ? "#" + time + "#" : "'" + FilterValues.text(value).replace("'", "''") + "'";
    }

    static String operation(Operation operation) {
        Operator operator = operation.operator();
        List<String> parts = new ArrayList<>();
        for (RowFilter operand : operation.operands()) {
            boolean bare = operator.isFunction()
                    || !(operand instanceof Operation inner)
                    || inner.operator().isFunction();
            parts.add(bare ? operand.toString() : "(" + operand + ")");
        }
        return switch (operator) {
            case NOT, NEGATE -> operator.symbol() + " " + parts.get(0);
            case IS_NULL -> parts.get(0) + " IS NULL";
            case IN -> parts.get(0) + " IN (" + String.join(", ", parts.subList(1, parts.size())) + ")";
            case BETWEEN -> parts.get(0) + " BETWEEN " + parts.get(1) + " AND " + parts.get(2);
            default ->
                operator.isFunction()
                        ? operator.symbol() + "(" + String.join(", ", parts) + ")"
                        : String.join(" " + operator.symbol() + " ", parts);
        };
    }
}
