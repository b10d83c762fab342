package org.gridwork.core.jpa;

import jakarta.persistence.PersistenceUnitUtil;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that an entity's attributes had at one moment, but for those that were not loaded. Two states that the
 * provider has read are converted alike, so they can be compared whatever was lost on the way from the database.
 */
final class EntityState {
    private record Held(
            AttributePath attribute,
            Object holder,
            @Nullable Object value) {}

    private final PersistenceUnitUtil unit;
    private final Map<String, Held> values = new LinkedHashMap<>();

    /** Takes the state of an entity that is no proxy. */
    EntityState(AttributePath type, Object entity, PersistenceUnitUtil unit, Provider provider) {
        this.unit = unit;
        type.children().stream()
                .filter(attribute -> !attribute.isCollection() && provider.holds(entity, attribute, unit))
                .forEach(attribute -> take(attribute, entity));
    }

    private void take(AttributePath attribute, Object holder) {
        Object value = attribute.member().read(holder);
        values.put(attribute.path(), new Held(attribute, holder, value));
        if (value != null && attribute.isEmbedded()) {
            attribute.children().stream().filter(part -> !part.isCollection()).forEach(part -> take(part, value));
        }
    }

    /** Compares the version if there is one, or else each value that has a column and can be compared. */
    boolean isSameAs(EntityState other) {
        boolean versioned =
                values.values().stream().anyMatch(held -> held.attribute().isVersion());
        return Stream.concat(values.values().stream(), other.values.values().stream())
                .map(Held::attribute)
                .filter(attribute -> versioned
                        ? attribute.isVersion()
                        : !attribute.mapping().column().isEmpty() && knows(attribute) && other.knows(attribute))
                .allMatch(attribute ->
                        StoredValues.same(attribute.mapping(), valueOf(attribute), other.valueOf(attribute)));
    }

    private boolean knows(AttributePath attribute) {
        return values.containsKey(attribute.steps().get(0).path());
    }

    private @Nullable Object valueOf(AttributePath attribute) {
        Held held = values.get(attribute.path());
        Object value = held == null ? null : held.value();
        return value != null && attribute.isAssociation() ? unit.getIdentifier(value) : value;
    }

    /** Puts the values back, since the application may hold this very object. */
    @SuppressWarnings("ReferenceEquality") // what is still in place must not be written, or it would count as changed
    void restore() {
        for (Held held : values.values()) {
            AttributeMember member = held.attribute().member();
            if (!(held.holder() instanceof Record) && member.read(held.holder()) != held.value()) {
                member.write(held.holder(), held.value());
            }
        }
    }
}
