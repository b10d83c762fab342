package org.gridwork.core.jpa;

import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.IdentifiableType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.field.Schema;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.store.Store;

/** What the metamodel says of an entity's fields, by name or dotted path. */
final class EntityFields implements Schema {
    private static final int MAX_EAGER_DEPTH = 3;

    private final EntityType<?> entity;
    private final Schema getters;
    private final List<String> key;

    EntityFields(EntityType<?> entity) {
        this.entity = entity;
        getters = Schema.ofType(entity.getJavaType());
        key = leaves(entity, "", isKeyOf(entity)).toList();
    }

    /** In the order of the class's getters, so that a key has the same parts on every run. */
    private static List<SingularAttribute<?, ?>> attributesOf(ManagedType<?> type) {
        Map<String, SingularAttribute<?, ?>> all = new TreeMap<>();
        type.getSingularAttributes().forEach(attribute -> all.put(attribute.getName(), attribute));
        idClassOf(type).forEach(attribute -> all.putIfAbsent(attribute.getName(), attribute));
        List<String> declared = Schema.ofType(type.getJavaType()).fields().stream()
                .map(Field::name)
                .toList();
        return all.values().stream()
                .sorted(Comparator.comparing(attribute -> declared.indexOf(attribute.getName())))
                .toList();
    }

    private static Set<? extends SingularAttribute<?, ?>> idClassOf(ManagedType<?> type) {
        return type instanceof IdentifiableType<?> identified && !identified.hasSingleIdAttribute()
                ? identified.getIdClassAttributes()
                : Set.of();
    }

    /** The attributes along a path, as far as it leads through single values. */
    List<SingularAttribute<?, ?>> along(String path) {
        List<SingularAttribute<?, ?>> steps = new ArrayList<>();
        ManagedType<?> type = entity;
        for (String name : path.split("\\.", -1)) {
            SingularAttribute<?, ?> step = type == null
                    ? null
                    : attributesOf(type).stream()
                            .filter(attribute -> attribute.getName().equalsIgnoreCase(name))
                            .min(Comparator.comparing(
                                    attribute -> !attribute.getName().equals(name)))
                            .orElse(null);
            if (step == null) {
                break;
            }
            steps.add(step);
            type = step.getType() instanceof ManagedType<?> next ? next : null;
        }
        return steps;
    }

    private static String nameOf(List<SingularAttribute<?, ?>> steps) {
        return steps.stream().map(Attribute::getName).collect(Collectors.joining("."));
    }

    Optional<Store.Column> column(String path) {
        List<SingularAttribute<?, ?>> steps = along(path);
        if (steps.size() != path.split("\\.", -1).length
                || steps.get(steps.size() - 1).getType() instanceof ManagedType) {
            return Optional.empty();
        }
        String name = nameOf(steps);
        boolean nullable = !key().contains(name)
                && steps.stream()
                        .anyMatch(
                                step -> step.isOptional() && !step.getJavaType().isPrimitive());
        return Optional.of(new Store.Column(
                name, TypedValues.boxed(steps.get(steps.size() - 1).getJavaType()), nullable));
    }

    /** The paths of the values in the entity's own table, embedded ones included. */
    List<String> ownColumns() {
        return leaves(entity, "", attribute -> !attribute.isAssociation()).toList();
    }

    private static Stream<String> leaves(
            ManagedType<?> type, String prefix, Predicate<SingularAttribute<?, ?>> wanted) {
        return attributesOf(type).stream()
                .filter(wanted)
                .flatMap(attribute -> attribute.getType() instanceof ManagedType<?> inner
                        ? leaves(
                                inner,
                                prefix + attribute.getName() + ".",
                                inner instanceof IdentifiableType ? isKeyOf(inner) : each -> !each.isAssociation())
                        : Stream.of(prefix + attribute.getName()));
    }

    private static Predicate<SingularAttribute<?, ?>> isKeyOf(ManagedType<?> type) {
        return attribute -> attribute.isId()
                || idClassOf(type).stream().anyMatch(part -> part.getName().equals(attribute.getName()));
    }

    List<String> key() {
        return key;
    }

    /** The version if there is one, or else each value that every database can compare exactly. */
    List<String> guards() {
        List<String> versions = leaves(entity, "", SingularAttribute::isVersion).toList();
        return !versions.isEmpty()
                ? versions
                : leaves(
                                entity,
                                "",
                                attribute -> !attribute.isAssociation()
                                        && annotation(attribute, Lob.class).isEmpty())
                        .filter(path -> column(path)
                                .filter(column -> Field.isSimple(column.type()) && column.type() != Float.class)
                                .isPresent())
                        .toList();
    }

    /** False for what the provider fills, what another entity holds, and what the class has no setter for. */
    boolean isSettable(String path) {
        List<SingularAttribute<?, ?>> steps = along(path);
        if (column(path).isEmpty()
                || steps.stream()
                        .anyMatch(step -> step.isAssociation()
                                || step.isVersion()
                                || annotation(step, GeneratedValue.class).isPresent())) {
            return false;
        }
        Class<?> owner = steps.size() == 1
                ? entity.getJavaType()
                : steps.get(steps.size() - 2).getJavaType();
        return FieldWriter.isWritable(owner, steps.get(steps.size() - 1).getName());
    }

    /** The paths to fetch along with the rows, each after its parent: the eager associations, and those on the way to these fields. */
    Set<String> joins(Collection<String> fields) {
        Set<String> joins = new TreeSet<>();
        Stream.concat(fields.stream(), eager(entity, "", 1)).map(this::along).forEach(steps -> {
            boolean needed = false;
            for (int length = steps.size(); length > 0; length--) {
                needed |= steps.get(length - 1).isAssociation();
                if (needed) {
                    joins.add(nameOf(steps.subList(0, length)));
                }
            }
        });
        return joins;
    }

    private static Stream<String> eager(ManagedType<?> type, String prefix, int depth) {
        return attributesOf(type).stream()
                .filter(attribute -> depth <= MAX_EAGER_DEPTH
                        && attribute.getType() instanceof ManagedType
                        && annotation(attribute, ManyToOne.class)
                                        .map(ManyToOne::fetch)
                                        .or(() -> annotation(attribute, OneToOne.class)
                                                .map(OneToOne::fetch))
                                        .orElse(FetchType.EAGER)
                                == FetchType.EAGER)
                .flatMap(attribute -> Stream.concat(
                        Stream.of(prefix + attribute.getName()),
                        eager((ManagedType<?>) attribute.getType(), prefix + attribute.getName() + ".", depth + 1)));
    }

    private static <A extends Annotation> Optional<A> annotation(Attribute<?, ?> attribute, Class<A> type) {
        return Optional.ofNullable(
                attribute.getJavaMember() instanceof AnnotatedElement member ? member.getAnnotation(type) : null);
    }

    @Override
    public List<Field> fields() {
        return getters.fields();
    }

    @Override
    public void require(FieldPath path) {
        getters.require(path);
    }

    @Override
    public Optional<Class<?>> typeOf(String path) {
        return getters.typeOf(path).or(() -> column(path).map(Store.Column::type));
    }

    @Override
    public boolean isComparable(String path) {
        return column(path).isPresent();
    }
}
