package org.gridwork.core.jpa;

import jakarta.persistence.EntityExistsException;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.EntityTransaction;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.metamodel.Metamodel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.setting.SettingException;
import org.gridwork.core.store.DatabaseErrors;
import org.gridwork.core.store.StoreSettings;
import org.jspecify.annotations.Nullable;

/**
 * The instances of an entity. Filtering, sorting, paging and counting run in the database. A source is immutable, and as
 * safe to share between threads as what it was made from.
 *
 * @param <T> the entity
 */
public final class JpaSource<T> implements WritableSource<T>, Cloneable {
    private final Class<T> type;
    private final EntityFields fields;
    private final Supplier<EntityManager> managers;
    private final boolean closes;
    private StoreSettings settings = StoreSettings.DEFAULT;
    private List<Restriction<T>> restrictions = List.of();
    private Set<String> fetched = Set.of();
    private @Nullable Consumer<Runnable> transactions;

    /**
     * A condition that every row of a source meets.
     *
     * @param <T> the entity
     */
    @FunctionalInterface
    public interface Restriction<T> {
        Predicate on(Root<T> root, CriteriaBuilder builder);
    }

    private JpaSource(Class<T> type, Metamodel model, Supplier<EntityManager> managers, boolean closes) {
        this.type = type;
        this.managers = managers;
        this.closes = closes;
        fields = new EntityFields(model.entity(type));
    }

    /** Works through the application's entity manager, and within its transaction if it has one. */
    public static <T> JpaSource<T> of(EntityManager manager, Class<T> type) {
        return new JpaSource<>(type, manager.getMetamodel(), () -> manager, false);
    }

    /** Works through an entity manager of its own for each call, so its rows are detached. */
    public static <T> JpaSource<T> of(EntityManagerFactory factory, Class<T> type) {
        return new JpaSource<>(type, factory.getMetamodel(), factory::createEntityManager, true);
    }

    @SuppressWarnings("unchecked")
    private JpaSource<T> with(Consumer<JpaSource<T>> change) {
        try {
            JpaSource<T> copy = (JpaSource<T>) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** Only the rows that meet a condition, for reading and for changing. */
    public JpaSource<T> where(Restriction<T> restriction) {
        return with(source -> source.restrictions =
                Stream.concat(restrictions.stream(), Stream.of(restriction)).toList());
    }

    /** The same, for a condition in the filter language. */
    public JpaSource<T> where(RowFilter condition) {
        return with(source -> source.settings = settings.where(condition));
    }

    /** Loads these lazy associations with the rows. Those that a grid's columns name need no mention; those of templates do. */
    public JpaSource<T> fetching(String... paths) {
        return with(source -> source.fetched = Set.copyOf(List.of(paths)));
    }

    /** Never counts the rows. The pager then offers one page beyond the current one. */
    public JpaSource<T> withoutCount() {
        return with(source -> source.settings = settings.uncounted());
    }

    /** Leaves the comparing of text to the database, so that its ordinary indexes serve. */
    public JpaSource<T> withDatabaseComparison() {
        return with(source -> source.settings = settings.unfolded());
    }

    /** How long a query may take, in whole seconds. The default is 30. */
    public JpaSource<T> withTimeout(Duration timeout) {
        return with(source -> source.settings = settings.timingOutAfter(timeout));
    }

    /** Has each change run by this, such as a {@code @Transactional} method that runs its argument. A container's entity manager needs that. */
    public JpaSource<T> inTransactions(Consumer<Runnable> runner) {
        return with(source -> source.transactions = runner);
    }

    private <R> R using(Function<JpaStore<T>, R> work) {
        EntityManager manager = managers.get();
        try {
            return work.apply(new JpaStore<>(manager, type, fields, restrictions, fetched, settings));
        } finally {
            if (closes) {
                manager.close();
            }
        }
    }

    private <R> R writing(Collection<String> changed, Function<JpaWriter<T>, R> work) {
        List<R> result = new ArrayList<>();
        Runnable change = () ->
                result.add(using(store -> inTransaction(store.manager(), () -> work.apply(new JpaWriter<>(store)))));
        try {
            Objects.<Consumer<Runnable>>requireNonNullElse(transactions, Runnable::run)
                    .accept(change);
            return result.get(0);
        } catch (RuntimeException failure) {
            if (DatabaseErrors.causes(failure).anyMatch(OptimisticLockException.class::isInstance)) {
                throw ChangeRefusedException.captioned("", "changedMeanwhile", "");
            } else if (failure instanceof EntityExistsException) {
                throw ChangeRefusedException.captioned("", "duplicate", "");
            } else if (DatabaseErrors.causes(failure)
                    .anyMatch(cause -> cause.getClass().getName().startsWith("jakarta.validation."))) {
                throw ChangeRefusedException.captioned("", "constraint", "");
            }
            throw DatabaseErrors.causes(failure).anyMatch(PersistenceException.class::isInstance)
                            && !(failure instanceof ChangeRefusedException)
                    ? DatabaseErrors.ofWrite(failure, changed)
                    : failure;
        }
    }

    private static <R> R inTransaction(EntityManager manager, Supplier<R> work) {
        if (manager.isJoinedToTransaction()) {
            return work.get();
        }
        EntityTransaction own;
        try {
            own = manager.getTransaction();
        } catch (IllegalStateException managed) {
            throw new SettingException(
                    "JpaSource: a change needs a transaction, and the container's entity manager has none. Valid choices: call inTransactions",
                    managed);
        }
        own.begin();
        try {
            R result = work.get();
            own.commit();
            return result;
        } finally {
            if (own.isActive()) {
                own.rollback();
            }
        }
    }

    @Override
    public Slice<T> fetch(Query query) {
        return using(store -> store.reader().fetch(query));
    }

    @Override
    public Map<DataKey, T> find(KeyLookup lookup) {
        return using(store -> store.reader().find(lookup));
    }

    @Override
    public void forEach(Query query, Consumer<? super T> action) {
        if (settings.counted()) {
            withoutCount().forEach(query, action);
        } else {
            WritableSource.super.forEach(query, action);
        }
    }

    @Override
    public List<@Nullable Object> totals(Query query, List<Total> totals) {
        return using(store -> store.reader().totals(query, totals));
    }

    @Override
    public boolean takesFilters() {
        return true;
    }

    @Override
    public KeyFields keyFields() {
        return KeyFields.of(fields.key());
    }

    @Override
    public Optional<Schema> schema() {
        return Optional.of(fields);
    }

    @Override
    public boolean isGenerated(String field) {
        return !fields.isSettable(field);
    }

    @Override
    public boolean update(T row, Map<String, @Nullable Object> changes) {
        return writing(changes.keySet(), writer -> writer.update(row, changes));
    }

    @Override
    public boolean delete(T row) {
        return writing(List.of(), writer -> writer.delete(row));
    }

    @Override
    public T insert(Map<String, @Nullable Object> values) {
        return writing(values.keySet(), writer -> writer.insert(values));
    }
}
