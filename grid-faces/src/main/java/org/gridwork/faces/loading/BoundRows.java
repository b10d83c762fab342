package org.gridwork.faces.loading;

import static java.util.Objects.requireNonNullElse;

import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Choice;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.KeyedRows;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.edit.RowStamp;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.paging.Paging;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.lazy.AppliedFilters;
import org.gridwork.faces.lazy.LazySource;
import org.gridwork.faces.rows.ModelIndex;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.FiltersRows;
import org.gridwork.faces.seam.PagesRows;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.SignedField;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.ViewParameters;
import org.jspecify.annotations.Nullable;

/** A control's {@code value} as a source of rows. It is read at most once before the listeners and once after. */
@Internal
public final class BoundRows {
    private final PlacedControl control;
    private final RowScope scope;
    private final ModelIndex model;
    private final UsersPage usersPage;
    private final ShownColumns columns;
    private final Outage outage;
    private final List<PagesRows> pagers;

    private final List<FiltersRows> filterers;
    private @Nullable ControlValue value;
    private @Nullable ColumnPresentations presentations;
    private boolean forRendering;
    private int readings;

    public BoundRows(
            PlacedControl control,
            RowScope scope,
            ModelIndex model,
            UsersPage usersPage,
            ShownColumns columns,
            Outage outage,
            List<PagesRows> pagers,
            List<FiltersRows> filterers) {
        this.filterers = filterers;
        this.control = control;
        this.scope = scope;
        this.model = model;
        this.usersPage = usersPage;
        this.columns = columns;
        this.outage = outage;
        this.pagers = pagers;
    }

    /** Makes the next use read {@code value} again. */
    public void forget() {
        value = null;
        model.follow(null, KeyFields.NONE);
        model.followPage(null);
    }

    ControlValue value() {
        if (value == null || forRendering != control.isRenderPhase()) {
            ViewParameters.restore(control.context());
            readings++;
            presentations = null;
            ControlValue read = outage.unlessDown(
                    () -> scope.outside(() -> ControlValue.read(control, this::paging, this::asLazyControl)),
                    ControlValue.NONE);
            value = read;
            forRendering = control.isRenderPhase();
            model.follow(read.model(), read.keyFields());
            model.followPage(read.source() instanceof LazySource lazy ? lazy.model() : null);
        }
        return value;
    }

    private LazySource.Control asLazyControl() {
        Shown shown = usersPage.shown();
        boolean hadKeys = shown == null
                || shown.rows().stream()
                        .map(Shown.Row::key)
                        .noneMatch(key -> key.isPosition() && !key.equals(DataKey.NEW_ROW));
        return new LazySource.Control(
                requireNonNullElse(control.component().getVar(), ""),
                control.component().getPageSize(),
                hadKeys,
                () -> isInRequest() ? scope.outside(this::appliedFilters) : AppliedFilters.NONE,
                field -> columns.declared().stream()
                        .anyMatch(column -> column.field().equals(field)
                                && presentations().of(column).presentation().isLookup()),
                advice -> {
                    if (isInRequest()) {
                        AuthorLog.once(control.context(), control.component(), advice);
                    }
                });
    }

    /** A selection of all rows keeps its source, and may read it in a later request. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isInRequest() {
        return FacesContext.getCurrentInstance() == control.context();
    }

    private AppliedFilters appliedFilters() {
        return filterers.stream()
                .flatMap(each -> each.userFilter().stream())
                .filter(filter -> !filter.text().isEmpty())
                .findFirst()
                .map(filter -> new AppliedFilters(
                        FilterTexts.restore(Choice.split(filter.text())),
                        filter.condition().get()))
                .orElse(AppliedFilters.NONE);
    }

    /** How often it has been read. What was made from an earlier reading is out of date. */
    int readings() {
        return readings;
    }

    /** Notes the query that has given the rows which are entered next. */
    void cameFrom(Query query) {
        model.rowsCameFrom(query);
    }

    public KeyFields keyFields() {
        return value().keyFields();
    }

    Paging paging() {
        return pagers.isEmpty() ? new Paging.Off() : pagers.get(0).paging();
    }

    /** Whether the application pages for itself, so that the value holds just one page. */
    public boolean areOnePage() {
        return paging() instanceof Paging.Custom;
    }

    /** Refuses an attribute that needs more rows than the control is given. */
    public void requireAll(String attribute) {
        if (areOnePage()) {
            throw control.settings()
                    .mistake(
                            attribute,
                            "under custom paging the grid has only one page of rows. Valid choices: use a RowSource");
        }
    }

    /** What the columns show of these rows. A listener may change a zone or select items, so they are read again with the rows. */
    public ColumnPresentations presentations() {
        RowSource<?> source = source() instanceof LazySource lazy
                ? lazy.sample()
                : requireNonNullElse(source(), RowSource.of(List.of()));
        if (presentations == null) {
            presentations = scope.outside(() -> new ColumnPresentations(
                    control, scope, columns, source, areOnePage() ? SourceKind.OTHER : source.kind()));
        }
        return presentations;
    }

    /** What a column needs to prepare its cells for a page. */
    public ColumnContext contextFor(LoadedPage page, Captions captions) {
        return new ColumnContext(
                control.context().getViewRoot().getLocale(),
                presentations().around(page.schema()),
                page.items(),
                captions);
    }

    /** A hash of a row's values, which tells later whether they have changed. */
    public String stamp(@Nullable Object row) {
        return RowStamp.of(row, SignedField.secretIfStateless(control.context()));
    }

    public Outage outage() {
        return outage;
    }

    public boolean isDown() {
        return outage.isDown();
    }

    /** Null for a null value. */
    public @Nullable RowSource<?> source() {
        return value().source();
    }

    /** Asks the source something, unless there is none or it is down. */
    public <T> T ask(Function<RowSource<?>, T> question, T otherwise) {
        RowSource<?> source = source();
        return source == null ? otherwise : outage.unlessDown(() -> question.apply(source), otherwise);
    }

    KeyedRows keyed(RowSource<?> source) {
        if (source instanceof LazySource lazy) {
            lazy.noteFilters();
        }
        Map<DataKey, String> stamps = Stream.ofNullable(usersPage.shown())
                .flatMap(shown -> shown.rows().stream())
                .filter(row -> row.key().isOfUnsavedRow())
                .collect(Collectors.toMap(Shown.Row::key, Shown.Row::stamp));
        return new KeyedRows(source, value().keyFields(), stamps, this::stamp);
    }

    /** Which of these keys still have a row. */
    public Set<DataKey> existing(Set<DataKey> keys, Query near) {
        Set<DataKey> found = withKeys(keys, near).keySet();
        return isDown() ? keys : found;
    }

    /** The rows that have these keys, whatever the filter. */
    Map<DataKey, KeyedRows.Found> withKeys(Set<DataKey> keys, Query near) {
        KeyFields fields = value().keyFields();
        return fields.isEmpty() || keys.isEmpty()
                ? Map.of()
                : this.<Map<DataKey, KeyedRows.Found>>ask(
                        source -> keyed(source).find(keys, near.filteredBy(RowFilter.all())), Map.of());
    }
}
