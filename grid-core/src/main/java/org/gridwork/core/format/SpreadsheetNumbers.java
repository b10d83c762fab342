package org.gridwork.core.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says a format in the terms of a spreadsheet, whose point and comma stand for those of its own user. */
final class SpreadsheetNumbers {
    /** Excel takes a file with a longer format for damaged. */
    private static final int MAX_LENGTH = 255;

    private static final Pattern LITERAL = Pattern.compile("([\"\\\\_])|[^\"\\\\_]++");

    private SpreadsheetNumbers() {}

    /** Empty for the general format, and for what a spreadsheet cannot do: per mille, hexadecimal, a number twice. */
    static String format(NumberLayout layout, NumberType type) {
        List<String> sections = new ArrayList<>();
        for (NumberForm form : layout.forms()) {
            Optional<String> section = layout.repeats() ? Optional.empty() : section(form, type);
            if (section.isEmpty()) {
                return "";
            }
            sections.add(section.get());
        }
        boolean ownMinus = sections.size() == 2
                && !sections.get(1)
                        .equals(section(layout.positive().between("-", ""), type)
                                .orElse(""));
        String format = sections.size() > 2 || ownMinus ? String.join(";", sections) : sections.get(0);
        return format.equals(NumberForm.GENERAL) || format.length() > MAX_LENGTH ? "" : format;
    }

    private static Optional<String> section(NumberForm form, NumberType type) {
        int divided = 2 * form.percents() - form.shift();
        boolean scientific = form.runs().stream().anyMatch(run -> run.contains("E"));
        if (form.isHexadecimal() || divided < 0 || (divided > 0 && scientific)) {
            return Optional.empty();
        }
        StringBuilder out = new StringBuilder();
        int percents = form.percents();
        for (int i = 0; i < form.words().size(); i++) {
            String[] pieces = form.words().get(i).split("[%\u066a]", percents + 1);
            percents -= pieces.length - 1;
            for (int piece = 0; piece < pieces.length; piece++) {
                out.append(piece > 0 ? "%" : "").append(quoted(pieces[piece]));
            }
            if (i < form.runs().size()) {
                // A spreadsheet writes the point even where no digit follows it.
                String run = form.runs().get(i);
                out.append(type.isWhole() && divided == 0 && !scientific ? run.replaceFirst("\\.#*$", "") : run);
                out.append(i == form.runs().size() - 1 ? ",".repeat(divided / 3) : "");
            }
        }
        return Optional.of(out.isEmpty() ? "\"\"" : out.toString());
    }

    /** A quote cannot stand in quotes, and readers differ on a backslash or an underscore there. */
    private static String quoted(String words) {
        String visible =
                words.replace('\u2212', '-').replaceAll("\\p{Cc}", " ").replaceAll("[\\p{Cf}\\p{Cs}\ufffe\uffff]", "");
        if (visible.matches("[-+() ]*")) {
            return visible;
        }
        return LITERAL.matcher(visible)
                .results()
                .map(found -> found.group(1) == null ? '"' + found.group() + '"' : "\\" + found.group())
                .collect(Collectors.joining());
    }
}
