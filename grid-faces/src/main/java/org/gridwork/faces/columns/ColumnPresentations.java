package org.gridwork.faces.columns;

import static java.util.Objects.requireNonNull;

import jakarta.el.ELContext;
import jakarta.el.ValueExpression;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.column.CaptionedColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.data.FieldTypes;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SortValues;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.filter.ZonedFilter;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.presentation.Lookup;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.sort.SortField;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.BoundColumnComponent;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.converters.FacesConverters;
import org.gridwork.faces.expressions.RowVariable;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.view.ComponentTree;

/** What each of a control's columns shows of the rows that it is bound to now. Used outside any row, but for editors. */
@Internal
public final class ColumnPresentations {
    private final FacesContext context;
    private final DataControl control;
    private final RowScope scope;
    private final ShownColumns columns;
    private final SourceKind kind;
    private final FieldTypes types;
    private final Optional<ZoneId> zone;
    private final IdentityHashMap<Column, Prepared> prepared = new IdentityHashMap<>();
    private final IdentityHashMap<Column, Lookup> lookups = new IdentityHashMap<>();

    /** A listener may give a column another field or format while the page is being made. */
    private record Prepared(String field, String format, ShownField shown) {}

    public ColumnPresentations(
            PlacedControl placed, RowScope scope, ShownColumns columns, RowSource<?> source, SourceKind kind) {
        context = placed.context();
        control = placed.component();
        this.scope = scope;
        this.columns = columns;
        this.kind = kind;
        types = new FieldTypes(source);
        zone = zoneOf(control);
    }

    /** A control without a zone has that of the control around it. */
    private static Optional<ZoneId> zoneOf(DataControl control) {
        return Optional.ofNullable(control.getTimeZone())
                .or(() -> ComponentTree.ancestor(control, DataControl.class).flatMap(ColumnPresentations::zoneOf));
    }

    public SourceKind kind() {
        return kind;
    }

    public FieldTypes types() {
        return types;
    }

    /** The schema that knows these columns too. */
    public Schema around(Schema rows) {
        return new GridSchema(rows instanceof GridSchema grid ? grid.rows() : rows, this);
    }

    /** The filter with its dates in the control's zone. */
    public RowFilter zoned(RowFilter filter) {
        return zone.map(own -> new ZonedFilter(own, field -> types.of(FieldPath.of(field))).of(filter))
                .orElse(filter);
    }

    /** The first column that stands for a field, or that computes one of that name. */
    Optional<Column> named(String field) {
        for (Column column : List.copyOf(columns.declared())) {
            if (column.field().equalsIgnoreCase(field)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    /** For an editor that no bound column's tag has asked for: the column from Java that has its field, or else a plain one. */
    public Column untagged(String field) {
        return columns.declared().stream()
                .filter(column -> column.field().equalsIgnoreCase(field)
                        && !(columns.tagOf(column).orElse(null) instanceof BoundColumnComponent))
                .findFirst()
                .orElseGet(() -> new BoundColumn(field));
    }

    private static String formatAttributeOf(Column column) {
        return column instanceof CaptionedColumn
                ? "dataTextFormatString"
                : column instanceof BoundColumn ? "dataFormatString" : "";
    }

    public ShownField of(Column column) {
        String field = column.field();
        String format = column.settings().text(formatAttributeOf(column));
        Prepared known = prepared.get(column);
        if (known == null || !known.field().equals(field) || !known.format().equals(format)) {
            ColumnComponent tag = columns.tagOf(column).orElse(null);
            known = new Prepared(
                    field,
                    format,
                    new ShownField(
                            ShownColumns.headingOf(column),
                            tag != null && Tags.isComputed(tag) ? computed(tag) : FieldPath.of(field),
                            presentation(column, formatAttributeOf(column), tag != null ? tag : control),
                            tag instanceof BoundColumnComponent bound && bound.getConverter() != null
                                    ? RowVariable.of(context, control.getVar())
                                    : ShownField.RowScope.NONE));
            prepared.put(column, known);
        }
        return known.shown();
    }

    /** A column kind of the application's may have format strings under any names. */
    public Presentation of(Column column, String formatAttribute) {
        return formatAttribute.equals(formatAttributeOf(column))
                ? of(column).presentation()
                : presentation(column, formatAttribute, control);
    }

    /** That of a value which belongs to no column. */
    public Presentation unformatted() {
        return Presentation.of(
                FormatString.GENERAL, context.getViewRoot().getLocale(), zone.orElseGet(ZoneId::systemDefault));
    }

    /** The presentation for an input's text, which converters take for that input's. */
    public Presentation ofEditor(Column column, UIComponent input) {
        return presentation(column, formatAttributeOf(column), input);
    }

    private FieldPath computed(ColumnComponent tag) {
        ValueExpression expression = requireNonNull(tag.getValueExpression(Tags.DATA_VALUE));
        RowVariable variable = RowVariable.of(context, control.getVar());
        if (variable.name().isEmpty()) {
            throw Tags.settings(tag)
                    .mistake(Tags.DATA_VALUE, "the grid has no name for its row. Valid choices: give it a var");
        }
        if (columns.declared().stream()
                        .filter(other -> other.field().equalsIgnoreCase(tag.getId()))
                        .count()
                > 1) {
            throw Tags.settings(tag)
                    .mistake("id", "another column has the field '" + tag.getId() + "'. Valid choices: any other name");
        }
        if (new RowVariable(variable.request(), control.getItemVar())
                .pathsIn(expression)
                .findAny()
                .isPresent()) {
            AuthorLog.once(
                    context,
                    tag,
                    "its dataValue is also computed for rows on no page, which have no itemVar. Use the item in a g:templateColumn");
        }
        ELContext el = context.getELContext();
        return FieldPath.computed(tag.getId(), row -> {
            Object value = variable.with(row, () -> expression.getValue(el));
            return "".equals(value) ? null : value; // as an expression says "nothing"
        });
    }

    /** {@code component} is what converters get: the column's tag for a cell, and an input for an editor. */
    private Presentation presentation(Column column, String formatAttribute, UIComponent component) {
        Settings settings = column.settings();
        FormatString format =
                settings.blaming(formatAttribute, () -> FormatString.parse(settings.text(formatAttribute)));
        BoundColumnComponent tag =
                columns.tagOf(column).orElse(null) instanceof BoundColumnComponent bound ? bound : null;
        ZoneId ofFormat = zone.orElseGet(ZoneId::systemDefault);
        return new Presentation(new Presentation.Rules(
                format,
                context.getViewRoot().getLocale(),
                ofFormat,
                column instanceof BoundColumn bound && !bound.isEscape(),
                new FacesConverters(
                        context,
                        component,
                        tag == null ? null : tag.getConverter(),
                        format.isGeneral() ? zone.orElse(null) : ofFormat),
                Optional.ofNullable(tag)
                        .filter(LookupItems::areIn)
                        .map(own -> () -> lookups.computeIfAbsent(column, same -> lookup(own))),
                () -> kind == SourceKind.DATABASE ? types.schema().choices(column.field()) : List.of()));
    }

    /** The items are the same for every row, so they are read once, and outside the rows. */
    private Lookup lookup(BoundColumnComponent tag) {
        return new Lookup(
                scope.outside(() -> LookupItems.of(context, tag)), referenceId(tag.getColumn()), Tags.settings(tag));
    }

    /** False for a lookup that has grown beyond what a database can sort by. */
    public boolean canSort(Column column) {
        if (kind != SourceKind.DATABASE
                || !(columns.tagOf(column).orElse(null) instanceof BoundColumnComponent tag && LookupItems.areIn(tag))
                || lookups.computeIfAbsent(column, same -> lookup(tag)).items().size() <= SortValues.MAX_KEYS) {
            return true;
        }
        AuthorLog.once(
                context,
                tag,
                "it has too many select items for a database to sort by. Give it a sortExpression that names a column of labels");
        return false;
    }

    /** Empty unless the column's field refers to an entity in a database. */
    public String referenceId(Column column) {
        return kind == SourceKind.DATABASE
                ? types.schema().referenceId(column.field()).orElse("")
                : "";
    }

    /** The query with what its source needs to sort by labels, and to read computed fields. */
    public Query presenting(Query query) {
        Map<String, FieldPath> computed = new HashMap<>();
        Map<String, SortValues> standIns = new HashMap<>();
        if (kind == SourceKind.MEMORY) {
            columns.computedTags()
                    .forEach(
                            tag -> computed.put(tag.getId(), of(tag.getColumn()).path()));
        }
        if (kind != SourceKind.OTHER) {
            for (SortField field : query.sort().fields()) {
                sortValues(field.name()).ifPresent(values -> standIns.put(field.name(), values));
            }
        }
        return query.presenting(computed, standIns);
    }

    private Optional<SortValues> sortValues(String field) {

        Column column = named(field).orElse(columns.areGenerated() ? new BoundColumn(field) : null);
        if (column == null) {
            return Optional.empty();
        }
        ShownField shownField = of(column);
        Presentation presentation = shownField.presentation();
        if (kind == SourceKind.MEMORY) {
            return FieldTypes.among(types.sample(), shownField.path())
                    .or(() -> types.of(shownField.path()))
                    .flatMap(type -> shownField.labelOrder(type, types.sample()))
                    .map(label -> new SortValues(label, field, List::of));
        } else if (!presentation.isLookup() || shownField.path().isComputed()) {
            return Optional.empty();
        }
        String id = referenceId(column);
        return Optional.of(new SortValues(
                shownField.path(),
                id.isEmpty() ? field : field + "." + id,
                () -> types.of(shownField.path())
                        .map(type -> presentation.of(type).choices().storedByLabel(id, presentation.locale()))
                        .orElse(List.of())));
    }
}
