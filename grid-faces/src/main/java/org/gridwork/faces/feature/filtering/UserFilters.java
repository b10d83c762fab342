package org.gridwork.faces.feature.filtering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Command;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.KeptTexts;

/** A grid's column filters and search box: what is applied, and what the form holds. */
final class UserFilters {
    private final PlacedControl control;
    private final RowScope scope;
    private final BoundRows rows;
    private final ShownColumns columns;
    private final LastCommand last;
    private final KeptTexts kept;

    UserFilters(
            PlacedControl control,
            RowScope scope,
            BoundRows rows,
            ShownColumns columns,
            LastCommand last,
            KeptTexts kept) {
        this.control = control;
        this.scope = scope;
        this.rows = rows;
        this.columns = columns;
        this.last = last;
        this.kept = kept;
    }

    boolean areOffered() {
        return control.component() instanceof DataGrid grid && grid.isAllowFiltering();
    }

    /** None while the feature is off, or the source is down. */
    List<ColumnFilter> columns() {
        return rows.ask(
                source -> scope.outside(
                        () -> areOffered() && source.takesFilters() ? ofShownColumns() : List.<ColumnFilter>of()),
                List.of());
    }

    /** Of several columns with one field, the first has the filter, and all are searched. */
    private List<ColumnFilter> ofShownColumns() {
        ColumnPresentations presented = rows.presentations();
        Schema schema = presented.around(presented.types().schema());
        List<ColumnFilter> filters = new ArrayList<>();
        for (Column column : columns.shown(schema)) {
            if (!column.isFilterable() || column.field().isEmpty()) {
                continue;
            }
            ShownField shown = presented.of(column);
            FieldPath path = shown.path();
            if (path.isComputed() ? presented.kind() == SourceKind.MEMORY : schema.isComparable(shown.name())) {
                if (!path.isComputed()) {
                    column.settings().checking("dataField", () -> schema.require(path));
                }
                // A column with no values at all keeps its filter, as one of text.
                ColumnFilter filter = new ColumnFilter(
                        shown,
                        presented.types().of(path).orElse(String.class),
                        presented.kind(),
                        presented.referenceId(column));
                if (filter.isPossible()) {
                    filters.add(filter);
                }
            }
        }
        return filters;
    }

    FilterTexts applied() {
        return FilterTexts.restore(kept.get());
    }

    void apply(FilterTexts texts) {
        if (!rows.isDown()) {
            kept.set(texts.save());
        }
    }

    String inputId(String field) {
        return PlacedControl.fieldId(control.idOf("filter_"), field);
    }

    /** What the form holds, and for a field that it lacks, what is applied. */
    FilterTexts typed(Supplier<List<ColumnFilter>> filters) {
        Map<String, String> form = control.context().getExternalContext().getRequestParameterMap();
        FilterTexts applied = applied();
        // Generated columns are gone while a list is empty, and their filters must outlast that.
        Map<String, String> texts = new HashMap<>(applied.byField());
        if (control.context().isPostback()) {
            Stream.concat(Stream.of(FilterTexts.SEARCH), filters.get().stream().map(ColumnFilter::field))
                    .forEach(field -> texts.put(field, form.getOrDefault(inputId(field), applied.of(field))));
        }
        return new FilterTexts(texts);
    }

    boolean isChanged() {
        return !typed(this::columns).equals(applied());
    }

    /** What the fields are to hold. Text that is typed but not yet applied stays in its field. */
    FilterTexts shown(Supplier<List<ColumnFilter>> filters) {
        return last.is(Command.CLEAR_FILTERS) ? applied() : typed(filters);
    }
}
