package org.gridwork.core.columnfilter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.columnfilter.ColumnFilter.Option;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.presentation.Choices;
import org.gridwork.core.presentation.Choices.Choice;
import org.gridwork.core.text.SearchText;

/** The filter of a column whose values have labels. A label reaches a database as the set of its values. */
record ChoiceFilter(ColumnFilter column) {
    private Choices choices() {
        return column.presentation().choices();
    }

    private boolean isLookup() {
        return column.shown().presentation().isLookup();
    }

    /** One for each label. A key outlasts a change of language in a bookmark, so it stands for the label where it can. */
    List<Option> options() {
        Map<String, Option> byLabel = new LinkedHashMap<>();
        for (Choice choice : choices().all()) {
            boolean byKey = !choices().isLong()
                    && choice.key().matches("[\\w.:-]{1,100}")
                    && exactly(choice.key()).contains(choice);
            byLabel.putIfAbsent(choice.label(), new Option(byKey ? choice.key() : choice.label(), choice.label()));
        }
        return List.copyOf(byLabel.values());
    }

    /** Those with the label that a text is, or that is its key's. An enum's name comes first, and a lookup's label. */
    private List<Choice> exactly(String text) {
        List<Choice> labelled = choices().labelled(column.presentation().withoutWords(text));
        Optional<Choice> keyed = choices()
                .withKey(text)
                .or(() -> choices().all().stream()
                        .filter(choice -> choice.key().equalsIgnoreCase(text))
                        .findFirst());
        return keyed.isEmpty()
                        || (isLookup() && !labelled.isEmpty())
                        || (isLookup() && choices().isLong() && !having(text).isEmpty())
                ? labelled
                : choices().labelled(keyed.get().label());
    }

    private List<Choice> having(String text) {
        SearchText wanted = column.search(text);
        return choices().all().stream()
                .filter(choice -> wanted.isIn(choice.label()))
                .toList();
    }

    RowFilter parse(String text) {
        List<Choice> exact = exactly(text);
        if (!exact.isEmpty()) {
            return among(exact);
        } else if (column.presentation().isFlag()
                || (column.type().isEnum() && having(text).isEmpty() && !isLookup())) {
            throw new UnreadableTextException("ignoredFilter");
        }
        return column.inMemory() ? column.matching(text) : matching(text);
    }

    /** A value that a lookup lacks is shown as it is, and found by the whole of that. */
    RowFilter matching(String text) {
        return ColumnFilter.anyOf(Stream.of(among(having(text)), isLookup() ? unlisted(text) : ColumnFilter.NO_ROW));
    }

    private RowFilter unlisted(String text) {
        return TypedValues.parse(text, column.type(), column.locale())
                .filter(value -> choices().of(value).isEmpty())
                .map(column.operand()::is)
                .orElse(ColumnFilter.NO_ROW);
    }

    private RowFilter among(List<Choice> wanted) {
        if (column.inMemory()) {
            Set<String> keys = wanted.stream().map(Choice::key).collect(Collectors.toSet());
            Set<String> labels = wanted.stream().map(Choice::label).collect(Collectors.toSet());
            return column.where(value -> choices()
                    .of(value)
                    .map(choice -> keys.contains(choice.key()))
                    .orElseGet(
                            () -> labels.contains(column.shown().presentation().label(value))));
        }
        List<Object> values = wanted.stream()
                .map(choice -> choice.stored(column.referenceId()))
                .toList();
        return values.size() == 1
                ? column.operand().is(values.get(0))
                : column.operand().isIn(values);
    }
}
