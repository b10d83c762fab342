package org.gridwork.faces.lazy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.Operator;
import org.gridwork.core.filter.RowFilter;

/**
 * A query's condition as a model takes it: one filter for each field, and the global filter.
 *
 * @param keepsNoRow whether the model need not be asked
 */
record ModelFilter(List<FieldFilter> fields, AppliedFilters applied, boolean keepsNoRow) {
    static final ModelFilter NONE = new ModelFilter(List.of(), AppliedFilters.NONE, false);

    private static final Set<RowFilter> NO_ROW =
            Set.of(new RowFilter.Constant(false), RowFilter.all().not());

    private static final int MAX_ATTEMPTS = 16;

    /**
     * Takes a condition apart. Of the candidates, it was made from the first that has most of its parts and no other.
     *
     * @throws FilterException for a part that no {@code FilterMeta} can say
     */
    static ModelFilter of(RowFilter condition, List<AppliedFilters> candidates, Function<String, FieldType> types) {
        List<RowFilter> parts = new ArrayList<>(partsOf(condition));
        AppliedFilters held = candidates.stream()
                .filter(each -> parts.containsAll(partsOf(each.condition())))
                .max(Comparator.comparing(each -> partsOf(each.condition()).size()))
                .orElse(AppliedFilters.NONE);
        partsOf(held.condition()).forEach(parts::remove);
        Set<String> byAuthor = parts.stream().flatMap(ModelFilter::fieldsIn).collect(Collectors.toSet());
        parts.addAll(ofColumns(held));
        if (parts.stream().anyMatch(NO_ROW::contains)) {
            return new ModelFilter(List.of(), held, true);
        }
        Map<String, List<RowFilter>> byField = new LinkedHashMap<>();
        for (RowFilter part : parts.stream().distinct().toList()) {
            List<String> fields = fieldsIn(part).distinct().toList();
            if (fields.size() != 1) {
                throw FieldFilter.unfit(part);
            }
            byField.computeIfAbsent(fields.get(0), field -> new ArrayList<>()).add(part);
        }
        List<FieldFilter> filters = new ArrayList<>();
        byField.forEach((field, own) -> filters.add(new FieldFilter(
                field,
                own.stream().reduce(RowFilter.all(), RowFilter::and),
                byAuthor.contains(field) ? "" : held.texts().of(field),
                types.apply(field))));
        return new ModelFilter(filters, held, false);
    }

    /** The parts that the column filters have given. Those of the search come after them, and the model searches by itself. */
    private static List<RowFilter> ofColumns(AppliedFilters applied) {
        List<RowFilter> parts = partsOf(applied.condition());
        if (applied.search().isEmpty()) {
            return parts;
        }
        List<RowFilter> own = new ArrayList<>();
        Set<String> typed = applied.texts().byField().keySet();
        Set<String> ticked = applied.texts().ticks().keySet();
        for (String field :
                Stream.concat(typed.stream(), ticked.stream()).distinct().toList()) {
            List<RowFilter> onField = parts.stream()
                    .filter(part -> fieldsIn(part).distinct().toList().equals(List.of(field)))
                    .toList();
            if (!onField.isEmpty()) {
                boolean range = onField.size() > 1 && FieldFilter.areRange(onField.get(0), onField.get(1));
                boolean both = typed.contains(field) && ticked.contains(field);
                onField.stream().limit(range || both ? 2 : 1).forEach(own::add);
            } else if (!field.equals(FilterTexts.SEARCH) && !parts.isEmpty()) {
                // A text that is none of a lookup's labels leaves a condition without a field.
                parts.stream().limit(parts.size() - 1L).filter(NO_ROW::contains).forEach(own::add);
            }
        }
        return own;
    }

    /** The conditions that must all hold. */
    static List<RowFilter> partsOf(RowFilter condition) {
        return condition instanceof RowFilter.Operation both && both.operator() == Operator.AND
                ? both.operands().stream()
                        .flatMap(operand -> partsOf(operand).stream())
                        .toList()
                : condition.equals(RowFilter.all()) ? List.of() : List.of(condition);
    }

    private static Stream<String> fieldsIn(RowFilter filter) {
        return filter instanceof RowFilter.Operation operation
                ? operation.operands().stream().flatMap(ModelFilter::fieldsIn)
                : filter instanceof RowFilter.FieldName field ? Stream.of(field.name()) : Stream.empty();
    }

    /** Whether the grid would itself show all these rows under a condition. */
    static boolean keepsAll(RowFilter condition, List<?> rows) {
        Query check = Query.all().filteredBy(condition);
        return RowSource.of(rows).fetch(check).rows(check).size() == rows.size();
    }

    /** The ways to put this to a model, the likeliest first: every mix of the forms that its fields' values can have. */
    List<List<Match>> attempts() {
        if (keepsNoRow) {
            return List.of();
        }
        String search = applied.search();
        List<List<Match>> attempts = List.of(search.isEmpty() ? List.of() : List.of(Match.global(search)));
        for (FieldFilter field : fields) {
            List<List<Match>> before = attempts;
            attempts = field.forms().stream()
                    .flatMap(form -> before.stream()
                            .map(others -> Stream.concat(others.stream(), Stream.of(form))
                                    .toList()))
                    .limit(MAX_ATTEMPTS)
                    .toList();
        }
        return attempts;
    }
}
