package org.gridwork.core.presentation;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.field.Field;
import org.gridwork.core.format.DateNotation;
import org.gridwork.core.format.Notation;
import org.gridwork.core.format.NumberNotation;
import org.gridwork.core.format.TextNotation;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.presentation.Choices.Choice;
import org.gridwork.core.text.TextFolding;
import org.jspecify.annotations.Nullable;

/**
 * A column's presentation of the values of one type.
 *
 * @hidden
 */
@Internal
public final class TypePresentation {
    private final Class<?> type;
    private final Presentation.Rules rules;
    private final Optional<TextConverter> converter;

    /** By the format alone. */
    private final Notation plain;

    private final Notation cell;
    private final Notation editor;
    private @Nullable Choices choices;
    private @Nullable String spreadsheetFormat;

    /** A format string wins in the cell, and a converter of the column's own in the editor. */
    TypePresentation(Class<?> type, Presentation.Rules rules) {
        this.type = type;
        this.rules = rules;
        Converters converters = rules.converters();
        Optional<Notation> standard = converters
                .standard()
                .filter(own -> own instanceof DateNotation ? DateNotation.suits(type) : NumberNotation.suits(type));
        ZoneId zone = standard.orElse(null) instanceof DateNotation dates ? dates.zone() : rules.zone();
        plain = NumberNotation.suits(type)
                ? NumberNotation.of(rules.format(), rules.locale())
                : DateNotation.suits(type)
                        ? DateNotation.of(rules.format(), rules.locale(), zone)
                        : new TextNotation(rules.format(), rules.locale());
        boolean general = rules.format().isGeneral();
        converter = converters.own().or(() -> general || !readsItself() ? converters.forClass(type) : Optional.empty());
        editor = standard.or(() -> converter.map(own -> new ConverterNotation(own, plain, folding())))
                .orElse(plain);
        cell = general ? editor : plain;
    }

    public Class<?> type() {
        return type;
    }

    private TextFolding folding() {
        return TextFolding.of(rules.locale());
    }

    private boolean readsItself() {
        return TypedValues.reads(type) || DateNotation.suits(type);
    }

    /** How cells are written, where no select item gives a label. */
    public Notation notation() {
        return cell;
    }

    /** Whether an application's converter writes the cells. */
    public boolean isConverted() {
        return cell instanceof ConverterNotation;
    }

    /** Whether the values are numbers or dates. */
    public boolean hasOrder() {
        return !(plain instanceof TextNotation);
    }

    String text(Object value) {
        Optional<Choice> chosen = chosen(value);
        return chosen.isPresent() ? rules.format().format(chosen.get().label(), rules.locale()) : cell.text(value);
    }

    String label(Object value) {
        return chosen(value)
                .map(Choice::label)
                .orElseGet(
                        () -> cell instanceof TextNotation ? Objects.toString(value.toString(), "") : cell.text(value));
    }

    private Optional<Choice> chosen(Object value) {
        return rules.lookup().isEmpty() ? Optional.empty() : choices().of(value).filter(Choice::isLabelled);
    }

    boolean isLabelled(Object value) {
        return chosen(value).isPresent();
    }

    /**
     * Whether a converter's texts are names to sort by, and not values that have an order of their own, as amounts of money do.
     *
     * @param texts those of some rows
     */
    boolean sortsByText(List<String> texts) {
        if (!isConverted() || type.isEnum() || DateNotation.suits(type)) {
            return false;
        } else if (NumberNotation.suits(type)) {
            return texts.stream().noneMatch(TypePresentation::hasDigit);
        }
        return type == String.class
                || !Comparable.class.isAssignableFrom(type)
                || !texts.stream().allMatch(TypePresentation::hasDigit);
    }

    /** A file has a number only if that is what the cell shows, which it is not for a code, a masked number or cents. */
    boolean exportsAsLabel(Object value) {
        if (isLabelled(value) || !isConverted()) {
            return isLabelled(value);
        }
        return value instanceof Number number
                ? !ShownNumber.isIn(cell.text(value), number)
                : !(hasOrder() && hasDigit(cell.text(value)));
    }

    static boolean hasDigit(String text) {
        return text.codePoints().anyMatch(Character::isDigit);
    }

    /** What a filter looks for in {@link Presentation#label}, when a cell's whole text is typed into it. */
    public String withoutWords(String typed) {
        return isConverted() ? typed : new TextNotation(rules.format(), rules.locale()).withoutWords(typed);
    }

    /** A date as it is in the column's zone; any other value as it is. */
    public Object local(Object value) {
        return (editor instanceof DateNotation ? editor : plain) instanceof DateNotation dates
                ? dates.local(value)
                : value;
    }

    /** The format with which a spreadsheet shows a number or a date as its cell does; empty for its default. */
    public String spreadsheetFormat() {
        if (spreadsheetFormat == null) {
            spreadsheetFormat = cell.spreadsheetFormat(type);
        }
        return spreadsheetFormat;
    }

    /** The type of the browser's own input that picks a value for the editor; empty if there is none. */
    public String picker() {
        return editor instanceof DateNotation dates && rules.lookup().isEmpty() ? dates.picker(type) : "";
    }

    /** Whether the value is picked from {@link #choices}. */
    public boolean hasChoices() {
        return rules.lookup().isPresent() || !choices().all().isEmpty();
    }

    public Choices choices() {
        if (choices == null) {
            ChoiceKeys keys = new ChoiceKeys(type, converter, folding());
            choices = rules.lookup()
                    .map(Supplier::get)
                    .map(lookup -> keys.choices(
                            lookup, value -> hasOrder() ? Optional.of(cell.text(value)) : Optional.empty()))
                    .orElseGet(() -> keys.ofOwn(ownValues()));
        }
        return choices;
    }

    private List<Lookup.Item> ownValues() {
        List<?> values = type.isEnum()
                ? List.of(type.getEnumConstants())
                : type == Boolean.class
                        ? List.of(true, false)
                        : type == String.class ? rules.declared().get() : List.of();
        return values.stream()
                .map(value -> new Lookup.Item(value, ownLabel(value), "", true))
                .toList();
    }

    /** A converter need not know a constant that no row has. */
    private String ownLabel(Object value) {
        return converter
                .flatMap(own -> ConverterNotation.attempt(() -> own.text(value)))
                .orElseGet(value::toString);
    }

    /** The label that the author has given to no value; mostly empty. */
    public String emptyLabel() {
        return rules.lookup().stream()
                .flatMap(lookup -> lookup.get().items().stream())
                .filter(item -> item.value() == null)
                .map(item -> Objects.toString(item.label(), ""))
                .findFirst()
                .orElse("");
    }

    /** Whether a text can be turned into a value at all. */
    public boolean isEditable() {
        return readsItself() || converter.isPresent() || rules.lookup().isPresent();
    }

    /** Whether it is true or false, with no words of the author's for either. */
    public boolean isFlag() {
        return type == Boolean.class && converter.isEmpty() && rules.lookup().isEmpty();
    }

    /** The text that an editor starts from, which {@link #read} takes back to the same value. */
    public String editorText(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        return (hasChoices() ? choices().of(value) : Optional.<Choice>empty())
                .map(choices()::editorText)
                .orElseGet(() -> editor.editorText(value));
    }

    /** How a value is named beside its editor. */
    public String caption(@Nullable Object value) {
        return Optional.ofNullable(hasChoices() ? value : null)
                .flatMap(choices()::of)
                .map(Choice::label)
                .orElseGet(() -> editorText(value));
    }

    /**
     * The value that an editor's text means; null if it is blank. A converter's value may be of another type, and its refusal is its own.
     *
     * @param before the value that is being edited
     * @throws UnreadableTextException with the cause
     */
    public @Nullable Object read(String typed, @Nullable Object before) {
        if (TypedValues.stripped(typed).isEmpty()) {
            return null;
        } else if (hasChoices()) {
            return pick(typed, before);
        }
        Optional<Object> ofCell = ofCell(typed, before);
        try {
            Object value = editor instanceof ConverterNotation own
                    ? own.value(typed, before)
                    : editor.read(typed, type, before);
            return ofCell.isEmpty() || (value != null && isWritten(editor, value, typed)) ? value : ofCell.get();
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException ofCarelessConverter) {
            return ofCell.orElseThrow(() -> new UnreadableTextException("notValid"));
        } catch (RuntimeException refused) {
            return ofCell.orElseThrow(() -> inConvertersWords(refused, typed));
        }
    }

    private boolean isWritten(Notation notation, Object value, String typed) {
        return folding().fold(notation.text(value)).equals(folding().fold(typed));
    }

    /** Where no cause can be named, a date converter's own message stands, which the application may have reworded. */
    private RuntimeException inConvertersWords(RuntimeException refused, String typed) {
        try {
            if (refused instanceof UnreadableTextException cause
                    && cause.caption().equals("notDate")) {
                converter.ifPresent(own -> own.value(TypedValues.stripped(typed)));
            }
            return refused;
        } catch (RuntimeException worded) {
            return worded;
        }
    }

    /** Where the editor has a converter and the cell a format, the cell's text is read too. */
    private Optional<Object> ofCell(String typed, @Nullable Object before) {
        return cell.equals(editor)
                ? Optional.empty()
                : ConverterNotation.attempt(() -> cell.read(typed, type, before))
                        .filter(value -> isWritten(cell, value, typed));
    }

    private @Nullable Object pick(String typed, @Nullable Object before) {
        Optional<Choice> present = Optional.ofNullable(before).flatMap(choices()::of);
        if (before != null
                && present.isEmpty()
                && typed.strip().equals(editorText(before).strip())) {
            return before; // a value that the list lacks may stay
        }
        Choice choice = choices().read(choices().withKey(typed).isPresent() ? typed : withoutWords(typed), before);
        if (present.filter(choice::equals).isPresent()) {
            return before;
        }
        return type.isInstance(choice.value()) || !Field.isSimple(choice.value().getClass())
                ? choice.value()
                : converter.orElseThrow().value(choice.key());
    }
}
