package org.gridwork.faces.feature.filtering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.FilterMode;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.columnfilter.Ticks;
import org.gridwork.core.columnfilter.ValueList;
import org.gridwork.core.columnfilter.ValueLister;
import org.gridwork.core.command.Command;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.TagComponent;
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
            if (column.isFilterable()) {
                Optional<ColumnFilter> filter =
                        column.field().isEmpty() ? Optional.empty() : filterOf(column, presented, schema);
                filter.ifPresent(filters::add);
                reviewMode(column, filter);
            }
        }
        return filters;
    }

    private static Optional<ColumnFilter> filterOf(Column column, ColumnPresentations presented, Schema schema) {
        ShownField shown = presented.of(column);
        FieldPath path = shown.path();
        if (path.isComputed() ? presented.kind() != SourceKind.MEMORY : !schema.isComparable(shown.name())) {
            return Optional.empty();
        } else if (!path.isComputed()) {
            column.settings().checking("dataField", () -> schema.require(path));
        }
        // A column with no values at all keeps its filter, as one of text.
        return Optional.of(new ColumnFilter(
                        shown,
                        presented.types().of(path).orElse(String.class),
                        presented.kind(),
                        presented.referenceId(column),
                        modeOf(column)))
                .filter(ColumnFilter::isPossible);
    }

    private void reviewMode(Column column, Optional<ColumnFilter> filter) {
        if (filter.isEmpty() && modeOf(column) != FilterMode.CONTAINS) {
            advise(
                    column,
                    "it has no filter, so filterMode has no effect. Give it a dataField that the source can compare");
        } else if (filter.filter(own -> own.mode() == FilterMode.STARTS_WITH && !own.matchesText())
                .isPresent()) {
            advise(
                    column,
                    "filterMode 'startsWith' is for text, so it is filtered by value and range. Leave the mode out");
        }
    }

    private void advise(Column column, String advice) {
        AuthorLog.once(
                control.context(),
                columns.tagOf(column).<TagComponent>map(tag -> tag).orElse(control.component()),
                advice);
    }

    private static FilterMode modeOf(Column column) {
        return column.settings().choice("filterMode", FilterMode.CONTAINS);
    }

    boolean hasLists() {
        return columns.declared().stream().anyMatch(column -> modeOf(column) == FilterMode.CHOICES);
    }

    void advise(String advice) {
        AuthorLog.once(control.context(), control.component(), advice);
    }

    /** The values to tick in a column, from the rows that the author's filter lets through. Empty if it has no list. */
    Optional<ValueList> valuesOf(ColumnFilter column, Ticks ticked) {
        return column.mode() != FilterMode.CHOICES
                ? Optional.empty()
                : rows.ask(source -> scope.outside(() -> list(source, column, ticked)), Optional.empty());
    }

    private Optional<ValueList> list(RowSource<?> source, ColumnFilter column, Ticks ticked) {
        Query all = Query.all()
                .sortedBy(SortExpression.NONE, control.context().getViewRoot().getLocale());
        try {
            Query within = all.filteredBy(
                    rows.presentations().zoned(control.component().getRowFilter()));
            Optional<ValueList> list =
                    new ValueLister(column, source, within).list(applied().typedFor(column), ticked);
            if (list.isEmpty()) {
                advise(
                        "its row source cannot list the values of '" + column.field()
                                + "', so that filter is typed. Implement distinctValues in the source, or give the column select items");
            }
            return list;
        } catch (FilterException toldAsAnAlert) {
            return new ValueLister(column, RowSource.of(List.of()), all).list(RowFilter.all(), ticked);
        }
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

    String ticksId(String field) {
        return inputId(field) + "_in";
    }

    /** The ticks that the request has under a name. A list sends an empty value besides, so it is never missing. */
    Optional<Ticks> sentTicks(String name) {
        return Optional.ofNullable(control.context()
                        .getExternalContext()
                        .getRequestParameterValuesMap()
                        .get(name))
                .map(Ticks::read);
    }

    /** What the form holds, and for a field that it lacks, what is applied. */
    FilterTexts typed(Supplier<List<ColumnFilter>> filters) {
        Map<String, String> form = control.context().getExternalContext().getRequestParameterMap();
        FilterTexts applied = applied();
        // Generated columns are gone while a list is empty, and their filters must outlast that.
        Map<String, String> texts = new HashMap<>(applied.byField());
        Map<String, Ticks> ticks = new HashMap<>(applied.ticks());
        if (control.context().isPostback()) {
            List<ColumnFilter> offered = filters.get();
            Stream.concat(Stream.of(FilterTexts.SEARCH), offered.stream().map(ColumnFilter::field))
                    .forEach(field -> texts.put(field, form.getOrDefault(inputId(field), applied.of(field))));
            offered.stream()
                    .filter(column -> column.mode() == FilterMode.CHOICES)
                    .map(ColumnFilter::field)
                    .forEach(field -> sentTicks(ticksId(field)).ifPresent(sent -> ticks.put(field, sent)));
        }
        return new FilterTexts(texts, ticks);
    }

    /** What a Filter command applies. After a mere pause in typing, a text that cannot be read may be unfinished, and waits. */
    FilterTexts asked() {
        List<ColumnFilter> offered = columns();
        FilterTexts typed = typed(() -> offered);
        return control.parameter(control.idOf("paused")) == null ? typed : typed.whereReadable(offered, applied());
    }

    boolean isChanged() {
        return !typed(this::columns).equals(applied());
    }

    /** What the fields are to hold. Text that is typed but not yet applied stays in its field. */
    FilterTexts shown(Supplier<List<ColumnFilter>> filters) {
        return last.is(Command.CLEAR_FILTERS) ? applied() : typed(filters);
    }
}
