package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.math.BigDecimal;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Connection;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.expressions.ExpressionBuilder;
import org.eclipse.persistence.internal.helper.DatabaseField;
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.internal.sessions.ObjectChangeSet;
import org.eclipse.persistence.internal.sessions.RepeatableWriteUnitOfWork;
import org.eclipse.persistence.internal.sessions.UnitOfWorkChangeSet;
import org.eclipse.persistence.jpa.JpaCriteriaBuilder;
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
        boolean insertable = writable && column.isInsertable() && !attribute.isGeneratedKey();
        boolean updatable = writable && column.isUpdatable();
        return part instanceof AbstractDirectMapping basic
                ? new Mapping(column.getName(), insertable, updatable, storage(basic), converter(basic))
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

    /** Without weaving, that is every to-one association. */
    @Override
    public boolean isEager(AttributePath attribute) {
        return part(attribute) instanceof ForeignReferenceMapping link && !(link.isLazy() && link.usesIndirection());
    }

    @Override
    public boolean isWritable(Class<?> entity) {
        return !session.getDescriptor(entity).shouldBeReadOnly();
    }

    @Override
    public boolean readsNullAsZero() {
        return true;
    }

    @Override
    public String dialect() {
        return session.getDatasourcePlatform().getClass().getSimpleName();
    }

    /** It would bind a literal, and a database cannot tell the type of a CASE or a product from parameters. */
    @Override
    public Expression<?> literal(CriteriaBuilder builder, Object value) {
        String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        return value instanceof Number && text.matches("[-\\d.E]+") && builder instanceof JpaCriteriaBuilder own
                ? own.fromExpression(
                        new ExpressionBuilder().literal(text.startsWith("-") ? "(" + text + ")" : text),
                        value.getClass())
                : builder.literal(value);
    }

    @Override
    public <T> List<T> inBatches(EntityManager manager, TypedQuery<T> query, Collection<String> paths) {
        if (!paths.isEmpty()) {
            query.setHint("eclipselink.batch.type", "IN");
            paths.forEach(path -> query.setHint("eclipselink.batch", "row." + path));
        }
        return query.getResultList();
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
            changes.setIsInvalid(true);
            if (changes.isNew()) {
                flushed.removeObjectChangeSetFromNewList(changes, work);
                flushed.removeObjectChangeSet(changes);
            }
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
