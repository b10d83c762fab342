package org.gridwork.core.jpa;

import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.criteria.FetchParent;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Root;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What is loaded along with the rows, so that none of them needs a statement of its own. Single associations are
 * joined. Collections, which would multiply the rows, and whatever lies beyond them are read in batches.
 */
final class FetchPlan {
    /** MySQL joins at most 61 tables, and an entity may have several. */
    private static final int MAX_JOINS = 16;

    private static final int MAX_JOIN_DEPTH = 3;
    private static final int MAX_DEPTH = 6;
    private static final int MAX_BATCHES = 100;

    private final Provider provider;
    /** By path, and so each after its parent. */
    private final Map<String, AttributePath> joins = new TreeMap<>();

    private final Set<String> batches = new TreeSet<>();

    /** The plan for the associations on the way to these fields, and for all that is eager from there or from the entity. */
    FetchPlan(AttributePath entity, Provider provider, Collection<String> fields) {
        this.provider = provider;
        fields.stream()
                .flatMap(field -> entity.along(field).steps().stream())
                .filter(AttributePath::isAssociation)
                .forEach(this::join);
        Deque<AttributePath> loaded = new ArrayDeque<>(List.of(entity));
        while (!loaded.isEmpty() && batches.size() < MAX_BATCHES) {
            AttributePath holder = loaded.remove();
            boolean joinable = holder.isRoot() || joins.containsKey(holder.path());
            holder.parts().filter(part -> loads(part, joinable)).forEach(loaded::add);
            holder.childrenOfSubclasses().stream()
                    .filter(part -> loads(part, false))
                    .forEach(loaded::add);
        }
    }

    private boolean loads(AttributePath part, boolean joinable) {
        if (joins.containsKey(part.path())) {
            return part.isAssociation();
        }
        long depth = part.steps().stream().filter(step -> !step.isEmbedded()).count();
        if (!(part.isAssociation() || part.isCollection())
                || depth > MAX_DEPTH
                || leadsBack(part)
                || !provider.isEager(part)) {
            return false;
        }
        if (joinable && part.isAssociation() && depth <= MAX_JOIN_DEPTH && joins.size() < MAX_JOINS) {
            join(part);
        } else {
            batches.add(part.path());
        }
        return true;
    }

    /** The other side of the association that was just followed is loaded already. */
    private static boolean leadsBack(AttributePath part) {
        AttributePath holder = part.parent();
        return part.isAssociation()
                && !holder.isRoot()
                && (part.name().equals(mappedBy(holder)) || holder.name().equals(mappedBy(part)));
    }

    private static String mappedBy(AttributePath link) {
        return link.annotation(OneToMany.class)
                .map(OneToMany::mappedBy)
                .or(() -> link.annotation(OneToOne.class).map(OneToOne::mappedBy))
                .orElse("");
    }

    private void join(AttributePath association) {
        association.steps().forEach(step -> joins.put(step.path(), step));
    }

    void fetchFrom(Root<?> root) {
        Map<String, FetchParent<?, ?>> parents = new HashMap<>(Map.of("", root));
        joins.forEach((path, step) -> parents.put(
                path, parents.getOrDefault(step.parent().path(), root).fetch(step.name(), JoinType.LEFT)));
    }

    Set<String> batches() {
        return batches;
    }
}
