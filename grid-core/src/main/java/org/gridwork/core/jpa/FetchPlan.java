package org.gridwork.core.jpa;

import jakarta.persistence.Basic;
import jakarta.persistence.EntityGraph;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.TypedQuery;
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
import java.util.stream.Collectors;

/**
 * What is loaded along with the rows, so that none of them needs a statement of its own. Single associations are
 * joined. Collections, which would multiply the rows, and whatever lies beyond them are read in batches.
 */
final class FetchPlan {
    /** MySQL joins at most 61 tables, and an entity may have several. */
    private static final int MAX_JOINS = 16;

    private static final int MAX_DEPTH = 6;
    private static final int MAX_BATCHES = 100;

    private final Provider provider;
    private final List<String> lazyValues;
    /** By path, and so each after its parent. */
    private final Map<String, AttributePath> joins = new TreeMap<>();

    private final Map<String, AttributePath> batches = new TreeMap<>();

    /** The plan for the associations on the way to these fields, and for all that is eager from there or from the entity. */
    FetchPlan(AttributePath entity, Provider provider, Collection<String> fields) {
        this.provider = provider;
        fields.stream()
                .flatMap(field -> entity.along(field).steps().stream())
                .filter(AttributePath::isAssociation)
                .forEach(this::join);
        lazyValues = fields.stream()
                .flatMap(field -> entity.along(field).steps().stream().limit(1))
                .filter(part -> part.annotation(Basic.class)
                        .filter(basic -> basic.fetch() == FetchType.LAZY)
                        .isPresent())
                .map(AttributePath::name)
                .distinct()
                .toList();
        Deque<AttributePath> loaded = new ArrayDeque<>(List.of(entity));
        while (!loaded.isEmpty() && batches.size() < MAX_BATCHES) {
            AttributePath holder = loaded.remove();
            boolean joinable = holder.isRoot() || joins.containsKey(holder.path());
            holder.parts().filter(part -> loads(part, joinable)).forEach(loaded::add);
            holder.childrenOfSubclasses().stream()
                    .filter(part -> loads(part, false))
                    .forEach(loaded::add);
        }
        if (!provider.batchesFreely()) {
            batchWhatLeadsToBatches();
        }
    }

    private void batchWhatLeadsToBatches() {
        Set<String> leading = joins.values().stream()
                .filter(join -> !join.isEmbedded()
                        && batches.keySet().stream().anyMatch(path -> path.startsWith(join.path() + ".")))
                .map(AttributePath::path)
                .collect(Collectors.toSet());
        for (AttributePath join : List.copyOf(joins.values())) {
            if (join.steps().stream().map(AttributePath::path).anyMatch(leading::contains)) {
                joins.remove(join.path());
                if (!join.isEmbedded()) {
                    batches.put(join.path(), join);
                }
            }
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
        // Where no batch would reach it, a join is worth more room.
        int room = !provider.batchesFreely() && isBeyondEmbeddable(part) ? 2 * MAX_JOINS : MAX_JOINS;
        if (joinable && (part.isAssociation() || needsJoin(part)) && joins.size() < room) {
            join(part);
        } else {
            batches.put(part.path(), part);
        }
        return true;
    }

    /** A batch would make the elements before their owners, and then read each owner for itself. */
    private boolean needsJoin(AttributePath collection) {
        return !provider.batchesFreely()
                && collection.parent().isRoot()
                && collection
                        .child(mappedBy(collection))
                        .filter(provider::isEager)
                        .isPresent();
    }

    /** Whether an entity may take several rows, so that the database cannot cut a window from them. */
    boolean multipliesRows() {
        return joins.values().stream().anyMatch(AttributePath::isCollection);
    }

    /** The other side of the association that was just followed is loaded already. */
    private static boolean leadsBack(AttributePath part) {
        AttributePath holder = part.parent();
        return part.isAssociation()
                && !holder.isRoot()
                && (part.type().isAssignableFrom(holder.entity())
                        || holder.entity().isAssignableFrom(part.type()))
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
        joins.values().stream()
                .filter(step -> !takesHint(step))
                .forEach(step -> parents.put(
                        step.path(),
                        parents.getOrDefault(step.parent().path(), root).fetch(step.name(), JoinType.LEFT)));
    }

    private boolean takesHint(AttributePath join) {
        return provider.joinHint().isPresent() && isBeyondEmbeddable(join);
    }

    private static boolean isBeyondEmbeddable(AttributePath path) {
        return path.steps().stream().anyMatch(AttributePath::isEmbedded);
    }

    /** Runs a query that {@link #fetchFrom} has shaped. A lazy value, such as a LOB, is read only if a field names it. */
    <T> List<T> load(EntityManager manager, Class<T> type, TypedQuery<T> query) {
        if (!lazyValues.isEmpty() && provider.leavesOutLazyValues(type)) {
            EntityGraph<T> graph = manager.createEntityGraph(type);
            graph.addAttributeNodes(lazyValues.toArray(String[]::new));
            query.setHint("jakarta.persistence.loadgraph", graph);
        }
        joins.values().stream()
                .filter(join -> takesHint(join) && !join.isEmbedded())
                .forEach(join -> query.setHint(provider.joinHint().orElseThrow(), "row." + join.path()));
        return provider.inBatches(query, batches.values());
    }
}
