package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.SynchronizationType;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.data.IndexAdvisor;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.filter.Term;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.setting.SettingException;
import org.gridwork.core.store.StoreSettings;
import org.jspecify.annotations.Nullable;

/**
 * The instances of an entity. Filtering, sorting, paging and counting run in the database. A source is immutable, and as
 * safe to share between threads as what it was made from.
 *
 * @param <T> the entity
 */
public final class JpaSource<T> implements WritableSource<T>, IndexAdvisor, Cloneable {
    private final Class<T> type;
    private final EntityFields fields;
    private final DatabaseTraits traits;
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

    private JpaSource(Class<T> type, EntityManagerFactory factory, Supplier<EntityManager> managers, boolean closes) {
        this.type = type;
        this.managers = managers;
        this.closes = closes;
        fields = new EntityFields(factory, Providers.of(factory), type);
        traits = new DatabaseTraits(fields, factory.getMetamodel());
    }

    /** Works through the application's entity manager, and within its transaction if it has one. */
    public static <T> JpaSource<T> of(EntityManager manager, Class<T> type) {
        return new JpaSource<>(type, manager.getEntityManagerFactory(), () -> manager, false);
    }

    /** Works through an entity manager of its own for each call, so its rows are detached. */
    public static <T> JpaSource<T> of(EntityManagerFactory factory, Class<T> type) {
        return new JpaSource<>(type, factory, factory::createEntityManager, true);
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

    private <R> R using(EntityManager manager, Function<JpaStore<T>, R> work) {
        try {
            return work.apply(
                    new JpaStore<>(manager, type, fields, traits, restrictions, fetched, settings, Term.FALSE));
        } finally {
            if (closes) {
                manager.close();
            }
        }
    }

    /** EclipseLink makes no entity manager for a transaction that a refused change has marked for rollback. */
    private EntityManager forReading() {
        try {
            return managers.get();
        } catch (RuntimeException failure) {
            if (!JpaErrors.isOfDoomedTransaction(failure)) {
                throw failure;
            }
            return fields.factory().createEntityManager(SynchronizationType.UNSYNCHRONIZED);
        }
    }

    private <R> R reading(RowFilter filter, Function<JpaStore<T>, R> work) {
        try {
            return traits.reading(() -> using(forReading(), work), () -> readingInTransaction(work));
        } catch (RuntimeException failure) {
            throw JpaErrors.ofRead(failure, !settings.base().and(filter).equals(RowFilter.all()));
        }
    }

    /** The application's entity manager gets no transaction of ours, since that would write its pending changes. */
    private <R> R readingInTransaction(Function<JpaStore<T>, R> work) {
        if (!closes && transactions == null && !managers.get().isJoinedToTransaction()) {
            throw new SettingException(
                    "JpaSource: PostgreSQL gives a @Lob only within a transaction, and the entity manager has none. Valid choices: call inTransactions, or make the source from the factory",
                    null);
        }
        return transacted(store -> closes && !store.manager().isJoinedToTransaction()
                ? new WriteTransaction(store.manager(), fields.provider()).run(() -> work.apply(store))
                : work.apply(store));
    }

    private <R> R transacted(Function<JpaStore<T>, R> work) {
        List<R> result = new ArrayList<>();
        Objects.<Consumer<Runnable>>requireNonNullElse(transactions, Runnable::run)
                .accept(() -> result.add(using(managers.get(), work)));
        return result.get(0);
    }

    private <R> R writing(Map<String, @Nullable Object> values, Function<JpaWriter<T>, R> work) {
        try {
            return transacted(store -> {
                WriteTransaction transaction = new WriteTransaction(store.manager(), fields.provider());
                return transaction.run(() -> work.apply(new JpaWriter<>(store, transaction, !closes)));
            });
        } catch (RuntimeException failure) {
            throw JpaErrors.ofWrite(failure, fields, values);
        }
    }

    @Override
    public Slice<T> fetch(Query query) {
        return reading(query.filter(), store -> store.fetch(query));
    }

    @Override
    public Map<DataKey, T> find(KeyLookup lookup) {
        KeyLookup own = lookup.fields().sameAs(keyFields())
                ? new KeyLookup(keyFields(), lookup.keys(), lookup.shown())
                : lookup;
        KeyLookup flat = new EmbeddedKeys(fields).flat(own);
        return own.among(
                reading(RowFilter.all(), store -> store.reader().find(flat)).values());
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
        // A database would add up what is stored, and not what that stands for.
        boolean converted = totals.stream()
                .filter(total -> total.function() != Aggregate.COUNT)
                .flatMap(total -> fields.basic(total.field()).stream())
                .anyMatch(attribute -> attribute.mapping().converter() != null);
        if (converted || fields.provider().queriesEachSubclass(type)) {
            Set<String> read = totals.stream().map(Total::field).collect(Collectors.toSet());
            return WritableSource.super.totals(query.reading(read), totals);
        }
        return reading(query.filter(), store -> store.reader().totals(query, totals));
    }

    @Override
    public Optional<List<@Nullable Object>> distinctValues(Query query, String field) {
        return Optional.of(reading(query.filter(), store -> store.reader().distinctValues(query, field)));
    }

    /**
     * The indexes that PostgreSQL lacks for ignoring case in a query.
     *
     * @hidden
     */
    @Internal
    @Override
    public List<String> missingIndexes(Query query) {
        return reading(
                RowFilter.all(),
                store -> store.reader().foldedColumns(query).stream()
                        .flatMap(
                                path -> traits
                                        .indexes()
                                        .missing(
                                                store.manager(), fields.entity().along(path))
                                        .stream())
                        .toList());
    }

    /**
     * Always a database.
     *
     * @hidden
     */
    @Internal
    @Override
    public SourceKind kind() {
        return SourceKind.DATABASE;
    }

    @Override
    public boolean takesFilters() {
        return true;
    }

    @Override
    public KeyFields keyFields() {
        return fields.keyFields();
    }

    @Override
    public Optional<Schema> schema() {
        return Optional.of(fields);
    }

    @Override
    public boolean isGenerated(String field) {
        boolean key = fields.basic(field).filter(AttributePath::isInKey).isPresent();
        return !fields.isSettable(field, key);
    }

    @Override
    public boolean takesValue(String field, boolean isNew) {
        return fields.isSettable(field, isNew);
    }

    @Override
    public boolean isReadOnly() {
        return !fields.provider().isWritable(type);
    }

    @Override
    public boolean update(T row, Map<String, @Nullable Object> changes) {
        return writing(changes, writer -> writer.update(row, changes));
    }

    @Override
    public boolean delete(T row) {
        return writing(Map.of(), writer -> writer.delete(row));
    }

    @Override
    public T insert(Map<String, @Nullable Object> values) {
        return writing(values, writer -> writer.insert(values));
    }
}
