package org.gridwork.core.jpa;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Temporal;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.field.Schema;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.setting.SettingException;
import org.gridwork.core.store.Store;

/** An entity's fields, by name or dotted path: its getters are shown, and its attributes are compared and stored. */
final class EntityFields implements Schema {
    private final EntityManagerFactory factory;
    private final Provider provider;
    private final AttributePath entity;
    private final Schema getters;
    private final List<AttributePath> key;
    private final KeyFields keyFields;
    private final Map<Class<?>, AttributePath> subclasses = new ConcurrentHashMap<>();

    EntityFields(EntityManagerFactory factory, Provider provider, Class<?> type) {
        this.factory = factory;
        this.provider = provider;
        entity = new AttributePath(factory.getMetamodel(), provider, type);
        getters = Schema.ofType(type);
        key = keyOf(entity).toList();
        keyFields = KeyFields.of(key.stream().map(AttributePath::path).toList())
                .readBy((row, index) -> key.get(index).read(row));
    }

    private Stream<AttributePath> keyOf(AttributePath holder) {
        if (holder.isEmbedded() && provider.serialises(holder)) {
            throw new SettingException(
                    "JpaSource: the provider stores the id '" + holder.path() + "' of "
                            + entity.type().getSimpleName()
                            + " as a serialised object, which gives its rows no key. Valid choices: @EmbeddedId in place of @Id",
                    null);
        }
        return holder.children().stream()
                .filter(AttributePath::isInKey)
                .flatMap(part -> part.isBasic() ? Stream.of(part) : keyOf(part));
    }

    EntityManagerFactory factory() {
        return factory;
    }

    Provider provider() {
        return provider;
    }

    AttributePath entity() {
        return entity;
    }

    List<AttributePath> key() {
        return key;
    }

    KeyFields keyFields() {
        return keyFields;
    }

    /** What a row is, which may be a subclass of the entity. */
    AttributePath typeOfRow(Object row) {
        Class<?> type = provider.unproxied(row).getClass();
        return type == entity.type()
                        || factory.getMetamodel().getEntities().stream().noneMatch(each -> each.getJavaType() == type)
                ? entity
                : subclasses.computeIfAbsent(type, sub -> new AttributePath(factory.getMetamodel(), provider, sub));
    }

    EntityState stateOf(Object row) {
        return new EntityState(typeOfRow(row), provider.unproxied(row), factory.getPersistenceUnitUtil(), provider);
    }

    Optional<AttributePath> basic(String path) {
        return entity.find(path).filter(AttributePath::isBasic);
    }

    Optional<Store.Column> column(String path) {
        return basic(path)
                .map(attribute -> new Store.Column(
                        attribute.path(),
                        comparedAs(attribute),
                        !key.contains(attribute) && attribute.steps().stream().anyMatch(this::mayBeNull)));
    }

    /** The class {@code Date} does not say whether its column holds a day, a time or both. */
    @SuppressWarnings("deprecation") // old entities have @Temporal
    private static Class<?> comparedAs(AttributePath attribute) {
        return attribute
                .annotation(Temporal.class)
                .filter(temporal ->
                        attribute.type() == Date.class && attribute.mapping().converter() == null)
                .<Class<?>>map(temporal -> switch (temporal.value()) {
                    case DATE -> java.sql.Date.class;
                    case TIME -> java.sql.Time.class;
                    case TIMESTAMP -> java.sql.Timestamp.class;
                })
                .orElse(TypedValues.boxed(attribute.type()));
    }

    private boolean mayBeNull(AttributePath step) {
        return step.type().isPrimitive() ? provider.readsNullAsZero() && !step.isInKey() : step.isOptional();
    }

    /** The paths of the values in the entity's own table, embedded ones included. */
    List<String> ownColumns() {
        return entity.parts()
                .filter(AttributePath::isBasic)
                .map(AttributePath::path)
                .toList();
    }

    /** Whether the provider stores a value that the application gives an attribute. */
    boolean isStored(AttributePath attribute, boolean isNew) {
        return !attribute.isVersion()
                && (isNew
                        ? attribute.mapping().insertable()
                        : attribute.mapping().updatable() && !attribute.isInKey());
    }

    /** False for what the provider fills or leaves out, what another entity holds, and what the class has no setter for. */
    boolean isSettable(String path, boolean isNew) {
        return entity.find(path)
                .filter(attribute -> attribute.isBasic() || attribute.isAssociation())
                .filter(attribute -> attribute.isOwn() && isStored(attribute, isNew) && hasSetter(attribute))
                .isPresent();
    }

    /** A part of a record is set by replacing the record. */
    private static boolean hasSetter(AttributePath attribute) {
        AttributePath holder = attribute.parent();
        return holder.type().isRecord() ? hasSetter(holder) : FieldWriter.isWritable(holder.type(), attribute.name());
    }

    @Override
    public List<Field> fields() {
        return getters.fields().stream()
                .map(field -> new Field(field.name(), narrowed(field.name(), field.type())))
                .toList();
    }

    /** A generic superclass's getter declares less than is known. */
    private Class<?> narrowed(String path, Class<?> declared) {
        return entity.find(path)
                .<Class<?>>map(AttributePath::type)
                .filter(declared::isAssignableFrom)
                .orElse(declared);
    }

    @Override
    public void require(FieldPath path) {
        getters.require(path);
    }

    @Override
    public Optional<Class<?>> typeOf(String path) {
        return shownType(path)
                .<Class<?>>map(declared -> narrowed(path, declared))
                .or(() -> column(path).map(Store.Column::type));
    }

    /** What the getter gives; for a path, the getter of its last attribute. */
    private Optional<Class<?>> shownType(String path) {
        return getters.typeOf(path)
                .or(() -> basic(path)
                        .flatMap(attribute ->
                                Schema.ofType(attribute.parent().type()).typeOf(attribute.name()))
                        .map(TypedValues::boxed));
    }

    @Override
    public Optional<String> referenceId(String path) {
        return entity.find(path)
                .filter(AttributePath::isAssociation)
                .map(reference -> reference.children().stream()
                        .filter(AttributePath::isInKey)
                        .toList())
                .filter(ids -> ids.size() == 1 && ids.get(0).isBasic())
                .map(ids -> ids.get(0).name());
    }

    /** Not where a getter shows a value as another type than is stored, such as a code as an enum. */
    @Override
    public boolean isComparable(String path) {
        return basic(path)
                .filter(this::sorts)
                .filter(attribute -> shownType(path)
                        .map(TypedValues::boxed)
                        .filter(shown -> !isAlike(shown, TypedValues.boxed(attribute.type())))
                        .isEmpty())
                .isPresent();
    }

    boolean sorts(AttributePath attribute) {
        return attribute.comparing().sorts() || key.contains(attribute);
    }

    private static boolean isAlike(Class<?> shown, Class<?> stored) {
        return shown.isAssignableFrom(stored)
                || shown == Optional.class
                || Stream.of(Number.class, Date.class)
                        .anyMatch(kind -> kind.isAssignableFrom(shown) && kind.isAssignableFrom(stored));
    }
}
