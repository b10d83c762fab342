package org.gridwork.core.format;

import java.util.List;
import java.util.Locale;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How a column writes and reads what is neither a number nor a date: by its text, between the format's own words.
 *
 * @hidden
 */
@Internal
public record TextNotation(FormatString format, Locale locale) implements Notation {
    @Override
    public String text(Object value) {
        return format.format(value, locale);
    }

    @Override
    public String editorText(Object value) {
        return TypedValues.text(value, locale);
    }

    /** The format's words are not part of the value, unless the value had them itself. */
    @Override
    public Object read(String typed, Class<?> type, @Nullable Object before) {
        String had = before == null ? "" : TypedValues.stripped(editorText(before));
        return TypedValues.parse(withoutWords(had).equals(had) ? withoutWords(typed) : typed, type, locale)
                .orElseThrow(() -> new UnreadableTextException("notValid"));
    }

    /** What stands in the hole of a cell's text; any other text as it is, without the spaces around it. */
    public String withoutWords(String typed) {
        String text = TypedValues.stripped(typed);
        List<String> words = format.literals();
        if (format.isGeneral() || words.size() < 2) {
            return text;
        }
        // Each hole holds the same text, so its length follows from the whole.
        String start = words.get(0).stripLeading();
        int fixed = String.join("x", words).strip().length() - (words.size() - 1);
        if (text.length() <= fixed || !text.startsWith(start)) {
            return text;
        }
        String inside = text.substring(start.length(), start.length() + (text.length() - fixed) / (words.size() - 1));
        return String.join(inside, words).strip().equals(text) ? TypedValues.stripped(inside) : text;
    }

    @Override
    public Coverage coverage(String typed, Class<?> type) {
        return Coverage.of(Coverage.Span.only(read(typed, type, null)));
    }

    @Override
    public String example(Class<?> type) {
        return "";
    }

    @Override
    public String spreadsheetFormat(Class<?> type) {
        return "";
    }
}
