package org.gridwork.core.jpa;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.Attribute.PersistentAttributeType;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.IdentifiableType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.Metamodel;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An entity, or an attribute as it is reached from one, such as {@code address.city}. It looks into the metamodel as
 * far as it is asked to, and is safe to share between threads.
 */
final class AttributePath {
    private record Step(AttributePath parent, Attribute<?, ?> attribute, AttributeMember member) {}

    private final Metamodel model;
    private final Provider provider;
    private final @Nullable Step step;
    private final Class<?> type;
    private final @Nullable ManagedType<?> target;
    private volatile @Nullable List<AttributePath> children;
    private volatile @Nullable Mapping mapping;
    private volatile @Nullable Comparing comparing;

    /** The entity itself, whose path is empty. */
    AttributePath(Metamodel model, Provider provider, Class<?> entity) {
        this.model = model;
        this.provider = provider;
        step = null;
        type = entity;
        target = model.entity(entity);
    }

    private AttributePath(Step step) {
        this.step = step;
        model = step.parent().model;
        provider = step.parent().provider;
        Attribute<?, ?> attribute = step.attribute();
        type = step.member().type();
        ManagedType<?> declared = (attribute instanceof PluralAttribute<?, ?, ?> many
                                ? many.getElementType()
                                : ((SingularAttribute<?, ?>) attribute).getType())
                        instanceof ManagedType<?> managed
                ? managed
                : null;
        // Of an attribute in a generic superclass, the metamodel knows only the bound.
        target = attribute.isCollection() || (declared != null && type.isAssignableFrom(declared.getJavaType()))
                ? declared
                : model.getManagedTypes().stream()
                        .filter(managed -> managed.getJavaType() == type)
                        .filter(managed -> declared != null
                                || attribute.getPersistentAttributeType() != PersistentAttributeType.BASIC
                                || attribute.getJavaType() != type
                                || managed instanceof EntityType)
                        .findFirst()
                        .orElse(null);
    }

    private Step step() {
        return requireNonNull(step, "an entity is no attribute");
    }

    boolean isRoot() {
        return step == null;
    }

    AttributePath parent() {
        return step().parent();
    }

    String name() {
        return step().attribute().getName();
    }

    String path() {
        return isRoot() ? "" : parent().isRoot() ? name() : parent().path() + "." + name();
    }

    /** From the entity's own attribute to this one. */
    List<AttributePath> steps() {
        List<AttributePath> steps = isRoot() ? new ArrayList<>() : parent().steps();
        if (!isRoot()) {
            steps.add(this);
        }
        return steps;
    }

    Class<?> type() {
        return target == null || isCollection() ? type : target.getJavaType();
    }

    /** The nearest entity on the way, whose table has this attribute. */
    Class<?> entity() {
        return parent().target instanceof EntityType<?> holder
                ? step().attribute().getDeclaringType() instanceof EntityType<?> sub
                                && !sub.getJavaType().isAssignableFrom(holder.getJavaType())
                        ? sub.getJavaType()
                        : holder.getJavaType()
                : parent().entity();
    }

    /** Whether only some of its parent's instances have it. */
    boolean isOfSubclass() {
        return !parent().children().contains(this);
    }

    boolean isCollection() {
        return step != null && step.attribute().isCollection();
    }

    boolean isBasic() {
        return target == null && !isCollection();
    }

    boolean isEmbedded() {
        return target != null && !(target instanceof IdentifiableType) && !isCollection();
    }

    /** Whether it leads to one other entity. */
    boolean isAssociation() {
        return !isRoot() && target instanceof IdentifiableType && !isCollection();
    }

    /** Whether no association lies before it. */
    boolean isOwn() {
        return parent().isRoot() || (parent().isEmbedded() && parent().isOwn());
    }

    boolean isVersion() {
        return step().attribute() instanceof SingularAttribute<?, ?> one && one.isVersion();
    }

    boolean isOptional() {
        return step().attribute() instanceof SingularAttribute<?, ?> one && one.isOptional();
    }

    /** Whether it is the id of its {@linkplain #entity entity}, or a part of that. */
    boolean isInKey() {
        return (step().attribute() instanceof SingularAttribute<?, ?> one && one.isId())
                || idClassOf(parent().target).anyMatch(part -> part.getName().equals(name()))
                || (parent().isEmbedded() && parent().isInKey());
    }

    boolean isGeneratedKey() {
        return annotation(GeneratedValue.class).isPresent();
    }

    private static Stream<SingularAttribute<?, ?>> idClassOf(@Nullable ManagedType<?> type) {
        if (!(type instanceof IdentifiableType<?> identified) || identified.hasSingleIdAttribute()) {
            return Stream.empty();
        }
        try {
            Set<? extends SingularAttribute<?, ?>> parts = identified.getIdClassAttributes();
            return parts == null || parts.isEmpty()
                    ? idClassOf(identified.getSupertype())
                    : parts.stream().map(part -> part);
        } catch (IllegalArgumentException hasNone) {
            return idClassOf(identified.getSupertype());
        }
    }

    /** In the order of the class's getters, so that a key has the same parts on every run. */
    List<AttributePath> children() {
        List<AttributePath> known = children;
        if (known == null) {
            known = target == null ? List.of() : childrenOf(target);
            children = known;
        }
        return known;
    }

    private List<AttributePath> childrenOf(ManagedType<?> holder) {
        Map<String, Attribute<?, ?>> all = new TreeMap<>();
        holder.getAttributes().forEach(attribute -> all.put(attribute.getName(), attribute));
        idClassOf(holder).forEach(attribute -> all.putIfAbsent(attribute.getName(), attribute));
        List<String> declared = Schema.ofType(holder.getJavaType()).fields().stream()
                .map(Field::name)
                .toList();
        return all.values().stream()
                .sorted(Comparator.comparing(attribute -> declared.indexOf(attribute.getName())))
                .flatMap(attribute -> AttributeMember.of(holder.getJavaType(), attribute).stream()
                        .map(member -> new AttributePath(new Step(this, attribute, member))))
                .toList();
    }

    /** The attributes that only some of the entities here have, since a subclass declares them. */
    List<AttributePath> childrenOfSubclasses() {
        return model.getEntities().stream()
                .filter(sub -> target instanceof EntityType
                        && sub.getJavaType() != null
                        && sub.getJavaType() != target.getJavaType()
                        && target.getJavaType().isAssignableFrom(sub.getJavaType()))
                .flatMap(sub -> childrenOf(sub).stream().filter(child -> child.entity() == sub.getJavaType()))
                .toList();
    }

    /** The attribute of exactly this name, or else of this name in another case. */
    Optional<AttributePath> child(String name) {
        return children().stream()
                .filter(child -> child.name().equalsIgnoreCase(name))
                .min(Comparator.comparing(child -> !child.name().equals(name)));
    }

    /** The last attribute that a dotted path reaches through single values. */
    AttributePath along(String path) {
        String[] names = path.split("\\.", 2);
        return child(names[0])
                .filter(child -> !child.isCollection())
                .map(child -> names.length == 1 ? child : child.along(names[1]))
                .orElse(this);
    }

    Optional<AttributePath> find(String path) {
        return Optional.of(along(path))
                .filter(end -> !end.isRoot() && end.path().equalsIgnoreCase(path));
    }

    /** Its own children and those of its embeddables, each after its parent. */
    Stream<AttributePath> parts() {
        return children().stream()
                .flatMap(child ->
                        child.isEmbedded() ? Stream.concat(Stream.of(child), child.parts()) : Stream.of(child));
    }

    Mapping mapping() {
        Mapping known = mapping;
        if (known == null) {
            known = provider.mapping(this);
            mapping = known;
        }
        return known;
    }

    Comparing comparing() {
        Comparing known = comparing;
        if (known == null) {
            known = Comparing.of(type, mapping());
            comparing = known;
        }
        return known;
    }

    AttributeMember member() {
        return step().member();
    }

    <A extends Annotation> Optional<A> annotation(Class<A> kind) {
        return Optional.ofNullable(member().annotated().getAnnotation(kind));
    }

    <A extends Annotation> A[] annotations(Class<A> kind) {
        return member().annotated().getAnnotationsByType(kind);
    }

    /** Its value as the provider sees it, whatever a getter makes of that. Null if something on the way is. */
    @Nullable
    Object read(Object entity) {
        Object holder = parent().isRoot() ? entity : parent().read(entity);
        return holder == null ? null : member().read(provider.unproxied(holder));
    }
}
