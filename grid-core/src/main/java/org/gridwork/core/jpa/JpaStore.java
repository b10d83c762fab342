package org.gridwork.core.jpa;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.FetchParent;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.filter.Term;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.store.DatabaseErrors;
import org.gridwork.core.store.Selection;
import org.gridwork.core.store.Store;
import org.gridwork.core.store.StoreReader;
import org.gridwork.core.store.StoreSettings;
import org.jspecify.annotations.Nullable;

/** Reads an entity through one entity manager. */
record JpaStore<T>(
        EntityManager manager,
        Class<T> type,
        EntityFields fields,
        List<JpaSource.Restriction<T>> restrictions,
        Set<String> fetched,
        StoreSettings settings)
        implements Store<T> {
    StoreReader<T> reader() {
        return new StoreReader<>(this, settings);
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
    public KeyFields keyFields() {
        return KeyFields.of(fields.key());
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
    public List<T> select(Selection selection) {
        if (selection.offset() > Integer.MAX_VALUE) {
            return List.of();
        }
        CriteriaQuery<T> query = manager.getCriteriaBuilder().createQuery(type);
        Root<T> root = query.from(type);
        Map<String, FetchParent<?, ?>> parents = new HashMap<>(Map.of("", root));
        for (String path : fields.joins(
                Stream.concat(selection.fields().stream(), fetched.stream()).toList())) {
            int dot = path.lastIndexOf('.');
            parents.put(
                    path,
                    requireNonNull(parents.get(path.substring(0, Math.max(0, dot))))
                            .fetch(path.substring(dot + 1), JoinType.LEFT));
        }
        TypedQuery<T> rows = prepare(query.select(root), root, selection.condition(), selection.order())
                .setFirstResult((int) selection.offset());
        return results(
                selection.limit() == Integer.MAX_VALUE ? rows : rows.setMaxResults(selection.limit()),
                selection.where());
    }

    @Override
    public long count(Term condition) {
        CriteriaQuery<Long> query = manager.getCriteriaBuilder().createQuery(Long.class);
        Root<T> root = query.from(type);
        return results(
                        prepare(query.select(manager.getCriteriaBuilder().count(root)), root, condition, List.of()),
                        condition)
                .get(0);
    }

    @Override
    public List<@Nullable Object> totals(Term condition, List<Total> totals) {
        CriteriaQuery<Tuple> query = manager.getCriteriaBuilder().createTupleQuery();
        Root<T> root = query.from(type);
        query.select(new CriteriaTerms(manager.getCriteriaBuilder(), root, fields).totals(totals));
        return Arrays.asList(results(prepare(query, root, condition, List.of()), condition)
                .get(0)
                .toArray());
    }

    /** The managed entity, locked until the transaction ends; empty if the stored row is no longer as this one is. */
    Optional<T> lock(T row) {
        CriteriaQuery<T> query = manager.getCriteriaBuilder().createQuery(type);
        Root<T> root = query.from(type);
        return prepare(query.select(root), root, reader().isStill(row, fields.guards()), List.of())
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList()
                .stream()
                .findFirst();
    }

    private <R> TypedQuery<R> prepare(
            CriteriaQuery<R> query, Root<T> root, Term condition, List<Selection.Order> order) {
        CriteriaBuilder builder = manager.getCriteriaBuilder();
        CriteriaTerms terms = new CriteriaTerms(builder, root, fields);
        query.where(Stream.concat(
                                restrictions.stream().map(restriction -> restriction.on(root, builder)),
                                Stream.of(condition)
                                        .filter(own -> !own.equals(Term.TRUE))
                                        .map(terms::condition))
                        .toArray(Predicate[]::new))
                .orderBy(terms.order(order));
        return terms.bind(manager.createQuery(query))
                .setHint("jakarta.persistence.query.timeout", settings.timeoutSeconds() * 1000);
    }

    private static <R> List<R> results(TypedQuery<R> query, Term condition) {
        try {
            return query.getResultList();
        } catch (PersistenceException e) {
            throw DatabaseErrors.ofRead(e, !condition.equals(Term.TRUE));
        }
    }
}
