package org.gridwork.core.columnfilter;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.column.FilterMode;
import org.gridwork.core.data.FieldTypes;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.RowSourceContract;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.presentation.Converters;
import org.gridwork.core.presentation.Lookup;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.core.setting.MapSettings;

/** Lists of values, and the laws that they keep on any source. */
public final class Listings {
    private Listings() {}

    public static ColumnFilter column(RowSource<?> source, String field, String format) {
        return column(source, field, Presentation.of(FormatString.parse(format), Locale.US, ZoneOffset.UTC));
    }

    public static ColumnFilter column(RowSource<?> source, String field, Presentation presentation) {
        FieldTypes types = new FieldTypes(source);
        return new ColumnFilter(
                new ShownField(field, FieldPath.of(field), presentation, ShownField.RowScope.NONE),
                types.of(FieldPath.of(field)).orElseThrow(),
                source.kind(),
                source.kind() == SourceKind.DATABASE
                        ? types.schema().referenceId(field).orElse("")
                        : "",
                FilterMode.CHOICES);
    }

    public static Presentation lookup(Map<?, String> labels) {
        List<Lookup.Item> items = labels.entrySet().stream()
                .map(entry -> new Lookup.Item(entry.getKey(), entry.getValue(), "", true))
                .toList();
        return new Presentation(new Presentation.Rules(
                FormatString.GENERAL,
                Locale.US,
                ZoneOffset.UTC,
                false,
                Converters.NONE,
                Optional.of(() -> new Lookup(items, "", new MapSettings("column"))),
                List::of));
    }

    public static ValueList list(RowSource<?> source, ColumnFilter column, String rowFilter, String ticks) {
        return new ValueLister(column, source, Query.all().filteredBy(RowFilter.parse(rowFilter)))
                .list(RowFilter.all(), Ticks.read(ticks))
                .orElseThrow();
    }

    public static List<String> labels(ValueList list) {
        return list.entries().stream().map(ValueList.Entry::label).toList();
    }

    /** The ids of the rows for each entry, by its label. The ticks go through their text. */
    public static Map<String, List<Object>> rowsByLabel(RowSource<?> source, ColumnFilter column) {
        Map<String, List<Object>> rows = new LinkedHashMap<>();
        for (ValueList.Entry entry : list(source, column, "", "").entries()) {
            RowFilter ticked =
                    new TickFilter(column).condition(Ticks.read(entry.ticks().text()));
            rows.put(entry.label(), RowSourceContract.ids(source, Query.all().filteredBy(ticked)));
        }
        return rows;
    }

    /** Where a field has a filter, each entry has rows, and a complete list reaches every row that has a value. */
    public static void reachEveryRow(RowSource<?> source, String field) {
        ColumnFilter column = column(source, field, "");
        if (!source.schema().orElseThrow().isComparable(field) || !column.isPossible()) {
            return;
        }
        Map<String, List<Object>> rows = rowsByLabel(source, column);
        assertThat(rows).as(field).allSatisfy((label, ids) -> assertThat(ids).isNotEmpty());
        if (list(source, column, "", "").complete()) {
            assertThat(source.fetch(Query.all()).rows(Query.all()))
                    .filteredOn(row -> FieldPath.of(field).read(row) != null)
                    .extracting(FieldPath.of("id")::read)
                    .as("%s in %s", field, rows)
                    .isSubsetOf(rows.values().stream().flatMap(List::stream).toList());
        }
    }

    /** Both have the same entries in the same order, with the same rows, and each row is under one of them. */
    public static void agreeWithMemory(RowSource<?> source, List<?> rows, String field, String format) {
        RowSource<?> memory = RowSource.of(rows);
        Map<String, List<Object>> expected = rowsByLabel(memory, column(memory, field, format));
        assertThat(expected.values().stream().flatMap(List::stream))
                .as(field + format)
                .containsExactlyInAnyOrderElementsOf(RowSourceContract.ids(memory, Query.all()));
        assertThat(rowsByLabel(source, column(source, field, format)))
                .as(field + format)
                .containsExactlyEntriesOf(expected);
    }
}
