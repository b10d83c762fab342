package org.gridwork.faces.lazy;

import jakarta.faces.model.DataModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.FieldTypes;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.jspecify.annotations.Nullable;

/** The rows of a PrimeFaces {@code LazyDataModel}, for one reading of a control's value. */
@Internal
public final class LazySource implements RowSource<Object> {
    /**
     * What the source needs to know of its control.
     *
     * @param rowName its {@code var}
     * @param hadKeys false if the rows that it showed last went by position
     * @param isLookup whether a field's column has select items
     * @param advice logs a text for the page's author, once
     */
    public record Control(
            String rowName,
            int pageSize,
            boolean hadKeys,
            Supplier<AppliedFilters> filters,
            Predicate<String> isLookup,
            Consumer<String> advice) {}

    private final LazyModel model;
    private final Control control;
    private final KnownRows known;
    private final KeyFields rowKeys;

    /** The latest first. */
    private final List<AppliedFilters> noted = new ArrayList<>();

    /** Rows that have been loaded but not yet tried for keys. Only a row can tell whether the model has any. */
    private List<Object> untried = List.of();

    private boolean keyed;

    /** The page that is being rendered, and the last one that was loaded. */
    private @Nullable Window rendered;

    private @Nullable Window last;

    private record Window(Query query, Slice<Object> slice) {
        boolean isAt(Query other) {
            return query.offset() == other.offset()
                    && query.limit() == other.limit()
                    && query.sort().equals(other.sort())
                    && query.filter().equals(other.filter());
        }
    }

    private LazySource(LazyModel model, Control control) {
        this.model = model;
        this.control = control;
        keyed = control.hadKeys();
        known = new KnownRows(model, control.pageSize());
        rowKeys = KeyFields.of(List.of("getRowKey")).readBy((row, part) -> model.keyOf(row));
    }

    /** Whether a model is PrimeFaces' lazy one. This loads no class. */
    public static boolean takes(DataModel<?> model) {
        return LazyModel.typeOf(model).isPresent();
    }

    /** The source for a model that it {@link #takes}. */
    public static LazySource of(DataModel<?> model, Control control) {
        Class<?> type = LazyModel.typeOf(model).orElseThrow();
        return new LazySource(
                new LazyModel(model, type, new Metas(type, control.rowName()), control.advice()), control);
    }

    public DataModel<?> model() {
        return model.model();
    }

    /** Some rows to tell the fields and their types from, which mostly cost no load. */
    public RowSource<?> sample() {
        return known;
    }

    @Override
    public boolean takesFilters() {
        return true;
    }

    @Override
    public KeyFields keyFields() {
        if (!untried.isEmpty()) {
            keyed = model.hasKeys(untried);
            untried = List.of();
        }
        return keyed ? rowKeys : KeyFields.NONE;
    }

    /** Remembers the user's filters as they are now, for rows that are read after they have changed or the request has ended. */
    public void noteFilters() {
        AppliedFilters now = control.filters().get();
        noted.remove(now);
        noted.add(0, now);
    }

    private ModelReader readerOf(Query query) {
        if (!query.filter().equals(RowFilter.all())) {
            noteFilters();
        }
        return new ModelReader(
                model,
                query.sort(),
                ModelFilter.of(query.filter(), noted, field -> new FieldType(typeOf(field), query.locale())));
    }

    private Class<?> typeOf(String field) {
        return new FieldTypes(known).of(FieldPath.of(field)).orElse(Object.class);
    }

    /** Loads the page that is to be rendered. */
    public <T> T rendering(Supplier<T> loading) {
        rendered = null;
        T page = loading.get();
        rendered = last;
        return page;
    }

    /** Many a model fills a cache for its rows as it loads, which cells then read. So after other rows, it loads the rendered page again. */
    private <T> T besidePage(ModelReader reader, Supplier<T> reading) {
        Window page = rendered;
        return page == null
                ? reading.get()
                : model.aside(() -> {
                    T read = reading.get();
                    if (reader.hasLoaded()) {
                        fetch(page.query(), readerOf(page.query()));
                    }
                    return read;
                });
    }

    @Override
    public Slice<Object> fetch(Query query) {
        ModelReader reader = readerOf(query);
        Slice<Object> slice = besidePage(reader, () -> fetch(query, reader));
        last = new Window(query, slice);
        return slice;
    }

    /** The model is left holding a page, and no window of another size. */
    private Slice<Object> fetch(Query query, ModelReader reader) {
        Slice<Object> slice = query.limit() == Query.NO_LIMIT
                ? all(reader)
                : query.limit() == control.pageSize()
                        ? reader.window(query.offset(), query.limit())
                        : model.aside(() -> reader.wholeWindow(query.offset(), query.limit()));
        untried = slice.rows(query);
        known.note(untried, query.offset() == 0 && query.filter().equals(RowFilter.all()));
        return slice;
    }

    /** The texts of a model that is small enough for one load. Null and blank are left out, since no match mode finds them. */
    @Override
    public Optional<List<@Nullable Object>> distinctValues(Query query, String field) {
        if (typeOf(field) != String.class || control.isLookup().test(field)) {
            return Optional.empty();
        }
        ModelReader reader = readerOf(query);
        FieldPath path = FieldPath.of(field);
        return besidePage(reader, () -> model.aside(reader::allIfFew))
                .map(rows -> rows.stream()
                        .flatMap(row -> Stream.ofNullable(path.read(row)))
                        .map(Object::toString)
                        .filter(text -> !text.isBlank())
                        .distinct()
                        .sorted()
                        .limit(query.limit())
                        .<@Nullable Object>map(text -> text)
                        .toList());
    }

    /** PrimeFaces would ask for a page of size 0, which many a model takes for no rows. */
    private Slice<Object> all(ModelReader reader) {
        List<Object> rows = new ArrayList<>();
        reader.batches(rows::addAll);
        model.hold(Math.max(1, rows.size()), rows);
        return Slice.counted(rows, rows.size());
    }

    @Override
    public void forEach(Query query, Consumer<? super Object> action) {
        ModelReader reader = readerOf(query);
        besidePage(
                reader,
                () -> model.aside(() -> reader.batches(rows -> {
                    rows.forEach(action);
                    return true;
                })));
    }

    @Override
    public Map<DataKey, Object> find(KeyLookup lookup) {
        ModelReader reader = readerOf(lookup.shown());
        Window page = rendered;
        return besidePage(
                reader,
                () -> new KeySearch(model, lookup)
                        .find(
                                page != null && page.isAt(lookup.shown())
                                        ? page.slice()
                                        : fetch(lookup.shown(), reader),
                                reader));
    }
}
