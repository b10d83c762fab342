package org.gridwork.core.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** One worksheet with typed cells. Text is written as text, so it is never a formula. */
final class XlsxSheet implements Sheet {
    private static final int MAX_ROWS = 1_048_576;
    private static final int MAX_TEXT = 32_767;
    private static final int MAX_DIGITS = 15;
    private static final int ROWS_HELD = 1_000;
    private static final int WIDTH = 18;
    /** Excel counts days wrongly before this one. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private final Workbook book;
    private final Worksheet sheet;
    private int row;

    private XlsxSheet(OutputStream out) {
        book = new Workbook(out, "Gridwork", null);
        sheet = book.newWorksheet("Sheet1");
        sheet.freezePane(0, 1);
    }

    /** By its return type, this keeps the JVM from looking for the library until Excel is asked for. */
    static Sheet on(OutputStream out) {
        return new XlsxSheet(out);
    }

    @Override
    public void add(List<?> values) throws IOException {
        if (row == MAX_ROWS) {
            throw new ExportLimitException("tooManyRows", MAX_ROWS - 1);
        }
        for (int column = 0; column < values.size(); column++) {
            cell(column, values.get(column));
            if (row == 0) {
                sheet.style(row, column).bold().set();
                sheet.width(column, WIDTH);
            }
        }
        if (++row % ROWS_HELD == 0) {
            sheet.flush();
        }
    }

    /** A number or a date that Excel would change is written as text. */
    private void cell(int column, @Nullable Object value) {
        if (value instanceof BigDecimal number
                && (number.precision() <= MAX_DIGITS
                        || number.stripTrailingZeros().scale() > 0)) {
            sheet.value(row, column, number);
        } else if (value instanceof Boolean flag) {
            sheet.value(row, column, flag);
        } else if (value instanceof LocalDate day && isInCalendar(day)) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value instanceof LocalDateTime moment && isInCalendar(moment.toLocalDate())) {
            sheet.value(row, column, moment);
            sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (value != null) {
            String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
            if (text.length() > MAX_TEXT) {
                throw new ExportLimitException("cellTooLong", MAX_TEXT);
            }
            sheet.inlineString(row, column, text); // shared strings would all be held in memory
        }
    }

    private static boolean isInCalendar(LocalDate day) {
        return !day.isBefore(FIRST_DAY) && day.getYear() <= 9999;
    }

    @Override
    public void finish() throws IOException {
        book.finish();
    }
}
