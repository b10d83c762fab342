package org.gridwork.core.jpa;

import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.util.Arrays;
import java.util.Optional;
import org.gridwork.core.field.Field;
import org.gridwork.core.jpa.Mapping.Storage;

/** Any other provider. Annotations are all there is to go by, so {@code orm.xml} and auto-applied converters go unseen. */
final class AnnotatedProvider implements Provider {
    @Override
    public Mapping mapping(AttributePath attribute) {
        if (attribute.isAssociation()) {
            Optional<JoinColumn> join = attribute.annotation(JoinColumn.class);
            boolean owns = attribute.annotation(OneToOne.class).stream()
                    .allMatch(link -> link.mappedBy().isEmpty());
            return Mapping.of(
                    owns ? attribute.name() : "",
                    owns && join.map(JoinColumn::insertable).orElse(true),
                    owns && join.map(JoinColumn::updatable).orElse(true));
        }
        Optional<Column> column = column(attribute);
        Class<?> type = attribute.type();
        boolean given = attribute.annotation(GeneratedValue.class).isEmpty();
        boolean plain = attribute.annotation(Lob.class).isEmpty()
                && (type.isEnum() || attribute.annotation(Convert.class).isEmpty());
        Storage storage = type == String.class ? Storage.TEXT : Field.isSimple(type) ? Storage.SCALAR : Storage.BINARY;
        return new Mapping(
                column.map(Column::name).filter(name -> !name.isEmpty()).orElse(attribute.name()),
                given && column.map(Column::insertable).orElse(true),
                given && column.map(Column::updatable).orElse(true),
                plain ? storage : Storage.OPAQUE,
                null,
                stored -> stored);
    }

    /** The outermost override wins. */
    private static Optional<Column> column(AttributePath attribute) {
        Optional<Column> column = attribute.annotation(Column.class);
        String name = attribute.name();
        for (AttributePath holder = attribute.parent(); holder.isEmbedded(); holder = holder.parent()) {
            column = overridden(holder.annotations(AttributeOverride.class), name, column);
            name = holder.name() + "." + name;
        }
        return overridden(attribute.entity().getAnnotationsByType(AttributeOverride.class), name, column);
    }

    private static Optional<Column> overridden(AttributeOverride[] overrides, String name, Optional<Column> column) {
        return Arrays.stream(overrides)
                .filter(override -> override.name().equals(name))
                .map(AttributeOverride::column)
                .findFirst()
                .or(() -> column);
    }

    @Override
    public boolean isEager(AttributePath attribute) {
        return attribute
                        .annotation(ManyToOne.class)
                        .map(ManyToOne::fetch)
                        .or(() -> attribute.annotation(OneToOne.class).map(OneToOne::fetch))
                        .or(() -> attribute.annotation(OneToMany.class).map(OneToMany::fetch))
                        .or(() -> attribute.annotation(ManyToMany.class).map(ManyToMany::fetch))
                        .or(() -> attribute.annotation(ElementCollection.class).map(ElementCollection::fetch))
                        .orElse(FetchType.EAGER)
                == FetchType.EAGER;
    }
}
