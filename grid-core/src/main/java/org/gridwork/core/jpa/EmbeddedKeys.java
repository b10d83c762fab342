package org.gridwork.core.jpa;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;

/** Keys whose fields name an embeddable, such as an {@code @EmbeddedId}. The database compares only its parts. */
record EmbeddedKeys(EntityFields fields) {
    /** A lookup by single attributes, which finds the same rows. */
    KeyLookup flat(KeyLookup lookup) {
        List<AttributePath> named = lookup.fields().paths().stream()
                .map(FieldPath::toString)
                .flatMap(path -> fields.entity().find(path).stream())
                .toList();
        if (named.size() != lookup.fields().paths().size() || named.stream().noneMatch(AttributePath::isEmbedded)) {
            return lookup;
        }
        List<AttributePath> leaves =
                named.stream().flatMap(EmbeddedKeys::leaves).toList();
        Set<DataKey> keys = lookup.keys().stream()
                .map(key ->
                        DataKey.ofText(String.join(",", texts(named, named.size() == 1 ? List.of(key) : key.parts()))))
                .filter(key ->
                        key.parts().size() == leaves.size() && !key.text().isEmpty())
                .collect(Collectors.toSet());
        KeyFields flat = KeyFields.of(leaves.stream().map(AttributePath::path).toList())
                .readBy((row, index) -> leaves.get(index).read(row));
        return new KeyLookup(flat, keys, lookup.shown());
    }

    /** In the order of a key's text: a record's as they are declared, and a class's by name. An entity stands for its id. */
    private static List<AttributePath> partsOf(AttributePath holder) {
        if (holder.type().isRecord()) {
            return Stream.of(holder.type().getRecordComponents())
                    .flatMap(component -> holder.child(component.getName()).stream())
                    .toList();
        }
        return holder.children().stream()
                .flatMap(part -> part.isAssociation()
                        ? part.children().stream().filter(AttributePath::isInKey)
                        : Stream.of(part))
                .sorted(Comparator.comparing(AttributePath::path))
                .toList();
    }

    private static Stream<AttributePath> leaves(AttributePath attribute) {
        return attribute.isEmbedded()
                ? partsOf(attribute).stream().flatMap(EmbeddedKeys::leaves)
                : Stream.of(attribute);
    }

    /** Too few, if the values do not have the shape of the attributes. */
    private static List<String> texts(List<AttributePath> attributes, List<DataKey> values) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < values.size() && values.size() == attributes.size(); i++) {
            AttributePath attribute = attributes.get(i);
            DataKey value = values.get(i);
            texts.addAll(attribute.isEmbedded() ? texts(partsOf(attribute), value.parts()) : List.of(value.text()));
        }
        return texts;
    }
}
