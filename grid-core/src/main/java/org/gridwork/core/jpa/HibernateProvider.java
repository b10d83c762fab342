package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceUnitUtil;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Root;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.jpa.Mapping.Storage;
import org.hibernate.CacheMode;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.annotations.ValueGenerationType;
import org.hibernate.bytecode.enhance.spi.interceptor.BytecodeLazyAttributeInterceptor;
import org.hibernate.engine.FetchTiming;
import org.hibernate.engine.spi.PersistentAttributeInterceptable;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.generator.Generator;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.EntityAssociationMapping;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.hibernate.metamodel.mapping.SelectableMapping;
import org.hibernate.metamodel.mapping.TableDetails;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.persister.entity.UnionSubclassEntityPersister;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.jdbc.JdbcType;
import org.jspecify.annotations.Nullable;

/** Hibernate 6.2 and later. */
final class HibernateProvider implements Provider {
    private static final int BATCH = 500;

    /** Older versions tell criteria queries apart by identity, so that each would only push another out of the cache. */
    private static final boolean COMPARES_CRITERIA =
            Session.class.getResource("/org/hibernate/query/sqm/tree/SqmCacheable.class") != null;

    private final SessionFactoryImplementor factory;

    HibernateProvider(EntityManagerFactory factory) {
        this.factory = factory.unwrap(SessionFactoryImplementor.class);
    }

    private EntityPersister persister(Class<?> entity) {
        return factory.getMappingMetamodel().getEntityDescriptor(entity);
    }

    private @Nullable ModelPart part(AttributePath attribute) {
        ModelPart holder = attribute.parent().isEmbedded() ? part(attribute.parent()) : persister(attribute.entity());
        return holder instanceof ModelPartContainer parts ? parts.findSubPart(attribute.name(), null) : null;
    }

    @Override
    public Mapping mapping(AttributePath attribute) {
        EntityPersister entity = persister(attribute.entity());
        ModelPart part = part(attribute);
        boolean insertable = true;
        boolean updatable = entity.isMutable();
        if (attribute.isInKey()) {
            insertable = attribute.isAssociation() || !attribute.isGeneratedKey();
        } else if (part instanceof AttributeMapping mapped && !attribute.isEmbedded()) {
            insertable = mapped.getAttributeMetadata().isInsertable() && !isGenerated(attribute, mapped, true);
            updatable &= mapped.getAttributeMetadata().isUpdatable() && !isGenerated(attribute, mapped, false);
        }
        if (part instanceof EntityAssociationMapping link) {
            boolean owns = link.getSideNature() == ForeignKeyDescriptor.Nature.KEY;
            return Mapping.of(
                    owns ? link.getForeignKeyDescriptor().getSelectable(0).getSelectionExpression() : "",
                    insertable && owns,
                    updatable && owns);
        }
        if (!(part instanceof SelectableMapping column)) {
            return Mapping.of("", insertable, updatable);
        }
        JdbcMapping type = column.getJdbcMapping();
        return new Mapping(
                column.isFormula() ? "" : column.getSelectionExpression(),
                insertable && (attribute.isInKey() || column.isInsertable()),
                updatable && column.isUpdateable(),
                storage(type),
                converter(type, attribute.type()),
                type::convertToDomainValue);
    }

    /** For a part of an embeddable, it would give the generator of the entity's attribute in the same position. */
    private static boolean isGenerated(AttributePath attribute, AttributeMapping mapped, boolean isNew) {
        if (attribute.parent().isEmbedded()) {
            return Stream.of(attribute.member().annotated().getAnnotations())
                    .anyMatch(mark -> mark.annotationType().isAnnotationPresent(ValueGenerationType.class));
        }
        Generator generator = mapped.getGenerator();
        return generator != null
                && (isNew
                        ? generator.generatesOnInsert()
                        : generator.generatesSometimes() && !generator.allowMutation());
    }

    private static Storage storage(JdbcMapping mapping) {
        JdbcType type = mapping.getJdbcType();
        int code = type.getDefaultSqlTypeCode();
        Class<?> held = mapping.getJdbcJavaType().getJavaTypeClass();
        if (type.isLob()) {
            return Storage.OPAQUE;
        } else if (SqlTypes.isCharacterType(code)) {
            return Storage.TEXT;
        } else if (SqlTypes.isBinaryType(code)) {
            return held == java.util.UUID.class
                    ? Storage.SCALAR
                    : held == byte[].class ? Storage.BINARY : Storage.OPAQUE;
        }
        return type.isNumber()
                        || type.isTemporal()
                        || type.isInterval()
                        || held == Boolean.class
                        || held == java.time.Duration.class
                        || held.isEnum()
                        || code == SqlTypes.UUID
                ? Storage.SCALAR
                : Storage.OPAQUE;
    }

    @SuppressWarnings("EnumOrdinal") // it is what is stored
    private static @Nullable UnaryOperator<@Nullable Object> converter(JdbcMapping mapping, Class<?> type) {
        JdbcType stored = mapping.getJdbcType();
        if (mapping.getValueConverter() != null) {
            return mapping::convertToRelationalValue;
        } else if (type.isEnum() && stored.isInteger()) {
            return value -> value instanceof Enum<?> constant ? constant.ordinal() : null;
        }
        // What @JdbcTypeCode does to a number.
        return Number.class.isAssignableFrom(type) && stored.isString() ? String::valueOf : null;
    }

    @Override
    public boolean isEager(AttributePath attribute) {
        ModelPart part = part(attribute);
        // Without the other side's row there is no telling whether it is null, and so no proxy.
        return (part instanceof EntityAssociationMapping link
                        && link.getSideNature() == ForeignKeyDescriptor.Nature.TARGET)
                || (part instanceof AttributeMapping mapped
                        && mapped.getMappedFetchOptions().getTiming() == FetchTiming.IMMEDIATE);
    }

    @Override
    public Optional<String> table(AttributePath attribute) {
        return part(attribute) instanceof SelectableMapping column && !column.isFormula()
                ? Optional.of(column.getContainingTableExpression())
                        .filter(table -> !table.strip().startsWith("("))
                : Optional.empty();
    }

    @Override
    public boolean isRefreshable(Class<?> entity) {
        return persister(entity).isMutable();
    }

    @Override
    public boolean leavesOutLazyValues(Class<?> entity) {
        return PersistentAttributeInterceptable.class.isAssignableFrom(entity);
    }

    @Override
    public String dialect() {
        return factory.getJdbcServices().getDialect().getClass().getSimpleName();
    }

    @Override
    public Expression<?> sql(CriteriaBuilder builder, Root<?> root, String sql, List<Expression<?>> operands) {
        return builder.function(
                "sql",
                Integer.class,
                Stream.concat(Stream.of(builder.literal(sql)), operands.stream())
                        .toArray(Expression<?>[]::new));
    }

    @Override
    public Object unproxied(Object entity) {
        return Hibernate.unproxy(entity);
    }

    /** A proxy counts, since it knows its id. */
    @Override
    public boolean holds(Object entity, AttributePath attribute, PersistenceUnitUtil unit) {
        return !(entity instanceof PersistentAttributeInterceptable enhanced
                && enhanced.$$_hibernate_getInterceptor() instanceof BytecodeLazyAttributeInterceptor lazy
                && !lazy.isAttributeLoaded(attribute.name()));
    }

    @Override
    public void keepTranslation(TypedQuery<?> query) {
        if (COMPARES_CRITERIA) {
            query.setHint("hibernate.query.plan.cacheable", true);
        }
    }

    @Override
    public <T> List<T> inBatches(TypedQuery<T> query, Collection<AttributePath> paths) {
        if (paths.isEmpty()) {
            return query.getResultList();
        }
        // The query's own session, since a container's entity manager may have another for each call.
        var loading = ((org.hibernate.query.spi.DomainQueryExecutionContext)
                        query.unwrap(org.hibernate.query.Query.class))
                .getSession()
                .getLoadQueryInfluencers();
        int before = loading.getBatchSize();
        loading.setBatchSize(Math.max(before, BATCH));
        try {
            return query.getResultList();
        } finally {
            loading.setBatchSize(before);
        }
    }

    /**
     * Its own locks fail on an immutable entity, on a union of tables, and where it locks joined tables one by one. MySQL is otherwise left to it,
     * since only a locking query sees past a transaction's snapshot there.
     */
    @Override
    public boolean lockApart(EntityManager manager, Object entity, int timeoutSeconds) {
        SessionImplementor session = manager.unwrap(SessionImplementor.class);
        Object target = unproxied(entity);
        EntityPersister persister = session.getEntityPersister(null, target);
        if (!dialect()
                .matches(
                        persister instanceof UnionSubclassEntityPersister || !persister.isMutable()
                                ? "(H2|PostgreSQL|MySQL|MariaDB).*"
                                : "(H2|PostgreSQL).*")) {
            return false;
        }
        TableDetails table = persister.getIdentifierTableDetails();
        String sql = table.getKeyDetails().getKeyColumns().stream()
                .map(column -> column.getColumnName() + " = ?")
                .collect(Collectors.joining(
                        " and ", "select 1 from " + table.getTableName() + " where ", " for update"));
        List<@Nullable Object> values = new ArrayList<>();
        List<JdbcMapping> types = new ArrayList<>();
        persister
                .getIdentifierMapping()
                .forEachJdbcValue(
                        persister.getIdentifier(target, session),
                        (index, value, type) -> {
                            values.add(value);
                            types.add(type);
                        },
                        session);
        session.doWork(connection -> {
            try (PreparedStatement lock = connection.prepareStatement(sql)) {
                lock.setQueryTimeout(timeoutSeconds);
                for (int i = 0; i < values.size(); i++) {
                    bind(lock, i + 1, types.get(i), values.get(i), session);
                }
                lock.executeQuery().close();
            }
        });
        return true;
    }

    @SuppressWarnings("unchecked") // the value is the mapping's own
    private static void bind(
            PreparedStatement statement,
            int index,
            JdbcMapping type,
            @Nullable Object value,
            SessionImplementor session)
            throws SQLException {
        type.getJdbcValueBinder().bind(statement, value, index, session);
    }

    @Override
    public Optional<Connection> connection(EntityManager manager) {
        return Optional.of(manager.unwrap(Session.class).doReturningWork(connection -> connection));
    }

    @Override
    public <R> R provisionally(EntityManager manager, Supplier<R> work) {
        Session session = manager.unwrap(Session.class);
        CacheMode before = session.getCacheMode();
        session.setCacheMode(CacheMode.IGNORE); // a change then only takes the entity out of the cache
        try {
            return work.get();
        } finally {
            session.setCacheMode(before);
        }
    }

    @Override
    public void markForRollback(EntityManager manager) {
        manager.unwrap(SessionImplementor.class).markForRollbackOnly();
    }
}
