package org.gridwork.core.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.format.DateNotation;
import org.gridwork.core.format.FormatString;
import org.jspecify.annotations.Nullable;

/** Writes all of a query's rows as a file, one row at a time. */
public enum ExportFormat {
    CSV("text/csv;charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String contentType;

    ExportFormat(String contentType) {
        this.contentType = contentType;
    }

    public String contentType() {
        return contentType;
    }

    /** The name in {@code exportFormats}, and the file's extension. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The formats in a list such as {@code csv, xlsx}.
     *
     * @throws IllegalArgumentException for an unknown one, and for Excel without its library
     * @hidden
     */
    @Internal
    public static List<ExportFormat> parse(String names) {
        return names.isEmpty()
                ? List.of()
                : Pattern.compile("[,\\s]+")
                        .splitAsStream(names)
                        .filter(name -> !name.isEmpty())
                        .map(name -> Arrays.stream(values())
                                .filter(format -> format.name().equalsIgnoreCase(name))
                                .findFirst()
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "'" + name + "' is not valid. Valid choices: csv, xlsx"))
                                .available())
                        .distinct()
                        .toList();
    }

    private ExportFormat available() {
        try {
            if (this == XLSX) {
                Class.forName("org.dhatim.fastexcel.Workbook", false, ExportFormat.class.getClassLoader());
            }
            return this;
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(
                    "xlsx needs a library. Valid choices: add org.dhatim:fastexcel to the application, or offer only csv",
                    e);
        }
    }

    /**
     * Writes a heading row and then the rows, in the query's locale. The stream is left open.
     *
     * @throws ExportLimitException rather than leave anything out
     */
    public void write(RowSource<?> source, Query query, List<ExportColumn> columns, OutputStream out)
            throws IOException {
        DateNotation dates = DateNotation.of(FormatString.GENERAL, query.locale(), ZoneId.systemDefault());
        write(
                source,
                query.reading(columns.stream().map(ExportColumn::field).collect(Collectors.toSet())),
                columns.stream()
                        .map(column -> {
                            FieldPath path = FieldPath.of(column.field());
                            return new FileColumn(
                                    column.heading(),
                                    row -> Optional.ofNullable(path.read(row))
                                            .map(dates::local)
                                            .orElse(null),
                                    value -> "");
                        })
                        .toList(),
                List.of(),
                out);
    }

    /**
     * The same, with cells as a grid shows them.
     *
     * @param totals the cells of a last row; empty for none
     * @hidden
     */
    @Internal
    public void write(
            RowSource<?> source, Query query, List<FileColumn> columns, List<@Nullable Object> totals, OutputStream out)
            throws IOException {
        Sheet sheet = this == CSV ? CsvSheet.on(out, query.locale(), columns) : XlsxSheet.on(out, columns);
        try {
            source.forEach(query, row -> {
                try {
                    sheet.add(columns.stream()
                            .map(column -> column.value().apply(row))
                            .toList());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        for (SpanningRows.Row footer : SpanningRows.footers(columns, totals)) {
            sheet.addFooter(footer);
        }
        sheet.finish();
    }
}
