package org.gridwork.core.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.filter.TermCompiler;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.store.Store.Column;
import org.jspecify.annotations.Nullable;

/**
 * Answers a row source's questions from a store: a window, as a rule with one statement and at most one row too many,
 * and its total with a second.
 *
 * @param <T> the type of a row
 * @hidden
 */
@Internal
public record StoreReader<T>(Store<T> store, StoreSettings settings) {
    /** The most keys that one statement looks for. */
    public static final int KEYS_AT_ONCE = 200;

    static Column require(Store<?> store, String name) {
        return store.column(name)
                .orElseThrow(() -> new IllegalArgumentException("the database cannot compare by '" + name
                        + "'. Valid fields: " + String.join(", ", store.columnNames())));
    }

    /** The source's own condition together with a filter. */
    public Term where(RowFilter filter) {
        return TermCompiler.compile(
                settings.base().and(filter),
                name -> store.column(name).map(Column::term),
                store.columnNames(),
                settings.folded());
    }

    public Slice<T> fetch(Query query) {
        Term where = where(query.filter());
        Keyset keyset = new Keyset(store, settings, query);
        Set<String> fields =
                Stream.concat(query.fields().stream(), keyset.fields()).collect(Collectors.toSet());
        // The first page always starts at the first row, whatever has come before the one that was first.
        String bookmark = query.offset() > 0 ? query.bookmark() : "";
        boolean before = !bookmark.isEmpty() && Keyset.isBackward(bookmark);
        Optional<Selection> seek = keyset.seek(bookmark, where, query.limit() + (before ? 0 : 1), fields);
        boolean backward = before && seek.isPresent();
        Selection page = seek.orElseGet(() -> keyset.window(where, query.offset(), query.limit() + 1, fields));
        List<T> rows = new ArrayList<>(
                page.limit() < Query.NO_LIMIT && store.sortsDespiteIndex(page.order())
                        ? new BoundedPages<>(store, keyset.first()).read(page)
                        : store.select(page));
        boolean more = backward || rows.size() > query.limit();
        if (backward) {
            Collections.reverse(rows);
        } else if (more) {
            rows.remove(query.limit());
        }
        Slice<T> slice = !settings.counted()
                ? Slice.uncounted(rows, more)
                : Slice.counted(rows, query.offset() == 0 && !more ? rows.size() : store.count(where));
        return slice.with(keyset.bookmarks(rows, more));
    }

    /**
     * The condition that the row of a query's bookmark is stored, and not at the place that the bookmark says. It is
     * {@link Term#FALSE} if the query does not seek.
     */
    public Term displaced(Query query) {
        Set<String> key =
                store.keyFields().paths().stream().map(FieldPath::toString).collect(Collectors.toSet());
        return new Keyset(store, settings, query).displaced(query.offset() > 0 ? query.bookmark() : "", key);
    }

    /** Whether the bookmark of a query that seeks is what this row would give. */
    public boolean marks(Query query, Object row) {
        return new Keyset(store, settings, query).marks(query.bookmark(), row);
    }

    /** Every row of a query, whatever its window. */
    public Selection all(Query query) {
        return new Selection(
                where(query.filter()),
                List.of(),
                new Keyset(store, settings, query).order(0, false),
                0,
                Integer.MAX_VALUE,
                query.fields());
    }

    public List<@Nullable Object> totals(Query query, List<Total> totals) {
        List<Total> asked = totals.stream()
                .map(this::checked)
                .flatMap(total -> total.function() == Aggregate.AVG
                        ? Stream.of(new Total(Aggregate.SUM, total.field()), new Total(Aggregate.COUNT, total.field()))
                        : Stream.of(total))
                .toList();
        Iterator<@Nullable Object> values =
                store.totals(where(query.filter()), asked).iterator();
        return totals.stream()
                .<@Nullable Object>map(total -> switch (total.function()) {
                    case SUM -> requireNonNullElse(values.next(), BigDecimal.ZERO);
                    case AVG ->
                        Total.average(
                                (Number) requireNonNullElse(values.next(), 0),
                                ((Number) requireNonNull(values.next())).longValue());
                    default -> values.next();
                })
                .toList();
    }

    public List<@Nullable Object> distinctValues(Query query, String field) {
        return store.distinctValues(where(query.filter()), require(store, field), query.limit());
    }

    private Total checked(Total total) {
        Column column = require(store, total.field());
        Class<?> type = column.type();
        boolean adds = total.function() == Aggregate.SUM || total.function() == Aggregate.AVG;
        if (adds
                ? !Number.class.isAssignableFrom(type)
                : (total.function() != Aggregate.COUNT
                        && (type == Boolean.class || type == UUID.class || type.isEnum()))) {
            throw new IllegalArgumentException("the database cannot compute that from a " + type.getSimpleName()
                    + ". Valid choices: count, or another field");
        }
        return new Total(total.function(), column.name());
    }

    public Map<DataKey, T> find(KeyLookup lookup) {
        List<Column> columns = lookup.fields().paths().stream()
                .map(path -> require(store, path.toString()))
                .toList();
        List<Term> tests = lookup.keys().stream()
                .flatMap(key -> hasKey(columns, key).stream())
                .toList();
        List<T> rows = new ArrayList<>();
        for (int from = 0; from < tests.size(); from += KEYS_AT_ONCE) {
            List<Term> some = tests.subList(from, Math.min(tests.size(), from + KEYS_AT_ONCE));
            Term any = columns.size() > 1
                    ? Term.anyOf(some)
                    : Term.of(
                            Kind.IN,
                            Boolean.class,
                            Stream.concat(
                                            Stream.of(columns.get(0).term()),
                                            some.stream().map(test -> test.operand(1)))
                                    .toList());
            rows.addAll(store.select(Selection.of(
                    Term.allOf(List.of(where(RowFilter.all()), any)),
                    lookup.shown().fields())));
        }
        return lookup.among(rows);
    }

    /** Empty for a key that these columns cannot hold. */
    private static Optional<Term> hasKey(List<Column> columns, DataKey key) {
        try {
            List<DataKey> parts = columns.size() == 1 ? List.of(key) : key.parts();
            return parts.size() != columns.size()
                    ? Optional.empty()
                    : Optional.of(Term.allOf(IntStream.range(0, parts.size())
                            .mapToObj(i -> columns.get(i)
                                    .term()
                                    .is(parts.get(i).as(columns.get(i).type())))
                            .toList()));
        } catch (IllegalArgumentException ofAnotherType) {
            return Optional.empty();
        }
    }

    /**
     * The refusal of a change that has left its row outside the source's own condition. It is shown beside the changed
     * field that this condition names, if that is one.
     */
    public ChangeRefusedException outside(Collection<String> changed) {
        Set<String> bounded = columnsIn(where(RowFilter.all())).collect(Collectors.toSet());
        List<String> blamed = changed.stream()
                .filter(field -> store.column(field)
                        .filter(column -> bounded.contains(column.name()))
                        .isPresent())
                .toList();
        return blamed.size() == 1
                ? ChangeRefusedException.captioned(blamed.get(0), "notValid", "")
                : ChangeRefusedException.captioned("", "constraint", "");
    }

    /** The names of the columns that a term reads. */
    public static Stream<String> columnsIn(Term term) {
        return term.kind() == Kind.COLUMN
                ? Stream.of(String.valueOf(term.value()))
                : term.operands().stream().flatMap(StoreReader::columnsIn);
    }

    /** The text columns whose case a query ignores where an index could serve: in its first sort field, and in an {@code =}. */
    public List<String> foldedColumns(Query query) {
        return Stream.concat(foldedInOrder(query), foldedInFilter(query))
                .distinct()
                .toList();
    }

    public Stream<String> foldedInOrder(Query query) {
        return query.sort().fields().stream()
                .limit(1)
                .filter(field -> query.sortValues(field.name()).isEmpty())
                .map(field -> require(store, field.name()))
                .filter(column -> settings.folded() && column.term().isText())
                .map(Column::name);
    }

    public Stream<String> foldedInFilter(Query query) {
        return matched(where(query.filter()));
    }

    private static Stream<String> matched(Term condition) {
        if (condition.kind() == Kind.AND || condition.kind() == Kind.OR || condition.kind() == Kind.STRICTLY) {
            return condition.operands().stream().flatMap(StoreReader::matched);
        }
        boolean folds = (condition.kind() == Kind.EQUAL || condition.kind() == Kind.IN)
                && condition.operand(0).kind() == Kind.EXACT
                && condition.operand(0).operand(0).operand(0).kind() == Kind.COLUMN;
        return folds ? columnsIn(condition.operand(0)) : Stream.empty();
    }
}
