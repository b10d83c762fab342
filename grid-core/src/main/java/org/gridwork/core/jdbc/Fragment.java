package org.gridwork.core.jdbc;

import java.util.List;
import org.gridwork.core.filter.Term;

/**
 * A piece of SQL that stands in a {@link Term} as a constant.
 *
 * @param parts what {@code {0}}, {@code {1}} and so on stand for: a {@link SqlColumn} as it is stored, a term, or a value to bind
 */
record Fragment(String pattern, List<Object> parts) {
    static Term of(String pattern, Object... parts) {
        return Term.constant(new Fragment(pattern, List.of(parts)));
    }
}
