package org.gridwork.core.selection;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;
import org.gridwork.core.key.DataKey;

/**
 * How a row was clicked, as the script sends it after a button's value: a word, and for a range, the token of the row that it starts at.
 *
 * @param word {@code only}, {@code add}, {@code drop} or {@code toggle}; any other is a press of the button itself
 * @hidden
 */
@Internal
public record Gesture(String word, String anchor) {
    public static Gesture parse(String text) {
        String word = text.replaceFirst("\\d.*", "");
        return new Gesture(word, text.substring(word.length()));
    }

    /** Whether a click on the one selected row takes it out again. */
    public boolean toggles() {
        return word.equals("toggle");
    }

    /**
     * The selection after a click on one of the rows shown. An anchor that is not among them counts for nothing.
     *
     * @param selectable gives those of some rows that can be selected
     */
    public RowSelection applyTo(
            RowSelection before, List<DataKey> shown, int clicked, UnaryOperator<List<DataKey>> selectable) {
        int from = IntStream.range(0, anchor.isEmpty() ? 0 : shown.size())
                .filter(index -> shown.get(index).token().equals(anchor))
                .findFirst()
                .orElse(clicked);
        List<DataKey> rows = selectable.apply(shown.subList(Math.min(from, clicked), Math.max(from, clicked) + 1));
        return switch (word) {
            case "only" -> RowSelection.of(KeySet.of(rows));
            case "add" -> before.changed(rows, List.of());
            case "drop" -> before.changed(List.of(), rows);
            default -> before.toggled(rows);
        };
    }
}
