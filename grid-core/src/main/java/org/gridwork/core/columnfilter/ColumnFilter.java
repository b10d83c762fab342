package org.gridwork.core.columnfilter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.column.FilterMode;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.Field;
import org.gridwork.core.filter.Operator;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.Coverage;
import org.gridwork.core.format.NumberNotation;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.core.presentation.TypePresentation;
import org.gridwork.core.text.SearchText;
import org.gridwork.core.text.TextFolding;

/**
 * The filter above one column, and that column's part in the search.
 *
 * @param type that of the field's values
 * @param referenceId the id of the entity that the field refers to, by which a database compares it; mostly empty
 *
 * @hidden
 */
@Internal
public record ColumnFilter(ShownField shown, Class<?> type, SourceKind source, String referenceId, FilterMode mode) {
    /** The longest text of a filter or a search. */
    public static final int MAX_LENGTH = 200;

    static final RowFilter NO_ROW = new RowFilter.Constant(false);

    private static final Pattern GROUPING = Pattern.compile("(?<=\\p{Nd})[.,'\u2019\u066c\\p{Z}](?=\\p{Nd}{2})");

    /** One in the usual mode. */
    public ColumnFilter(ShownField shown, Class<?> type, SourceKind source, String referenceId) {
        this(shown, type, source, referenceId, FilterMode.CONTAINS);
    }

    public String field() {
        return shown.name();
    }

    public String label() {
        return shown.heading();
    }

    public TypePresentation presentation() {
        return shown.presentation().of(type);
    }

    /** Whether the source can filter by what the column shows. */
    public boolean isPossible() {
        if (inMemory()) {
            return Field.isSimple(type)
                    || presentation().isConverted()
                    || presentation().hasChoices()
                    || shown.path().isComputed();
        }
        return !shown.path().isComputed()
                && (TypedValues.reads(type)
                        || (!referenceId.isEmpty() && shown.presentation().isLookup()));
    }

    /** Whether typed text is compared with text, so that it matters where in a value that stands. */
    public boolean matchesText() {
        return presentation().hasChoices() || !presentation().hasOrder();
    }

    /** A value as the user might type it; empty for a type that has no order. */
    public String example() {
        if (presentation().hasChoices()) {
            return "";
        }
        return NumberNotation.suits(type) ? "10" : presentation().notation().example(type);
    }

    /** The values to pick from, each with the text that stands for it; empty if the filter is only typed. */
    public List<Option> options() {
        return presentation().hasChoices() ? new ChoiceFilter(this).options() : List.of();
    }

    /** Further entries, for the values in these rows that a lookup lacks. */
    public List<Option> unlisted(List<?> rows) {
        return !shown.presentation().isLookup()
                ? List.of()
                : rows.stream()
                        .map(shown.path()::read)
                        .filter(value -> value != null
                                && presentation().choices().of(value).isEmpty())
                        .map(value -> shown.presentation().label(requireNonNull(value)))
                        .filter(label -> !label.isBlank()
                                && presentation().choices().labelled(label).isEmpty())
                        .distinct()
                        .map(label -> new Option(label, label))
                        .toList();
    }

    /** One entry of a filter's list. */
    public record Option(String text, String label) {}

    /**
     * The condition that a text stands for, which for blank text keeps every row.
     *
     * @throws UnreadableTextException with the cause, if it stands for none, or for none that the source can test
     */
    public RowFilter parse(String typed) {
        String text = acceptable(typed);
        if (text.isEmpty()) {
            return RowFilter.all();
        } else if (presentation().hasChoices()) {
            return new ChoiceFilter(this).parse(text);
        } else if (presentation().hasOrder()) {
            return new RangeFilter(this).parse(text);
        }
        String inner = presentation().withoutWords(text);
        return inMemory() || (isText() && !presentation().isConverted()) ? matching(inner) : converted(inner);
    }

    /** A source that has only the values can find those that the text converts to. */
    private RowFilter converted(String text) {
        Coverage coverage = presentation().notation().coverage(text, type);
        if (!coverage.complete()) {
            throw new UnreadableTextException("filterCannot");
        }
        Object value = coverage.spans().get(0).low();
        TextFolding folding = TextFolding.of(locale());
        return isText() && folding.fold(value.toString()).equals(folding.fold(text))
                ? matching(text)
                : operand().is(value);
    }

    /** Whether the search looks at this column. "true" and "false" stand in every row, and say nothing. */
    public boolean isSearched() {
        return !presentation().isFlag();
    }

    /** The condition that this column shows a word. A database finds a number or a date only by the whole of it. */
    RowFilter showing(String word) {
        if (mode != FilterMode.CONTAINS) {
            return new ColumnFilter(shown, type, source, referenceId).showing(word);
        } else if (inMemory()) {
            return matching(word, shown.presentation()::readable);
        } else if (presentation().hasChoices()) {
            return new ChoiceFilter(this).matching(presentation().withoutWords(word));
        }
        try {
            return presentation().hasOrder() ? new RangeFilter(this).equalTo(word) : parse(word);
        } catch (UnreadableTextException notHere) {
            return NO_ROW;
        }
    }

    /** The text without the spaces around it, and with a space for a pasted tab or line end. Databases refuse other control characters. */
    static String acceptable(String typed) {
        String text = TypedValues.stripped(typed).replaceAll("[\\s\\x85]", " ");
        if (text.length() > MAX_LENGTH || text.chars().anyMatch(Character::isISOControl)) {
            throw new UnreadableTextException("ignoredFilter");
        }
        return text;
    }

    boolean isText() {
        return type == String.class || type == Character.class;
    }

    boolean inMemory() {
        return source == SourceKind.MEMORY;
    }

    Locale locale() {
        return shown.presentation().locale();
    }

    /** What a source that is not in memory compares. */
    String storedField() {
        return referenceId.isEmpty() ? field() : field() + "." + referenceId;
    }

    /** The column's value, in a condition. */
    RowFilter operand() {
        if (!inMemory()) {
            return RowFilter.field(storedField());
        }
        // An expression may give a word among its numbers or dates, which is in no range.
        return new RowFilter.Constant(
                shown.path().isComputed()
                        ? shown.derived(value -> value instanceof String ? null : value)
                        : shown.path());
    }

    /** The condition that a row's value passes a test, which only a source in memory takes. */
    RowFilter where(Predicate<Object> test) {
        return new RowFilter.Constant(shown.derived(test::test));
    }

    SearchText search(String text) {
        return new SearchText(
                text,
                locale(),
                switch (mode) {
                    case STARTS_WITH -> SearchText.Extent.START;
                    case EQUALS -> SearchText.Extent.WHOLE;
                    case CONTAINS, CHOICES -> SearchText.Extent.ANYWHERE;
                });
    }

    /** The condition that a text stands in the value, where the mode wants it. */
    RowFilter matching(String text) {
        if (source == SourceKind.OTHER) {
            return switch (mode) {
                case STARTS_WITH -> operand().startsWith(text);
                case EQUALS -> operand().is(text);
                case CONTAINS, CHOICES -> operand().contains(text);
            };
        }
        return inMemory()
                ? matching(text, shown.presentation()::label)
                : operand().apply(Operator.LIKE, search(text));
    }

    private RowFilter matching(String text, Function<Object, String> textOf) {
        SearchText wanted = search(text);
        // Order 4,829 is looked for as 4829.
        boolean digits = text.codePoints().allMatch(Character::isDigit)
                && !shown.presentation().isLookup();
        return where(value -> {
            String label = textOf.apply(value);
            return wanted.isIn(label) || (digits && value instanceof Number && wanted.isIn(ungrouped(label)));
        });
    }

    private static String ungrouped(String number) {
        return GROUPING.matcher(number).replaceAll("");
    }

    static RowFilter anyOf(Stream<RowFilter> conditions) {
        return conditions
                .filter(each -> !each.equals(NO_ROW))
                .reduce(RowFilter::or)
                .orElse(NO_ROW);
    }
}
