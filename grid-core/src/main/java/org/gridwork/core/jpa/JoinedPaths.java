package org.gridwork.core.jpa;

import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The paths of one criteria query, which share their joins. */
final class JoinedPaths {
    private final Root<?> root;
    private final EntityFields fields;
    private final Map<String, From<?, ?>> joins = new HashMap<>();

    JoinedPaths(Root<?> root, EntityFields fields) {
        this.root = root;
        this.fields = fields;
    }

    /** Each association on the way is a left join, since a plain path would drop the rows that have none. */
    Path<?> of(String name) {
        List<AttributePath> steps = fields.entity().along(name).steps();
        boolean ofKey = steps.stream().allMatch(AttributePath::isInKey); // never null, and in the entity's own table
        Path<?> path = root;
        for (int i = 0; i < steps.size(); i++) {
            AttributePath step = steps.get(i);
            Path<?> parent = path;
            path = !ofKey && steps.stream().skip(i).anyMatch(AttributePath::isAssociation)
                    ? joins.computeIfAbsent(
                            step.path(),
                            key -> ((From<?, ?>) parent)
                                    .join(step.name(), step.isEmbedded() ? JoinType.INNER : JoinType.LEFT))
                    : parent.get(step.name());
        }
        return path;
    }
}
