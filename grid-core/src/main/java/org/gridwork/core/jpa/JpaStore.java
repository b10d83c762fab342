package org.gridwork.core.jpa;

import jakarta.persistence.CacheRetrieveMode;
import jakarta.persistence.CacheStoreMode;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.filter.Term;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.sort.SortField;
import org.gridwork.core.store.Selection;
import org.gridwork.core.store.SortKey;
import org.gridwork.core.store.Store;
import org.gridwork.core.store.StoreReader;
import org.gridwork.core.store.StoreSettings;
import org.jspecify.annotations.Nullable;

/**
 * Reads an entity through one entity manager, from the database and never from the provider's shared cache.
 *
 * @param veto if any instance meets this condition, no rows are selected
 */
record JpaStore<T>(
        EntityManager manager,
        Class<T> type,
        EntityFields fields,
        DatabaseTraits traits,
        List<JpaSource.Restriction<T>> restrictions,
        Set<String> fetched,
        StoreSettings settings,
        Term veto)
        implements Store<T> {
    StoreReader<T> reader() {
        return new StoreReader<>(this, settings);
    }

    /**
     * A provider never shows a value as it is stored, and a converter, a driver or a stale entity may give another. So a
     * seek holds only while the row of its bookmark is not found somewhere else in the order; if it is, an offset serves.
     */
    Slice<T> fetch(Query query) {
        for (SortField field : query.sort().fields()) {
            if (fields.basic(field.name()).filter(found -> !fields.sorts(found)).isPresent()) {
                throw new IllegalArgumentException(
                        "the database keeps '" + field.name() + "' in a form that it cannot put in order");
            }
        }
        if (fields.provider().queriesEachSubclass(type)) {
            return RowSource.of(select(reader().all(query))).fetch(query.filteredBy(RowFilter.all()));
        }
        Term displaced = reader().displaced(query);
        Slice<T> slice = new JpaStore<>(manager, type, fields, traits, restrictions, fetched, settings, displaced)
                .reader()
                .fetch(query);
        if (displaced.equals(Term.FALSE) || !slice.rows(query).isEmpty()) {
            return slice;
        }
        Set<String> sorted =
                Set.copyOf(query.sort().fields().stream().map(SortField::name).toList());
        // A row that no longer reads as it did has been changed, and its old place is as good as ever.
        boolean misread = select(Selection.of(displaced, sorted)).stream().anyMatch(row -> reader().marks(query, row));
        return reader().fetch(misread ? query.at("") : query);
    }

    @Override
    public Optional<Store.Column> column(String name) {
        return fields.column(name);
    }

    @Override
    public List<String> columnNames() {
        return fields.ownColumns();
    }

    @Override
    public SortKey sortKey(Store.Column column, boolean folded) {
        AttributePath attribute = fields.entity().along(column.name());
        return AttributeSortKey.of(
                attribute,
                column,
                traits.ordersAsDeclared(manager, attribute) || (folded && !traits.ignoresCase(manager, column.name())),
                column.type() != Float.class || !traits.widensFloats());
    }

    @Override
    public KeyFields keyFields() {
        return fields.keyFields();
    }

    @Override
    public String identity() {
        return type.getName();
    }

    @Override
    public boolean indexesNullsLast() {
        return false;
    }

    @Override
    public Optional<Selection.Order> indexedBefore(Term first, Selection.Order next) {
        return traits.indexes().before(manager, first, next);
    }

    @Override
    public boolean sortsDespiteIndex(List<Selection.Order> order) {
        return traits.indexes().keepOnlyStart(manager, order);
    }

    @Override
    public List<T> select(Selection selection) {
        if (selection.offset() > Integer.MAX_VALUE) {
            return List.of();
        }
        boolean inPlace =
                selection.order().stream().noneMatch(Selection.Order::nullable) || traits.sortsNullsLow(manager);
        return inPlace ? select(selection, true) : selection.inRuns(run -> select(run, false));
    }

    private List<T> select(Selection selection, boolean nullsInPlace) {
        FetchPlan plan = new FetchPlan(
                fields.entity(),
                fields.provider(),
                Stream.of(
                                selection.fields().stream(),
                                fetched.stream(),
                                fields.key().stream().map(AttributePath::path))
                        .flatMap(paths -> paths)
                        .toList());
        if (plan.multipliesRows() && (selection.offset() > 0 || selection.limit() < Query.NO_LIMIT)) {
            return selectByKeys(selection, nullsInPlace);
        }
        CriteriaQuery<T> query = manager.getCriteriaBuilder().createQuery(type);
        Root<T> root = query.from(type);
        plan.fetchFrom(root);
        // Ordering by a joined table does not go with DISTINCT, so repeats are dropped here.
        Set<T> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return plan.load(manager, type, window(query.select(root), root, terms(root), selection, nullsInPlace)).stream()
                .filter(row -> !plan.multipliesRows() || seen.add(row))
                .toList();
    }

    /** One statement cuts the window from the keys, and a second reads its entities. */
    private List<T> selectByKeys(Selection selection, boolean nullsInPlace) {
        CriteriaQuery<Tuple> query = manager.getCriteriaBuilder().createTupleQuery();
        Root<T> root = query.from(type);
        CriteriaTerms terms = terms(root);
        query.select(manager.getCriteriaBuilder()
                .tuple(fields.key().stream()
                        .map(part -> terms.path(part.path()))
                        .toArray(Path<?>[]::new)));
        List<Term> keys = window(query, root, terms, selection, nullsInPlace).getResultList().stream()
                .map(key -> hasKey(key::get))
                .toList();
        return keys.isEmpty()
                ? List.of()
                : select(
                        new Selection(
                                Term.anyOf(keys),
                                List.of(),
                                selection.order(),
                                0,
                                Integer.MAX_VALUE,
                                selection.fields()),
                        nullsInPlace);
    }

    private <R> TypedQuery<R> window(
            CriteriaQuery<R> query, Root<T> root, CriteriaTerms terms, Selection selection, boolean nullsInPlace) {
        List<Predicate> conditions = restricted(root, terms, selection.condition());
        if (!veto.equals(Term.FALSE)) {
            conditions.add(terms.noneMeets(veto, query));
        }
        query.orderBy(terms.order(selection.order(), nullsInPlace));
        TypedQuery<R> rows = prepare(query, terms, conditions).setFirstResult((int) selection.offset());
        if (selection.limit() >= Query.NO_LIMIT) {
            return rows;
        }
        // What the application's own predicates hold is not known, so nor is whether they differ only in parameters.
        if (restrictions.isEmpty()) {
            fields.provider().keepTranslation(rows);
        }
        return rows.setMaxResults(selection.limit());
    }

    @Override
    public long count(Term condition) {
        CriteriaQuery<Long> query = manager.getCriteriaBuilder().createQuery(Long.class);
        Root<T> root = query.from(type);
        CriteriaTerms terms = terms(root);
        query.select(manager.getCriteriaBuilder().count(root));
        return prepare(query, terms, restricted(root, terms, condition)).getResultList().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    @Override
    public List<@Nullable Object> totals(Term condition, List<Total> totals) {
        CriteriaQuery<Tuple> query = manager.getCriteriaBuilder().createTupleQuery();
        Root<T> root = query.from(type);
        CriteriaTerms terms = terms(root);
        query.select(terms.totals(totals));
        return Arrays.asList(prepare(query, terms, restricted(root, terms, condition))
                .getResultList()
                .get(0)
                .toArray());
    }

    @Override
    public List<@Nullable Object> distinctValues(Term condition, Store.Column column, int limit) {
        CriteriaBuilder builder = manager.getCriteriaBuilder();
        CriteriaQuery<Tuple> query = builder.createTupleQuery();
        Root<T> root = query.from(type);
        CriteriaTerms terms = terms(root);
        Path<?> value = terms.path(column.name());
        List<Expression<?>> selected = new ArrayList<>(List.of(value));
        boolean hidesNulls = column.nullable()
                && fields.provider().readsNullAsZero()
                && fields.entity().along(column.name()).type().isPrimitive();
        if (hidesNulls) {
            selected.add(terms.nullsAsZero(column.term()));
        } else if (column.term().isText() && traits.ignoresAccents()) {
            selected.add(builder.function("hex", String.class, value));
        }
        query.select(builder.tuple(selected.toArray(Expression<?>[]::new)))
                .distinct(true)
                .orderBy(builder.asc(value));
        // A provider that asks each subclass's table joins their answers.
        return prepare(query, terms, restricted(root, terms, condition)).setMaxResults(limit).getResultList().stream()
                .<@Nullable Object>map(row ->
                        row == null || (hidesNulls && ((Number) row.get(1)).intValue() == 0) ? null : row.get(0))
                .distinct()
                .limit(limit)
                .toList();
    }

    /** The managed entity with the key of a row, whether or not it is one of the source's. */
    Optional<T> stored(T row, LockModeType lock) {
        CriteriaQuery<T> query = manager.getCriteriaBuilder().createQuery(type);
        Root<T> root = query.from(type);
        CriteriaTerms terms = terms(root);
        return prepare(query.select(root), terms, List.of(terms.condition(hasKeyOf(row))))
                .setLockMode(lock)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** Whether the source has a condition that this entity, as it is stored, does not meet. */
    boolean excludes(T entity) {
        Term bound = reader().where(RowFilter.all());
        return !(restrictions.isEmpty() && bound.equals(Term.TRUE))
                && count(Term.allOf(List.of(bound, hasKeyOf(entity)))) == 0;
    }

    private Term hasKeyOf(T row) {
        return hasKey(index -> fields.key().get(index).read(row));
    }

    private Term hasKey(IntFunction<@Nullable Object> parts) {
        List<AttributePath> key = fields.key();
        return Term.allOf(IntStream.range(0, key.size())
                .mapToObj(i -> Term.column(key.get(i).path(), key.get(i).type()).is(parts.apply(i)))
                .toList());
    }

    private CriteriaTerms terms(Root<T> root) {
        return new CriteriaTerms(manager.getCriteriaBuilder(), root, fields, traits);
    }

    private List<Predicate> restricted(Root<T> root, CriteriaTerms terms, Term condition) {
        CriteriaBuilder builder = manager.getCriteriaBuilder();
        List<Predicate> conditions = new ArrayList<>();
        restrictions.forEach(restriction -> conditions.add(restriction.on(root, builder)));
        if (!condition.equals(Term.TRUE)) {
            conditions.add(terms.condition(traits.indexed(manager, new Rounding(fields).avoided(condition))));
        }
        return conditions;
    }

    private <R> TypedQuery<R> prepare(CriteriaQuery<R> query, CriteriaTerms terms, List<Predicate> conditions) {
        return terms.bind(manager.createQuery(query.where(conditions.toArray(Predicate[]::new))))
                .setHint("jakarta.persistence.cache.retrieveMode", CacheRetrieveMode.BYPASS)
                .setHint("jakarta.persistence.cache.storeMode", CacheStoreMode.BYPASS)
                .setHint("jakarta.persistence.query.timeout", settings.timeoutSeconds() * 1000);
    }
}
