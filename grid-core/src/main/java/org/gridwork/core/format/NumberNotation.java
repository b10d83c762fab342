package org.gridwork.core.format;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.format.Coverage.Span;
import org.jspecify.annotations.Nullable;

/**
 * How a column writes and reads numbers. A text is first taken for a cell's: a guess at its number counts if it is
 * written as that text. Any other text is read as people type numbers.
 *
 * @hidden
 */
@Internal
public final class NumberNotation implements Notation {
    private static final int MAX_LENGTH = 3_000;

    /** Numbers that a text may stand for without their digits: a section's word, or a sign for what has no decimal. */
    private static final List<Number> NAMED = List.of(
            BigDecimal.ZERO,
            BigDecimal.ONE,
            BigDecimal.ONE.negate(),
            -0.0,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY);

    private final Function<Object, String> writer;
    private final Supplier<NumberLayout> layouts;
    private final Locale locale;
    private final boolean editsCellText;
    /** Most requests only write. */
    private @Nullable NumberLayout layout;

    private NumberNotation(
            Function<Object, String> writer, Supplier<NumberLayout> layouts, Locale locale, boolean editsCellText) {
        this.writer = writer;
        this.layouts = layouts;
        this.locale = locale;
        this.editsCellText = editsCellText;
    }

    /** A format string's notation. Its editors hold the plain number, with every digit. */
    public static NumberNotation of(FormatString format, Locale locale) {
        return new NumberNotation(
                value -> format.format(value, locale), () -> NumberLayout.of(format, locale), locale, false);
    }

    /**
     * The notation of somebody else's writer. Its editors hold the cell's text, and digits alone are in its terms.
     *
     * @param model has the writer's words, signs and multiplier; its counts of digits do not matter
     */
    public static NumberNotation of(Function<Object, String> writer, Supplier<DecimalFormat> model, Locale locale) {
        return new NumberNotation(writer, () -> NumberLayout.of(model.get(), writer, locale), locale, true);
    }

    /** Whether values of this class are written and read here. */
    public static boolean suits(Class<?> type) {
        return Number.class.isAssignableFrom(type);
    }

    @Override
    public String text(Object value) {
        return writer.apply(value);
    }

    @Override
    public String editorText(Object value) {
        if (editsCellText) {
            return text(value);
        }
        String plain = TypedValues.text(value, locale);
        if (!(value instanceof Number number) || !Decimals.isFinite(number)) {
            return plain;
        }
        BigDecimal decimal = Decimals.of(number);
        NumberForm form = layout().positive();
        if (layout().bareIsScaled() && form.isHexadecimal()) {
            return written(number).map(String::strip).orElse(plain);
        } else if (layout().bareIsScaled() && form.shift() != 0) {
            return TypedValues.text(decimal.scaleByPowerOfTen(form.shift()).stripTrailingZeros(), locale);
        }
        return isOthersText(plain, decimal) ? written(number).map(String::strip).orElse(plain) : plain;
    }

    /** Whether a number's plain text is the cell's text of another, as 5 is that of -5 in {@code 0 'up';0}. */
    private boolean isOthersText(String plain, BigDecimal number) {
        return new NumberReader(layout(), locale)
                .guesses(NumberText.plain(plain)).stream()
                        .filter(showsAs(NumberText.key(plain)))
                        .findFirst()
                        .filter(shown -> shown.compareTo(number) != 0)
                        .isPresent();
    }

    @Override
    public Object read(String typed, Class<?> type, @Nullable Object before) {
        NumberType target = new NumberType(type);
        String key = NumberText.key(typed);
        Number old = before instanceof Number number && type.isInstance(number) ? number : null;
        if (old != null && key.equals(NumberText.key(editorText(old)))) {
            return old;
        }
        String text = plain(typed);
        Predicate<Number> asTyped = showsAs(key);
        Optional<Number> shown = guesses(text, target)
                .flatMap(guess -> held(guess, target, asTyped).stream())
                .findFirst();
        if (old != null && asTyped.test(old)) {
            return shown.filter(number -> isRounding(number, old, asTyped)).orElse(old);
        } else if (shown.isPresent()) {
            return shown.get();
        }
        Number number = meant(text, target, target.isWhole());
        return target.holding(number).orElseThrow(() -> target.refusal(Decimals.of(number)));
    }

    /** Whether a user who typed the cell's text over the editor's asked for fewer digits, and for nothing else. */
    private static boolean isRounding(Number typed, Number old, Predicate<Number> asTyped) {
        if (!Decimals.isFinite(typed) || !Decimals.isFinite(old)) {
            return false;
        }
        RoundingRange range = new RoundingRange(Decimals.of(typed), asTyped);
        BigDecimal exact = Decimals.of(old);
        return range.centre().compareTo(exact) != 0
                && !range.recurs()
                && RoundingRange.contains(range.span(new NumberType(old.getClass())), exact);
    }

    @Override
    public Coverage coverage(String typed, Class<?> type) {
        NumberType target = new NumberType(type);
        String text = plain(typed);
        Predicate<Number> asTyped = showsAs(NumberText.key(text));
        List<Number> shown = guesses(text, target)
                .filter(guess -> held(guess, target, asTyped).isPresent() || isRoundedOut(guess, target, asTyped))
                .toList();
        Number number = shown.isEmpty() ? meant(text, target, false) : shown.get(0);
        if (!Decimals.isFinite(number)) {
            return new Coverage(List.of(), false);
        }
        BigDecimal centre = Decimals.of(number);
        if (!NumberType.isModest(centre)) {
            throw new NumberType(BigDecimal.class).refusal(centre);
        } else if (shown.isEmpty() && new RoundingRange(centre, asTyped).recurs()) {
            return new Coverage(List.of(Span.only(centre)), false); // the 05 of 105, where leading digits are cut
        }
        Predicate<Number> alike =
                shown.isEmpty() ? showsAs(NumberText.key(written(centre).orElse(""))) : asTyped;
        RoundingRange range = new RoundingRange(centre, alike);
        if (shown.isEmpty() && (!alike.test(centre) || range.isTooExact())) {
            return Coverage.of(Span.only(target.rounded(centre)));
        }
        Span span = range.span(target);
        boolean twins = Stream.concat(shown.stream(), Stream.of(centre.negate()))
                .flatMap(twin -> held(twin, target, alike).stream())
                .anyMatch(twin -> !Decimals.isFinite(twin) || !RoundingRange.contains(span, Decimals.of(twin)));
        return new Coverage(List.of(span), !twins && !range.recurs());
    }

    /** The value of the type, at a guess or next to it, that shows as the text. */
    private static Optional<Number> held(Number guess, NumberType type, Predicate<Number> asTyped) {
        Optional<Number> nearest = type.holding(guess);
        return nearest.filter(asTyped)
                .or(() -> type.isBinary()
                                && nearest.isPresent()
                                && guess instanceof BigDecimal decimal
                                && asTyped.test(guess)
                        ? type.around(decimal, 1).stream().filter(asTyped).findFirst()
                        : Optional.empty());
    }

    /** Whether the type lacks a guess that its values round to: 2.15E+009 for an int, or minus zero for a decimal. */
    private static boolean isRoundedOut(Number guess, NumberType type, Predicate<Number> asTyped) {
        if (guess instanceof BigDecimal decimal) {
            BigDecimal limit = type.clamp(decimal);
            return limit.compareTo(decimal) != 0 && asTyped.test(decimal) && asTyped.test(limit);
        }
        return guess.doubleValue() == 0 && asTyped.test(guess);
    }

    /** The limits of a type are among them, since their texts may be rounded to beyond them. */
    private Stream<Number> guesses(String text, NumberType type) {
        List<Number> guesses = new ArrayList<>(new NumberReader(layout(), locale).guesses(text));
        guesses.removeIf(guess -> !NumberType.isModest((BigDecimal) guess));
        guesses.addAll(NAMED);
        type.limits().forEach(limit -> guesses.add(Decimals.of(limit)));
        return guesses.stream();
    }

    /** The number in a text that is no cell's. */
    private Number meant(String text, NumberType type, boolean mustBeWhole) {
        NumberSymbols symbols = Culture.of(locale).numbers();
        Supplier<String> example = () -> example(type.type());
        return new NumberReader(layout(), locale)
                .read(text)
                .or(() -> new LooseNumberReader(layout(), locale).read(text, example))
                .<Number>map(number -> number.signum() == 0 && !NumberType.isModest(number) ? BigDecimal.ZERO : number)
                .or(() -> symbols.nonFinite(text)
                        .filter(number -> type.holding(number).isPresent()))
                .orElseThrow(() -> mustBeWhole
                        ? new UnreadableTextException("notWhole")
                        : new UnreadableTextException("notNumber", example.get()));
    }

    private String plain(String typed) {
        String text = NumberText.plain(typed);
        if (text.length() > MAX_LENGTH) {
            throw new UnreadableTextException(text.matches("[-+\\d ,.]++") ? "tooLarge" : "notValid");
        }
        return text;
    }

    private Predicate<Number> showsAs(String key) {
        return number ->
                written(number).map(NumberText::key).filter(key::equals).isPresent();
    }

    /** Empty where the format does not suit the number, as D does not suit 1.5. */
    private Optional<String> written(Number number) {
        try {
            return Optional.of(text(number));
        } catch (IllegalArgumentException unsuited) {
            return Optional.empty();
        }
    }

    @Override
    public String example(Class<?> type) {
        boolean whole = new NumberType(type).isWhole();
        if (!whole && layout().positive().shift() > 0 && !layout().repeats()) {
            return text(new BigDecimal("0.125")).strip();
        }
        BigDecimal fraction = new BigDecimal("1234.5");
        return editorText(whole || written(fraction).isEmpty() ? BigDecimal.TEN : fraction);
    }

    @Override
    public String spreadsheetFormat(Class<?> type) {
        return SpreadsheetNumbers.format(layout(), new NumberType(type));
    }

    private NumberLayout layout() {
        if (layout == null) {
            layout = layouts.get();
        }
        return layout;
    }
}
