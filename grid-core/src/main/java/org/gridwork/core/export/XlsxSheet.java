package org.gridwork.core.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gridwork.core.layout.Span;
import org.jspecify.annotations.Nullable;

/** One worksheet with typed cells. Text is written as text, so it is never a formula. */
final class XlsxSheet implements Sheet {
    private static final int MAX_ROWS = 1_048_576;
    private static final int MAX_TEXT = 32_767;
    private static final int MAX_DIGITS = 15;
    private static final int MAX_POWER = 307;
    private static final int ROWS_HELD = 1_000;
    private static final int WIDTH = 18;
    private static final double MILLIS_PER_DAY = Duration.ofDays(1).toMillis();
    /** Excel counts days wrongly before this one. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private static final Map<Class<?>, String> USUAL_FORMATS = Map.of(
            LocalDate.class, "yyyy-mm-dd", LocalDateTime.class, "yyyy-mm-dd hh:mm:ss", LocalTime.class, "hh:mm:ss");

    /** The library sets xml:space only on rich text, which its older versions lack. */
    private static final boolean MARKS_SPACE = Arrays.stream(Worksheet.class.getMethods())
            .anyMatch(
                    method -> method.getName().equals("inlineString") && method.getParameterTypes()[2] != String.class);

    private final Workbook book;
    private final Worksheet sheet;
    private final List<Formats> formats;
    private final int headingRows;
    private int row;

    private XlsxSheet(OutputStream out, List<FileColumn> columns) throws IOException {
        book = new Workbook(out, "Gridwork", null);
        sheet = book.newWorksheet("Sheet1");

        formats = IntStream.range(0, columns.size())
                .mapToObj(i -> new Formats(i, columns.get(i)))
                .toList();
        IntStream.range(0, columns.size()).forEach(column -> sheet.width(column, WIDTH));
        for (SpanningRows.Row headings : SpanningRows.headings(columns)) {
            addSpanning(headings, true);
        }
        add(columns.stream().map(FileColumn::heading).toList(), true);
        sheet.freezePane(0, row);
        headingRows = row;
    }

    /** By its return type, this keeps the JVM from looking for the library until Excel is asked for. */
    static Sheet on(OutputStream out, List<FileColumn> columns) throws IOException {
        return new XlsxSheet(out, columns);
    }

    @Override
    public void add(List<?> values) throws IOException {
        add(values, false);
    }

    @Override
    public void addFooter(SpanningRows.Row footer) throws IOException {
        addSpanning(footer, false);
    }

    private void addSpanning(SpanningRows.Row spanning, boolean centred) throws IOException {
        for (Span<?> cell : spanning.cells()) {
            if (cell.group() != null && cell.width() > 1) {
                sheet.range(row, cell.start(), row, cell.start() + cell.width() - 1)
                        .merge();
            }
            if (centred) {
                sheet.style(row, cell.start()).horizontalAlignment("center").set();
            }
        }
        add(spanning.values(), true);
    }

    private void add(List<?> values, boolean bold) throws IOException {
        if (row == MAX_ROWS) {
            throw new ExportLimitException("tooManyRows", MAX_ROWS - headingRows);
        }
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            Formats own = formats.get(column);
            String format = value != null && cell(column, Sheet.plain(value)) ? own.of(value) : "";
            own.next(bold ? "" : format);
            if (bold) {
                sheet.style(row, column)
                        .bold()
                        .format(format.isEmpty() ? null : format)
                        .set();
            }
        }
        if (++row % ROWS_HELD == 0) {
            formats.forEach(Formats::apply);
            sheet.flush();
        }
    }

    /** A number or a date that Excel would change is written as text. Tells whether the cell takes a number format. */
    private boolean cell(int column, @Nullable Object value) {
        if (value instanceof BigDecimal number && isHeld(number)) {
            sheet.value(row, column, number);
        } else if (value instanceof LocalDate day && isInCalendar(day)) {
            sheet.value(row, column, day);
        } else if (value instanceof LocalDateTime moment && isInCalendar(moment.toLocalDate())) {
            sheet.value(row, column, moment);
        } else if (value instanceof LocalTime time) {
            sheet.value(row, column, Duration.between(LocalTime.MIDNIGHT, time).toMillis() / MILLIS_PER_DAY);
        } else {
            if (value instanceof Boolean flag) {
                sheet.value(row, column, flag);
            } else if (value != null) {
                text(column, value instanceof BigDecimal number ? number.toPlainString() : value.toString());
            }
            return false;
        }
        return true;
    }

    /** Strings are inline, since shared ones would all be held in memory. */
    private void text(int column, String text) {
        if (text.length() > MAX_TEXT) {
            throw new ExportLimitException("cellTooLong", MAX_TEXT);
        }
        boolean loose = XlsxText.hasLooseSpace(text);
        if (loose && MARKS_SPACE) {
            sheet.inlineString(
                    row,
                    column,
                    RichText.builder().run(XlsxText.escaped(text, false)).end().build());
        } else {
            sheet.inlineString(row, column, XlsxText.escaped(text, loose));
        }
    }

    /** A long whole number is likely a code, in which every digit counts. A long fraction may lose its last ones. */
    private static boolean isHeld(BigDecimal number) {
        int wholeDigits = number.precision() - number.scale();
        return (number.signum() == 0 || Math.abs(wholeDigits) <= MAX_POWER)
                && (Math.min(number.precision(), wholeDigits) <= MAX_DIGITS
                        || number.stripTrailingZeros().scale() > 0);
    }

    private static boolean isInCalendar(LocalDate day) {
        return !day.isBefore(FIRST_DAY) && day.getYear() <= 9999;
    }

    @Override
    public void finish() throws IOException {
        formats.forEach(Formats::apply);
        book.finish();
    }

    /** One column's number formats. Setting a style costs more than writing a cell, so a run of rows gets it at once. */
    private final class Formats {
        private final int index;
        private final FileColumn column;
        private final Map<Class<?>, String> known = new HashMap<>();
        private String current = "";
        private int firstRow;

        Formats(int index, FileColumn column) {
            this.index = index;
            this.column = column;
        }

        String of(Object value) {
            return known.computeIfAbsent(value.getClass(), type -> {
                String own = column.format().apply(value);
                return own.isEmpty() ? USUAL_FORMATS.getOrDefault(type, "") : XlsxText.escaped(own, false);
            });
        }

        /** Takes the format of the row that is being written. */
        void next(String format) {
            if (!format.equals(current)) {
                apply();
                current = format;
            }
        }

        /** Styles the rows before the one that is being written. */
        void apply() {
            if (!current.isEmpty() && firstRow < row) {
                sheet.range(firstRow, index, row - 1, index)
                        .style()
                        .format(current)
                        .set();
            }
            firstRow = row;
        }
    }
}
