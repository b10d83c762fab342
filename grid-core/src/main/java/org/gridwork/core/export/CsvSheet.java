package org.gridwork.core.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** CSV as the user's Excel opens it: UTF-8 with a byte order mark, and the locale's list separator. */
final class CsvSheet implements Sheet {
    /** Their decimals have a point, but their Excel expects semicolons all the same. */
    private static final Set<String> SEMICOLON_COUNTRIES = Set.of("CH", "LI");

    private final Writer out;
    private final boolean decimalComma;
    private final char separator;

    CsvSheet(OutputStream stream, Locale locale) throws IOException {
        out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        decimalComma = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
        separator = (decimalComma || SEMICOLON_COUNTRIES.contains(locale.getCountry())) ? ';' : ',';
        out.write('\ufeff');
    }

    /** Programs that read CSV expect one row of headings, so groups have none. */
    static Sheet on(OutputStream out, Locale locale, List<FileColumn> columns) throws IOException {
        Sheet sheet = new CsvSheet(out, locale);
        sheet.add(columns.stream().map(FileColumn::heading).toList());
        return sheet;
    }

    @Override
    public void add(List<?> row) throws IOException {
        for (int i = 0; i < row.size(); i++) {
            if (i > 0) {
                out.write(separator);
            }
            out.write(text(Sheet.plain(row.get(i))));
        }
        out.write("\r\n");
    }

    private String text(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return decimalComma ? number.toPlainString().replace('.', ',') : number.toPlainString();
        } else if (value instanceof LocalDateTime moment) {
            return moment.toString().replace('T', ' ');
        } else if (value instanceof LocalTime time) {
            return text(time.toString());
        }
        // Always quoted, so that no reader finds a cell inside it, whichever separator it expects.
        return value instanceof String text
                ? '"' + (startsFormula(text) ? "'" : "") + text.replace("\"", "\"\"") + '"'
                : Objects.toString(value, "");
    }

    private static boolean startsFormula(String text) {
        String stripped = text.stripLeading();
        return text.startsWith("\t")
                || text.startsWith("\r")
                || (!stripped.isEmpty() && "=+-@".indexOf(stripped.charAt(0)) >= 0);
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
