package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UINamingContainer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;

/** The rows that the user was shown, found again by key in the data as it is now. Each is looked up once. */
final class ShownRows {
    private final Occurrence occurrence;
    private final Map<Integer, Optional<Item>> found = new HashMap<>();
    private boolean foundForRendering;

    ShownRows(Occurrence occurrence) {
        this.occurrence = occurrence;
    }

    /** In the order shown, without those that are gone. */
    List<Item> all() {
        Shown shown = occurrence.shown();
        return shown == null
                ? List.of()
                : find(shown, IntStream.range(0, shown.rows().size()).boxed().toList());
    }

    /** The row that was shown at an index; empty if it is gone. */
    Optional<Item> at(int index) {
        Shown shown = occurrence.shown();
        return shown == null || index < 0 || index >= shown.rows().size()
                ? Optional.empty()
                : find(shown, List.of(index)).stream().findFirst();
    }

    /** The rows that the request has a field or a command for. */
    List<Item> addressed() {
        Set<String> tokens = occurrence.placed().tokensIn(occurrence.placed().addressedIds());
        return Stream.concat(
                        withTokens(tokens).stream(), at(occurrence.request().itemIndex()).stream())
                .collect(Collectors.toMap(Item::itemIndex, item -> item, (first, same) -> first, TreeMap::new))
                .values()
                .stream()
                .toList();
    }

    /** Looks a shown row up once more, past what is remembered here. */
    Optional<Item> again(Item item) {
        return Optional.ofNullable(occurrence
                .rows()
                .find(requireNonNull(occurrence.shown()), List.of(item.itemIndex()))
                .get(item.itemIndex()));
    }

    List<Item> withTokens(Set<String> tokens) {
        Shown shown = occurrence.shown();
        return shown == null ? List.of() : find(shown, shown.indexesOf(tokens));
    }

    /** The rows that have been found so far, as they were then. */
    List<Item> alreadyFound() {
        return new TreeMap<>(found).values().stream().flatMap(Optional::stream).toList();
    }

    private List<Item> find(Shown shown, List<Integer> indexes) {
        if (foundForRendering != occurrence.isRenderPhase()) {
            foundForRendering = occurrence.isRenderPhase();
            found.clear();
        }
        List<Integer> unknown =
                indexes.stream().filter(index -> !found.containsKey(index)).toList();
        if (!unknown.isEmpty()) {
            Map<Integer, Item> items = occurrence.rows().find(shown, unknown);
            unknown.forEach(index -> found.put(index, Optional.ofNullable(items.get(index))));
        }
        return indexes.stream()
                .flatMap(index -> found.getOrDefault(index, Optional.empty()).stream())
                .toList();
    }

    /**
     * Tells the user if the request addresses a row that is gone, or that is not on their page any more.
     *
     * A click there stops the whole request, since nobody knows whether that button would have saved the form.
     *
     * @param ids request parameters or client ids
     */
    void alertIfGone(Collection<String> ids) {
        Set<String> tokens = occurrence.placed().tokensIn(ids);
        withTokens(tokens)
                .forEach(item -> tokens.remove(requireNonNull(item.key()).token()));
        if (!tokens.isEmpty()) {
            Parts parts = occurrence.parts();
            char separator = UINamingContainer.getSeparatorChar(occurrence.context());
            boolean clicked = ids.stream()
                    .anyMatch(id -> tokens.contains(occurrence.placed().tokenIn(id)) && parts.isButton(id, separator));
            occurrence.alert(clicked ? "rowGone" : "inputRowGone");
            if (clicked) {
                occurrence.context().renderResponse();
            }
        }
    }
}
