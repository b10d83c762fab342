package org.gridwork.core.format;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** A custom date and time pattern, such as {@code MMM d, yyyy}. */
final class CustomDate implements DatePattern {
    private static final String LETTERS = "dfFghHKmMstyz";
    private static final int MAX_FRACTION = 7;

    /** A run of one pattern letter, a separator that the locale decides, or literal text. */
    record Part(char letter, int count, String text) {
        static Part literal(String text) {
            return new Part('\'', 0, text);
        }

        boolean isLiteral() {
            return count == 0;
        }
    }

    private final List<Part> parts;

    /** Many languages inflect a month's name beside a day's number. */
    private final boolean hasDay;

    CustomDate(List<Part> parts) {
        this.parts = List.copyOf(parts);
        this.hasDay = parts.stream().anyMatch(part -> part.letter() == 'd' && part.count() <= 2);
    }

    List<Part> parts() {
        return parts;
    }

    static CustomDate parse(String text) {
        List<Part> parts = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = at + 1;
            if (LETTERS.indexOf(c) >= 0) {
                while (c != 'K' && end < text.length() && text.charAt(end) == c) {
                    end++;
                }
                if ((c == 'f' || c == 'F') && end - at > MAX_FRACTION) {
                    throw new IllegalArgumentException("a second takes at most " + MAX_FRACTION + " decimals: " + text);
                }
                parts.add(new Part(c, end - at, ""));
            } else if (c == '/' || c == ':') {
                parts.add(new Part(c, 1, ""));
            } else if (c == '\'' || c == '"') {
                end = quoted(text, at, parts);
            } else if (c == '\\') {
                parts.add(Part.literal(String.valueOf(charAt(text, end++))));
            } else if (c != '%') {
                parts.add(Part.literal(String.valueOf(c)));
            }
            at = end;
        }
        return new CustomDate(parts);
    }

    private static int quoted(String text, int open, List<Part> parts) {
        StringBuilder literal = new StringBuilder();
        int at = open + 1;
        while (charAt(text, at) != text.charAt(open)) {
            at += text.charAt(at) == '\\' ? 1 : 0;
            literal.append(charAt(text, at++));
        }
        parts.add(Part.literal(literal.toString()));
        return at + 1;
    }

    private static char charAt(String text, int at) {
        if (at >= text.length()) {
            throw new IllegalArgumentException("the date pattern ends inside a quote or an escape: " + text);
        }
        return text.charAt(at);
    }

    @Override
    public String format(Moment moment, DateSymbols symbols) {
        StringBuilder out = new StringBuilder();
        for (Part part : parts) {
            int number = part.isLiteral() ? -1 : calendarNumber(part, moment);
            if (number >= 0) {
                for (int rest = number, digit = 1; digit < part.count(); digit++) {
                    rest /= 10;
                    out.append(rest == 0 ? "0" : "");
                }
                out.append(number);
                continue;
            }
            String text = part.isLiteral() ? part.text() : field(part.letter(), part.count(), moment, symbols);
            if (part.letter() == 'F' && text.isEmpty() && !out.isEmpty() && out.charAt(out.length() - 1) == '.') {
                out.setLength(out.length() - 1);
            }
            out.append(text);
        }
        return out.toString();
    }

    /** The parts that nearly every pattern has, which need no text of their own; negative for any other. */
    private static int calendarNumber(Part part, Moment moment) {
        return switch (part.letter()) {
            case 'd' -> part.count() > 2 ? -1 : moment.date().getDayOfMonth();
            case 'M' -> part.count() > 2 ? -1 : moment.date().getMonthValue();
            case 'y' -> part.count() > 2 ? moment.date().getYear() : -1;
            default -> -1;
        };
    }

    private String field(char letter, int count, Moment moment, DateSymbols symbols) {
        LocalTime time = moment.time();
        int width = Math.min(count, 2);
        return switch (letter) {
            case 'd' -> symbols.day(moment.date().getDayOfWeek(), count > 3);
            case 'M' -> symbols.month(moment.date().getMonth(), count > 3, hasDay);
            case 'y' ->
                digits(count > 2 ? moment.date().getYear() : moment.date().getYear() % 100, count);
            case 'g' -> symbols.era(moment.date());
            case 'H' -> digits(time.getHour(), width);
            case 'h' -> digits((time.getHour() + 11) % 12 + 1, width);
            case 'm' -> digits(time.getMinute(), width);
            case 's' -> digits(time.getSecond(), width);
            case 'f' -> digits(time.getNano(), 9).substring(0, count);
            case 'F' -> digits(time.getNano(), 9).substring(0, count).replaceFirst("0+$", "");
            case 't' -> count > 1 ? symbols.half(time) : symbols.half(time).substring(0, 1);
            case 'z' -> offset(moment.offsetOrLocal(), count);
            case 'K' -> moment.offset() == null ? "" : offset(moment.offset(), 3);
            case '/' -> symbols.dateSeparator();
            default -> symbols.timeSeparator();
        };
    }

    private static String offset(ZoneOffset offset, int count) {
        int minutes = Math.abs(offset.getTotalSeconds()) / 60;
        return (offset.getTotalSeconds() < 0 ? "-" : "+")
                + digits(minutes / 60, Math.min(count, 2))
                + (count > 2 ? ":" + digits(minutes % 60, 2) : "");
    }

    private static String digits(int value, int length) {
        return (value < 0 ? "-" : "") + NumberPattern.zeroPadded(Integer.toString(Math.abs(value)), length);
    }
}
