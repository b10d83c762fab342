package org.gridwork.core.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a user has changed of a grid's columns. What it does not mention stays as the page has it, so authors can add, remove
 * and rearrange columns.
 *
 * <p>Applications store its text, as in {@code 1;ordered;name:w120:frozen;price/cost:hidden;.}. That has the version, whether
 * the entries' order counts, the entries, and a full stop that shows that nothing was cut off.
 *
 * @param ordered whether the user has moved a column
 * @hidden
 */
@Internal
public record ColumnLayout(boolean ordered, List<Entry> entries) {
    public static final ColumnLayout DEFAULT = new ColumnLayout(false, List.of());
    public static final int MIN_WIDTH = 40;
    public static final int MAX_WIDTH = 4_000;

    /** Entries for columns that the grid lacks are kept, since a {@code c:if} may bring those back. But not without end. */
    private static final int MAX_ABSENT = 100;

    private static final Pattern TEXT = Pattern.compile("1;(ordered|declared);(.+);\\.");
    private static final Pattern ENTRY = Pattern.compile(
            "([\\w.*+%#~-]+)(?:/([\\w.*+%-]+))?(?::w([1-9]\\d{0,3}))?(?::(hidden|shown))?(?::(frozen|free))?");

    /** {@code width} is in pixels. 0 and null leave the matter to the page. */
    public record Entry(
            ColumnName name,
            int width,
            @Nullable Boolean hidden,
            @Nullable Boolean frozen) {
        static Entry of(ColumnName name) {
            return new Entry(name, 0, null, null);
        }

        private String text() {
            return name.key()
                    + (name.id().isEmpty() ? "" : "/" + name.id())
                    + (width == 0 ? "" : ":w" + width)
                    + (hidden == null ? "" : hidden ? ":hidden" : ":shown")
                    + (frozen == null ? "" : frozen ? ":frozen" : ":free");
        }
    }

    /** Text that is damaged, or of a later version, gives the default. */
    public static ColumnLayout parse(String text) {
        Matcher whole = TEXT.matcher(text.strip());
        if (!whole.matches()) {
            return DEFAULT;
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (String part : whole.group(2).split(";", -1)) {
            Matcher entry = ENTRY.matcher(part);
            if (!entry.matches() || entries.containsKey(entry.group(1))) {
                return DEFAULT;
            }
            entries.put(
                    entry.group(1),
                    new Entry(
                            new ColumnName(entry.group(1), Objects.toString(entry.group(2), "")),
                            entry.group(3) == null ? 0 : bounded(Integer.parseInt(entry.group(3))),
                            entry.group(4) == null ? null : entry.group(4).equals("hidden"),
                            entry.group(5) == null ? null : entry.group(5).equals("frozen")));
        }
        return new ColumnLayout(whole.group(1).equals("ordered"), List.copyOf(entries.values()));
    }

    private static int bounded(int width) {
        return Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, width));
    }

    /** Empty for the default. */
    public String text() {
        return entries.isEmpty()
                ? ""
                : entries.stream()
                        .map(Entry::text)
                        .collect(Collectors.joining(";", ordered ? "1;ordered;" : "1;declared;", ";."));
    }

    /** The layout for the columns that a grid has now. An entry whose key is gone passes to a new column with the same id. */
    public ColumnLayout following(Collection<ColumnName> columns) {
        Set<String> present = columns.stream().map(ColumnName::key).collect(Collectors.toSet());
        Set<String> known = entries.stream().map(entry -> entry.name().key()).collect(Collectors.toSet());
        Map<String, ColumnName> newcomers = new HashMap<>();
        columns.stream()
                .filter(name -> !name.id().isEmpty() && !known.contains(name.key()))
                .forEach(name -> newcomers.put(name.id(), name));
        return new ColumnLayout(
                ordered,
                entries.stream()
                        .map(entry -> {
                            ColumnName heir = present.contains(entry.name().key())
                                    ? null
                                    : newcomers.remove(entry.name().id());
                            return heir == null
                                    ? entry
                                    : new Entry(heir, entry.width(), entry.hidden(), entry.frozen());
                        })
                        .toList());
    }

    /** Without the first of the entries for other columns than these, if there are too many. */
    public ColumnLayout prunedTo(Collection<ColumnName> columns) {
        Set<String> present = columns.stream().map(ColumnName::key).collect(Collectors.toSet());
        List<Entry> absent = entries.stream()
                .filter(entry -> !present.contains(entry.name().key()))
                .toList();
        Set<Entry> dropped = Set.copyOf(absent.subList(0, Math.max(0, absent.size() - MAX_ABSENT)));
        return new ColumnLayout(
                ordered,
                entries.stream().filter(entry -> !dropped.contains(entry)).toList());
    }

    public Entry of(ColumnName name) {
        int index = indexOf(name);
        return index < 0 ? Entry.of(name) : entries.get(index);
    }

    private int indexOf(ColumnName name) {
        return IntStream.range(0, entries.size())
                .filter(index -> entries.get(index).name().key().equals(name.key()))
                .findFirst()
                .orElse(-1);
    }

    public ColumnLayout withWidth(ColumnName name, int pixels) {
        Entry old = of(name);
        return with(new Entry(name, bounded(pixels), old.hidden(), old.frozen()));
    }

    public ColumnLayout withHidden(ColumnName name, @Nullable Boolean hidden) {
        Entry old = of(name);
        return with(new Entry(name, old.width(), hidden, old.frozen()));
    }

    public ColumnLayout withFrozen(ColumnName name, @Nullable Boolean frozen) {
        Entry old = of(name);
        return with(new Entry(name, old.width(), old.hidden(), frozen));
    }

    private ColumnLayout with(Entry entry) {
        List<Entry> changed = new ArrayList<>(entries);
        int index = indexOf(entry.name());
        if (index < 0) {
            changed.add(entry);
        } else {
            changed.set(index, entry);
        }
        changed.removeIf(each -> !ordered && each.equals(Entry.of(each.name())));
        return new ColumnLayout(ordered, List.copyOf(changed));
    }
}
