package org.gridwork.core.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A custom numeric format: up to three sections, for positive numbers, negative numbers and zero. */
record PictureNumber(PictureSection positive, @Nullable PictureSection negative, PictureSection zero)
        implements NumberPattern {

    static PictureNumber parse(String text) {
        List<String> sections = sections(text);
        PictureSection positive = new PictureSection(sections.get(0));
        return new PictureNumber(
                positive, section(sections, 1), Objects.requireNonNullElse(section(sections, 2), positive));
    }

    private static @Nullable PictureSection section(List<String> sections, int index) {
        return index < sections.size() && !sections.get(index).isEmpty()
                ? new PictureSection(sections.get(index))
                : null;
    }

    private static List<String> sections(String text) {
        List<String> sections = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at = PictureSection.endOfSymbol(text, at)) {
            if (text.charAt(at) == ';') {
                sections.add(text.substring(start, at));
                start = at + 1;
            }
        }
        sections.add(text.substring(start));
        return sections;
    }

    @Override
    public List<NumberForm> forms(NumberSymbols symbols) {
        NumberForm above = positive.form(1, symbols);
        NumberForm below =
                negative == null ? positive.form(-1, symbols).between(symbols.minus(), "") : negative.form(-1, symbols);
        return zero.equals(positive) ? List.of(above, below) : List.of(above, below, zero.form(0, symbols));
    }

    @Override
    public String format(Number value, NumberSymbols symbols) {
        BigDecimal decimal = Decimals.of(value);
        PictureSection section = decimal.signum() < 0 && negative != null ? negative : positive;
        BigDecimal rounded = section.round(decimal.abs());
        if (rounded.signum() == 0) {
            return zero.write(BigDecimal.ZERO, symbols);
        }
        String text = section.write(rounded, symbols);
        return decimal.signum() < 0 && negative == null ? symbols.minus() + text : text;
    }
}
