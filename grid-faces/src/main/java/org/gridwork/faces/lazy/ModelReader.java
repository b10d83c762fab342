package org.gridwork.faces.lazy;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.stream.Collectors;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.store.DatabaseErrors;
import org.jspecify.annotations.Nullable;

/** Reads windows of a model's rows under one order and one filter. */
final class ModelReader {
    private static final int BATCH = 1_000;

    private final LazyModel model;
    private final SortExpression order;
    private final ModelFilter filter;

    /** None if no row can pass. The first is in use. It gives way when the model fails on its values, or overlooks one. */
    private final List<List<Match>> attempts;

    private boolean counted;
    private boolean loaded;
    private @Nullable FilterException refusal;

    ModelReader(LazyModel model, SortExpression order, ModelFilter filter) {
        this.model = model;
        this.order = order;
        this.filter = filter;
        attempts = new ArrayList<>(filter.attempts());
    }

    /**
     * One window, whose start is a multiple of its size. The model counts before the first.
     *
     * @throws FilterException if the model takes the filter in none of its forms
     */
    Slice<Object> window(long first, int size) {
        if (attempts.isEmpty()) {
            model.holdNothing(size);
            return Slice.counted(List.of(), 0);
        }
        while (true) {
            try {
                Slice<Object> slice = load(first, size, attempts.get(0));
                check(slice.rows(Query.all()));
                return slice;
            } catch (FilterException refused) {
                giveWay(refused);
            } catch (RuntimeException failure) {
                if (attempts.get(0).isEmpty() || !isAboutArguments(failure)) {
                    throw failure;
                }
                FilterException refused = FilterException.refused("the LazyDataModel does not take " + described());
                LazyModel.LOG.log(attempts.size() > 1 ? Level.FINE : Level.WARNING, refused.getMessage(), failure);
                giveWay(refused);
            }
        }
    }

    boolean hasLoaded() {
        return loaded;
    }

    private void giveWay(FilterException refused) {
        refusal = refusal == null ? refused : refusal;
        if (attempts.size() == 1) {
            throw refusal;
        }
        attempts.remove(0);
        counted = false;
    }

    private String described() {
        return attempts.get(0).stream()
                .map(match -> match.field() + " with the match mode " + match.mode())
                .collect(Collectors.joining(", and "));
    }

    /** A model that knows neither a field nor its match mode mostly says nothing, but its rows tell. */
    private void check(List<Object> rows) {
        for (FieldFilter field : filter.fields()) {
            if (!field.isPlain() && !ModelFilter.keepsAll(field.condition(), rows)) {
                throw FilterException.refused("the LazyDataModel does not apply " + field.condition());
            }
        }
        List<FieldFilter> doubtful = filter.fields().stream()
                .filter(field -> field.isPlain() && !seemsKept(field.condition(), rows))
                .toList();
        doubtful.forEach(field -> model.advice()
                .accept("its LazyDataModel gave rows that do not match the filter of '" + field.field()
                        + "'. If it does not filter by that field, give the column filterable=\"false\""));
        if (doubtful.isEmpty()
                && !filter.applied().search().isEmpty()
                && !seemsKept(filter.applied().condition(), rows)) {
            model.advice()
                    .accept(
                            "its LazyDataModel gave rows that do not show what was searched for. It gets the search as '"
                                    + Match.GLOBAL_FIELD + "'");
        }
    }

    private static boolean seemsKept(RowFilter condition, List<Object> rows) {
        try {
            return ModelFilter.keepsAll(condition, rows);
        } catch (FilterException cannotTell) {
            return true;
        }
    }

    private static boolean isAboutArguments(RuntimeException failure) {
        return DatabaseErrors.causes(failure)
                .anyMatch(cause -> cause instanceof ClassCastException
                        || cause instanceof IllegalArgumentException
                        || cause instanceof UnsupportedOperationException
                        || cause instanceof DateTimeException);
    }

    private Slice<Object> load(long first, int size, List<Match> matches) {
        int before = counted ? model.model().getRowCount() : model.count(matches);
        counted = true;
        // PrimeFaces never asks for rows past the count, and models rely on that.
        if ((before > 0 && first >= before) || first > Integer.MAX_VALUE - size) {
            return Slice.counted(List.of(), Math.max(0, before));
        }
        loaded = true;
        List<?> rows = model.load((int) first, size, order, matches);
        int total = model.model().getRowCount();
        boolean ignoresWindow = rows.size() > size && (total == rows.size() || (total <= 0 && rows.size() > size + 1));
        total = ignoresWindow ? rows.size() : total;
        if (total <= 0) {
            return rows.size() < size && first == 0
                    ? Slice.counted(rows, rows.size())
                    : Slice.uncounted(rows.subList(0, Math.min(size, rows.size())), rows.size() >= size);
        } else if (first >= total) {
            return Slice.counted(List.of(), total); // the model may have fallen back to its last page
        }
        int start = ignoresWindow ? (int) first : 0;
        return Slice.counted(rows.subList(start, (int) Math.min(rows.size(), (long) start + size)), total);
    }

    /** A window that may be larger than the model loads at once. It is then put together from windows of the model's size. */
    Slice<Object> wholeWindow(long first, int size) {
        Slice<Object> slice = window(first, size);
        int most = slice.rows(Query.all()).size();
        long end = Math.min(first + size, slice.total().orElse(0));
        if (most == 0 || first + most >= end) {
            return slice;
        }
        List<Object> rows = new ArrayList<>();
        long start = first - first % most;
        for (long at = start; at < end && at == start + rows.size(); at += most) {
            rows.addAll(window(at, most).rows(Query.all()));
        }
        return Slice.counted(
                rows.stream().skip(first - start).limit(size).toList(),
                slice.total().orElseThrow());
    }

    /** All rows, unless they are more than one batch. */
    Optional<List<Object>> allIfFew() {
        if (window(0, 1).total().orElse(0) > BATCH) {
            return Optional.empty();
        }
        Query batch = Query.all().window(0, BATCH);
        return Optional.of(wholeWindow(0, BATCH))
                .filter(slice -> !slice.hasMore(batch))
                .map(slice -> slice.rows(batch));
    }

    /**
     * Hands over all rows, a batch at a time, for as long as the taker answers true.
     *
     * @return whether it has reached the end
     */
    boolean batches(Predicate<List<Object>> taker) {
        for (Query batch = Query.all().window(0, BATCH); ; batch = batch.window(batch.offset() + BATCH, BATCH)) {
            Slice<Object> slice = wholeWindow(batch.offset(), BATCH);
            List<Object> rows = slice.rows(batch);
            if (!rows.isEmpty() && !taker.test(rows)) {
                return false;
            } else if (rows.size() < BATCH || !slice.hasMore(batch)) {
                return true;
            }
        }
    }
}
