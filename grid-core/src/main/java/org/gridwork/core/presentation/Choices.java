package org.gridwork.core.presentation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.sort.RowSorter;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.text.TextFolding;
import org.jspecify.annotations.Nullable;

/**
 * The values that a column's editor and filter offer: a lookup's, an enum's, or true and false.
 *
 * @hidden
 */
@Internal
public final class Choices {
    /** A longer list is searched by typing. */
    private static final int MAX_LISTED = 50;

    /**
     * One of the values.
     *
     * @param key stands for it in a form and in a URL, whatever the language and the list's order
     * @param isLabelled false for a number or a date that is just shown as itself
     */
    public record Choice(Object value, String key, String label, boolean isLabelled, String group, boolean enabled) {
        /** What a database holds for it: the value, or the id of an entity whose field has this name. */
        public Object stored(String referenceId) {
            return referenceId.isEmpty() || Field.isSimple(value.getClass())
                    ? value
                    : requireNonNullElse(FieldPath.of(referenceId).read(value), key);
        }
    }

    private final List<Choice> all = new ArrayList<>();
    private final Map<String, Choice> byKey = new HashMap<>();
    private final Map<Object, Choice> byValue = new HashMap<>();
    private final Function<Object, Optional<String>> keys;
    private final TextFolding folding;
    private @Nullable Map<String, List<Choice>> byLabel;

    /**
     * Leaves out an item whose value an earlier one has.
     *
     * @param keys gives what identifies a value, if anything but {@code equals} does
     * @param unlabelled gives the text of a value that needs no label
     */
    Choices(
            List<Lookup.Item> items,
            Function<Object, Optional<String>> keys,
            Function<Object, Optional<String>> unlabelled,
            TextFolding folding) {
        this.keys = keys;
        this.folding = folding;
        for (Lookup.Item item : items) {
            Object value = requireNonNull(item.value());
            Optional<String> plain = item.label() == null ? unlabelled.apply(value) : Optional.empty();
            String label = plain.orElseGet(() -> requireNonNullElseGet(item.label(), value::toString));
            Optional<String> own = keys.apply(value);
            String key = own.orElse(label);
            for (int twin = 2; own.isEmpty() && byKey.containsKey(key); twin++) {
                key = label + " " + twin;
            }
            Choice choice = new Choice(value, key, label, plain.isEmpty(), item.group(), item.enabled());
            if (byKey.putIfAbsent(key, choice) == null) {
                all.add(choice);
                byValue.putIfAbsent(value, choice);
            }
        }
    }

    /** The text that stands for a simple value in any language. */
    public static String keyOf(Object value) {
        return ChoiceKeys.of(value);
    }

    public List<Choice> all() {
        return Collections.unmodifiableList(all);
    }

    /** What a database holds for each choice, in the order of the labels; nothing if there are none. */
    public List<Object> storedByLabel(String referenceId, Locale locale) {
        if (all.stream().noneMatch(Choice::isLabelled)) {
            return List.of();
        }
        return RowSorter.sorted(all, SortExpression.by("label"), locale).stream()
                .map(choice -> choice.stored(referenceId))
                .toList();
    }

    public boolean isLong() {
        return all.size() > MAX_LISTED;
    }

    /** The choice for a stored value. */
    public Optional<Choice> of(Object value) {
        Optional<String> key = keys.apply(value);
        return Optional.ofNullable(key.isPresent() ? byKey.get(key.get()) : byValue.get(value));
    }

    public Optional<Choice> withKey(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** Those whose label is the text: exactly, or if there are none, as a search takes it. */
    public List<Choice> labelled(String text) {
        if (byLabel == null) {
            byLabel = all.stream().collect(Collectors.groupingBy(choice -> folding.fold(choice.label())));
        }
        List<Choice> alike = byLabel.getOrDefault(folding.fold(text), List.of());
        List<Choice> exact = alike.stream()
                .filter(choice -> choice.label().strip().equals(text.strip()))
                .toList();
        return exact.isEmpty() ? alike : exact;
    }

    /** What an editor holds for a choice. In a long list that is its label, with its key if another has the same. */
    public String editorText(Choice choice) {
        if (!isLong()) {
            return choice.key();
        }
        return labelled(choice.label()).size() > 1 || choice.label().isBlank()
                ? choice.label() + " (" + choice.key() + ")"
                : choice.label();
    }

    /**
     * The choice that an editor's text means.
     *
     * @throws UnreadableTextException if that is none or several, or one that cannot be chosen
     */
    Choice read(String typed, @Nullable Object before) {
        String text = TypedValues.stripped(typed);
        Optional<Choice> present = Optional.ofNullable(before).flatMap(this::of);
        List<Choice> meant = Stream.<Predicate<Choice>>of(
                        choice -> TypedValues.stripped(editorText(choice)).equals(text),
                        labelled(text)::contains,
                        choice -> choice.key().equalsIgnoreCase(text))
                .map(test -> all.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (present.filter(meant::contains).isPresent()) {
            return present.get();
        } else if (meant.size() > 1) {
            throw new UnreadableTextException("severalChoices", text);
        }
        return meant.stream()
                .filter(Choice::enabled)
                .findFirst()
                .orElseThrow(() -> new UnreadableTextException("noChoice", text));
    }
}
