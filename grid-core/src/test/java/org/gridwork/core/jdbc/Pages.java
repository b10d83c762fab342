package org.gridwork.core.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.sort.SortExpression;

/** Goes through a source as a user does, one row to a page. */
final class Pages {
    private Pages() {}

    static Query sorted(String order) {
        return Query.all().sortedBy(SortExpression.parse(order), Locale.US);
    }

    static List<Map<String, Object>> rows(JdbcSource source, Query query) {
        return source.fetch(query).rows(query);
    }

    static List<String> ids(JdbcSource source, Query query) {
        return rows(source, query).stream()
                .map(row -> String.valueOf(row.get("id")))
                .toList();
    }

    static Map<String, Object> row(JdbcSource source, int id) {
        return rows(source, Query.all().filteredBy(RowFilter.field("id").is(id)))
                .get(0);
    }

    /** The ids that Next shows. It fails unless Previous shows the same on the way back. */
    static List<String> walk(JdbcSource source, Query query) {
        List<String> ids = new ArrayList<>();
        int count = rows(source, query).size();
        Bookmarks marks = Bookmarks.NONE;
        for (int step = 0; step < 2 * count - 1; step++) {
            int index = step < count ? step : 2 * count - 2 - step;
            Query page = query.window(index, 1).at(marks.toward(step < count ? 1 : -1));
            Slice<Map<String, Object>> slice = source.withoutCount().fetch(page);
            String id = slice.rows(page).isEmpty()
                    ? "none"
                    : String.valueOf(slice.rows(page).get(0).get("id"));
            marks = slice.bookmarks();
            if (step < count) {
                ids.add(id);
            } else {
                assertThat(id)
                        .as("back to page %d of %s in %s", index, ids, query)
                        .isEqualTo(ids.get(index));
            }
        }
        return ids;
    }
}
