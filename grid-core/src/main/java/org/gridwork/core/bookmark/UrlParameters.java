package org.gridwork.core.bookmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;
import org.jspecify.annotations.Nullable;

/**
 * One control's part of a URL: {@code name.sort}, {@code name.page} from 1, {@code name.size}, {@code name.q} for the
 * search, {@code name.f.field} for a column's filter, {@code name.in.field} for its ticked values, {@code name.goto} for a typed page,
 * and {@code name.toggled}. Users keep these URLs, so the names must go on working.
 *
 * @hidden
 */
@Internal
public record UrlParameters(String name) {
    private static final int MAX_SORT = 500;
    private static final int MAX_COLUMNS = 200;

    public String prefix() {
        return name + ".";
    }

    public String filterName(String field) {
        return prefix() + (field.equals(FilterTexts.SEARCH) ? "q" : "f." + field);
    }

    public String ticksName(String field) {
        return prefix() + "in." + field;
    }

    public String jumpName() {
        return prefix() + "goto";
    }

    /** The columns that are shown or hidden against the page's default. */
    public List<String> toggledColumns(Map<String, String> url) {
        return Arrays.stream(url.getOrDefault(prefix() + "toggled", "").split("\\|", -1))
                .filter(key -> !key.isEmpty())
                .distinct()
                .limit(MAX_COLUMNS)
                .toList();
    }

    public Map<String, String> ofToggledColumns(List<String> keys) {
        return keys.isEmpty() ? Map.of() : Map.of(prefix() + "toggled", String.join("|", keys));
    }

    public String exportName() {
        return prefix() + "export";
    }

    /** The order, if the URL has one that names only these fields, each once. It gets their spelling. */
    public Optional<SortExpression> sort(Map<String, String> url, List<SortField> allowed) {
        String text = url.get(prefix() + "sort");
        try {
            List<SortField> asked = text == null || text.length() > MAX_SORT
                    ? List.of()
                    : SortExpression.parse(text).fields();
            List<SortField> known = asked.stream()
                    .flatMap(field -> allowed.stream()
                            .filter(field::sameField)
                            .limit(1)
                            .map(own -> new SortField(own.name(), field.descending())))
                    .toList();
            return asked.isEmpty()
                            || known.stream().map(SortField::name).distinct().count() < asked.size()
                    ? Optional.empty()
                    : Optional.of(new SortExpression(known));
        } catch (IllegalArgumentException nonsense) {
            return Optional.empty();
        }
    }

    public OptionalInt pageIndex(Map<String, String> url) {
        return number(url, "page").stream().map(page -> page - 1).findFirst();
    }

    public OptionalInt pageSize(Map<String, String> url, List<Integer> allowed) {
        return number(url, "size").stream().filter(allowed::contains).findFirst();
    }

    private OptionalInt number(Map<String, String> url, String part) {
        String text = url.getOrDefault(prefix() + part, "");
        return text.matches("[1-9][0-9]{0,8}") ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }

    public FilterTexts filters(Map<String, String> url, List<ColumnFilter> columns) {
        return FilterTexts.read(columns, field -> url.getOrDefault(filterName(field), ""));
    }

    /** The parameters for a state. What is null is left out, and so is at its default. */
    public Map<String, String> of(
            @Nullable SortExpression sort,
            @Nullable Integer pageIndex,
            @Nullable Integer pageSize,
            FilterTexts filters) {
        Map<String, String> own = new LinkedHashMap<>();
        Optional.ofNullable(sort).ifPresent(order -> own.put(prefix() + "sort", order.toString()));
        Optional.ofNullable(pageIndex).ifPresent(index -> own.put(prefix() + "page", Long.toString(index + 1L)));
        Optional.ofNullable(pageSize).ifPresent(size -> own.put(prefix() + "size", size.toString()));
        filters.byField().forEach((field, text) -> own.put(filterName(field), text));
        filters.ticks().forEach((field, ticks) -> own.put(ticksName(field), ticks.text()));
        return own;
    }

    /** A query string, without its question mark. */
    public static String encode(Collection<Map.Entry<String, String>> parameters) {
        return parameters.stream()
                .map(entry ->
                        URLEncoder.encode(entry.getKey(), UTF_8) + "=" + URLEncoder.encode(entry.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    /** Whether a parameter asks some control for a file. */
    public static boolean isExport(String parameter) {
        return parameter.endsWith(".export");
    }
}
