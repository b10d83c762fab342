package org.gridwork.core.store;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;

/**
 * What a table's indexes start with.
 *
 * @param leading each one's first column or expression, without what a database adds or drops when it writes that down
 * @hidden
 */
@Internal
public record IndexDefinitions(Set<String> leading) {
    /** From their CREATE INDEX statements. One that leaves rows out, or keeps no order, does not count. */
    public static IndexDefinitions of(List<String> definitions) {
        return new IndexDefinitions(definitions.stream()
                .filter(sql -> !sql.matches("(?is).*(\\)\\s*WHERE\\s|USING (?!btree)|_pattern_ops).*"))
                .map(sql -> gist(sql.replaceFirst("(?s)^[^(]*", "").replaceFirst("(?s),.*|\\) INCLUDE.*", "")))
                .collect(Collectors.toSet()));
    }

    private static String gist(String expression) {
        return expression
                .toLowerCase(Locale.ROOT)
                .replaceAll("::text|\\s(asc|desc)\\b|\\snulls (first|last)|[\\s()\"`\\[\\]]", "");
    }

    public boolean serve(String expression) {
        return leading.contains(gist(expression));
    }
}
