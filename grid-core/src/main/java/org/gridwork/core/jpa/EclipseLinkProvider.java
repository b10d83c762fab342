package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Root;
import java.math.BigDecimal;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Connection;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.internal.helper.DatabaseField;
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.internal.sessions.ObjectChangeSet;
import org.eclipse.persistence.internal.sessions.RepeatableWriteUnitOfWork;
import org.eclipse.persistence.internal.sessions.UnitOfWorkChangeSet;
import org.eclipse.persistence.internal.sessions.UnitOfWorkImpl;
import org.eclipse.persistence.jpa.JpaCriteriaBuilder;
import org.eclipse.persistence.jpa.JpaEntityManager;
import org.eclipse.persistence.jpa.JpaQuery;
import org.eclipse.persistence.mappings.DatabaseMapping;
import org.eclipse.persistence.mappings.ForeignReferenceMapping;
import org.eclipse.persistence.mappings.converters.Converter;
import org.eclipse.persistence.mappings.converters.SerializedObjectConverter;
import org.eclipse.persistence.mappings.converters.TypeConversionConverter;
import org.eclipse.persistence.mappings.foundation.AbstractDirectMapping;
import org.eclipse.persistence.sessions.DatabaseSession;
import org.gridwork.core.field.Field;
import org.gridwork.core.jpa.Mapping.Storage;
import org.jspecify.annotations.Nullable;

/** EclipseLink 4 and later. */
final class EclipseLinkProvider implements Provider {
    private final DatabaseSession session;

    EclipseLinkProvider(EntityManagerFactory factory) {
        session = factory.unwrap(DatabaseSession.class);
    }

    /** An embeddable's descriptor is a copy for each place where it is used, with the overrides of that place. */
    private @Nullable DatabaseMapping part(AttributePath attribute) {
        ClassDescriptor holder = attribute.parent().isEmbedded()
                ? Optional.ofNullable(part(attribute.parent()))
                        .map(DatabaseMapping::getReferenceDescriptor)
                        .orElse(null)
                : session.getDescriptor(attribute.entity());
        return holder == null ? null : holder.getObjectBuilder().getMappingForAttributeName(attribute.name());
    }

    @Override
    public Mapping mapping(AttributePath attribute) {
        DatabaseMapping part = part(attribute);
        boolean writable = isWritable(attribute.entity());
        if (part == null || attribute.isEmbedded()) {
            return Mapping.of("", writable, writable);
        }
        List<DatabaseField> columns = part.getFields();
        if (columns.isEmpty()) {
            writable &= part instanceof ForeignReferenceMapping link && link.getMappedBy() == null;
            return Mapping.of("", writable, writable);
        }
        DatabaseField column = columns.get(0);
        writable &= !part.isReadOnly();
        // A column that is mapped twice may bear the marks of its read-only twin.
        boolean twin = !column.isInsertable() && !column.isUpdatable();
        boolean insertable = writable && (twin || column.isInsertable()) && !attribute.isGeneratedKey();
        boolean updatable = writable && (twin || column.isUpdatable());
        return part instanceof AbstractDirectMapping basic
                ? new Mapping(
                        column.getName(),
                        insertable,
                        updatable,
                        storage(basic),
                        converter(basic),
                        stored -> basic.getObjectValue(stored, session))
                : Mapping.of(column.getName(), insertable, updatable);
    }

    private Storage storage(AbstractDirectMapping basic) {
        Class<?> held = basic.getFieldClassification(basic.getField());
        if (basic.getConverter() instanceof SerializedObjectConverter || held == null || held == Blob.class) {
            return Storage.OPAQUE;
        } else if (held == Clob.class) {
            return dialect().matches("(H2|PostgreSQL|MySQL|MariaDB).*") ? Storage.TEXT : Storage.OPAQUE;
        } else if (held == String.class || held == Character.class || held == char[].class) {
            return Storage.TEXT;
        }
        return held == byte[].class ? Storage.BINARY : Field.isSimple(held) ? Storage.SCALAR : Storage.OPAQUE;
    }

    private @Nullable UnaryOperator<@Nullable Object> converter(AbstractDirectMapping basic) {
        Converter converter = basic.getConverter();
        // These two are how it maps @Temporal, @Lob and the like.
        return converter == null
                        || converter instanceof SerializedObjectConverter
                        || (converter instanceof TypeConversionConverter plain && plain.getDataClass() != String.class)
                ? null
                : value -> converter.convertObjectValueToDataValue(value, session);
    }

    /** So it does under a plain {@code @Id}, which Hibernate takes for {@code @EmbeddedId}. */
    @Override
    public boolean serialises(AttributePath embedded) {
        return part(embedded) instanceof AbstractDirectMapping;
    }

    /** Without weaving, that is every to-one association. */
    @Override
    public boolean isEager(AttributePath attribute) {
        return part(attribute) instanceof ForeignReferenceMapping link && !(link.isLazy() && link.usesIndirection());
    }

    @Override
    public Optional<String> table(AttributePath attribute) {
        return Optional.ofNullable(part(attribute))
                .map(DatabaseMapping::getField)
                .map(column -> column.getTable().getQualifiedNameDelimited(session.getPlatform()));
    }

    @Override
    public boolean isWritable(Class<?> entity) {
        return !session.getDescriptor(entity).shouldBeReadOnly();
    }

    @Override
    public boolean queriesEachSubclass(Class<?> entity) {
        ClassDescriptor descriptor = session.getDescriptor(entity);
        return descriptor.hasTablePerClassPolicy()
                && descriptor.getTablePerClassPolicy().hasChild();
    }

    @Override
    public boolean batchesFreely() {
        return false;
    }

    @Override
    public boolean readsNullAsZero() {
        return true;
    }

    @Override
    public boolean leavesOutLazyValues(Class<?> entity) {
        return session.getDescriptor(entity).hasFetchGroupManager();
    }

    @Override
    public String dialect() {
        return session.getDatasourcePlatform().getClass().getSimpleName();
    }

    /**
     * It would bind a number, and a database cannot tell the type of a CASE or a product from parameters. For true it may
     * write 1, which H2 does not take.
     */
    @Override
    public Expression<?> literal(CriteriaBuilder builder, Root<?> root, Object value) {
        String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        boolean plain =
                value instanceof Number ? text.matches("[-\\d.E]+") : dialect().startsWith("H2");
        return plain
                ? verbatim(builder, root, text.startsWith("-") ? "(" + text + ")" : text, value.getClass())
                : builder.literal(value);
    }

    /** It would bind a null as text. */
    @Override
    public Expression<?> nullLiteral(CriteriaBuilder builder, Root<?> root, Class<?> type) {
        return verbatim(builder, root, "NULL", type);
    }

    @Override
    public Expression<?> sql(CriteriaBuilder builder, Root<?> root, String sql, List<Expression<?>> operands) {
        JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
        return operands.isEmpty()
                ? verbatim(builder, root, sql, Integer.class)
                : own.fromExpression(
                        own.toExpression(operands.get(0))
                                .sql(
                                        sql,
                                        operands.stream()
                                                .skip(1)
                                                .map(own::toExpression)
                                                .toList()),
                        Integer.class);
    }

    private static Expression<?> verbatim(CriteriaBuilder builder, Root<?> root, String sql, Class<?> type) {
        JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
        return own.fromExpression(own.toExpression(root).literal(sql), type);
    }

    /** It would bind a time as one of 1970, which these engines compare with the column's time of today. */
    @Override
    public Optional<Expression<?>> inPlaceOfParameter(CriteriaBuilder builder, Root<?> root, Object value) {
        Object local = value instanceof OffsetTime time ? time.toLocalTime() : value;
        return local instanceof LocalTime time && dialect().matches("(H2|MySQL|MariaDB).*")
                ? Optional.of(verbatim(
                        builder,
                        root,
                        "TIME '" + DateTimeFormatter.ISO_LOCAL_TIME.format(time) + "'",
                        value.getClass()))
                : Optional.empty();
    }

    /** An expression finds its entity through its first operand, and a parameter has none. */
    @Override
    public Optional<Expression<?>> boundText(CriteriaBuilder builder, Root<?> root, String text) {
        return builder instanceof JpaCriteriaBuilder own
                ? Optional.of(own.fromExpression(own.toExpression(root).value(text), String.class))
                : Optional.empty();
    }

    @Override
    public Optional<String> joinHint() {
        return Optional.of("eclipselink.left-join-fetch");
    }

    @Override
    public <T> List<T> inBatches(TypedQuery<T> query, Collection<AttributePath> paths) {
        if (paths.isEmpty()) {
            return query.getResultList();
        }
        query.setHint("eclipselink.batch.type", "IN");
        paths.forEach(path -> query.setHint("eclipselink.batch", "row." + path.path()));
        return pastTheSharedCache(query.unwrap(JpaQuery.class).getEntityManager(), () -> {
            List<T> rows = query.getResultList();
            // A lazy batch waits for its first reader.
            paths.stream()
                    .filter(path -> path.steps().stream().noneMatch(step -> step.isCollection() || step.isOfSubclass()))
                    .forEach(path -> rows.forEach(path::read));
            return rows;
        });
    }

    /**
     * A query's cache modes do not reach its batches, which would give stale entities, and read their owners again one by
     * one. A unit of work that believes it has changed the database builds everything from rows.
     */
    private static <R> R pastTheSharedCache(JpaEntityManager manager, Supplier<R> read) {
        UnitOfWorkImpl work = (UnitOfWorkImpl) manager.getUnitOfWork();
        if (manager.isJoinedToTransaction() && !work.wasTransactionBegunPrematurely()) {
            work.beginEarlyTransaction();
        }
        boolean begun = work.wasTransactionBegunPrematurely();
        boolean modified = work.wasNonObjectLevelModifyQueryExecuted();
        work.setWasTransactionBegunPrematurely(true);
        work.setWasNonObjectLevelModifyQueryExecuted(true);
        try {
            return read.get();
        } finally {
            work.setWasTransactionBegunPrematurely(begun);
            work.setWasNonObjectLevelModifyQueryExecuted(modified);
        }
    }

    @Override
    public Optional<Connection> connection(EntityManager manager) {
        return Optional.ofNullable(manager.unwrap(Connection.class));
    }

    @Override
    public void retract(EntityManager manager, Object entity) {
        RepeatableWriteUnitOfWork work = manager.unwrap(RepeatableWriteUnitOfWork.class);
        UnitOfWorkChangeSet flushed = work.getCumulativeUOWChangeSet();
        if (flushed != null && flushed.getObjectChangeSetForClone(entity) instanceof ObjectChangeSet changes) {
            flushed.removeObjectChangeSetFromNewList(changes, work);
            flushed.removeObjectChangeSet(changes);
            session.getIdentityMapAccessor().invalidateObject(entity);
        }
    }

    @Override
    public void markForRollback(EntityManager manager) {
        if (session instanceof AbstractSession own && own.hasExternalTransactionController()) {
            own.getExternalTransactionController().markTransactionForRollback();
        } else {
            Provider.super.markForRollback(manager);
        }
    }
}
