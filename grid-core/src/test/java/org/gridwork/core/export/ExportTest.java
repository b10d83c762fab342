package org.gridwork.core.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.sort.SortExpression;
import org.junit.jupiter.api.Test;

class ExportTest {
    private static final List<String> FORMULAS = List.of("=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", " =1");
    private static final String ODD = "Åse \"x\", y;=z\n<&> 😀";
    private static final LocalDateTime MOMENT = LocalDateTime.of(2030, 1, 2, 3, 4, 5);

    /** One row with a column for each value, headed by {@code =head}. */
    private static byte[] file(ExportFormat format, Locale locale, List<?> values) throws IOException {
        Map<String, Object> row = new HashMap<>();
        values.forEach(value -> row.put("c" + row.size(), value));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(
                RowSource.of(List.of(row)),
                Query.all().sortedBy(SortExpression.NONE, locale),
                IntStream.range(0, values.size())
                        .mapToObj(i -> new ExportColumn("=head", "c" + i))
                        .toList(),
                out);
        return out.toByteArray();
    }

    private static List<List<String>> csv(Locale locale, char separator, List<?> values) throws IOException {
        String text = new String(file(ExportFormat.CSV, locale, values), UTF_8);
        assertThat(text).startsWith("\ufeff");
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .get()
                .parse(new StringReader(text.substring(1)))
                .stream()
                .map(CSVRecord::toList)
                .toList();
    }

    private static XSSFSheet sheet(List<?> values) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(file(ExportFormat.XLSX, Locale.US, values))).getSheetAt(0);
    }

    @Test
    void csvKeepsValuesAndDisarmsFormulas() throws IOException {
        assertThat(csv(Locale.US, ',', Arrays.asList(ODD, -1.5, null, MOMENT, MOMENT.toLocalDate(), true))
                        .get(1))
                .containsExactly(ODD, "-1.5", "", "2030-01-02 03:04:05", "2030-01-02", "true");
        assertThat(csv(Locale.GERMANY, ';', List.of(-1.5, ODD)))
                .containsExactly(List.of("'=head", "'=head"), List.of("-1,5", ODD));
        assertThat(csv(Locale.US, ',', FORMULAS).get(1))
                .isEqualTo(FORMULAS.stream().map(text -> "'" + text).toList());
    }

    @Test
    void excelGetsTypedCellsAndNoFormula() throws IOException {
        XSSFRow row = sheet(List.of(
                        ODD + "\u0001",
                        new BigDecimal("-1.50"),
                        MOMENT,
                        MOMENT.toLocalDate(),
                        true,
                        Long.MAX_VALUE,
                        LocalDate.of(1850, 1, 1)))
                .getRow(1);
        assertThat(row.getCell(0).getStringCellValue()).startsWith(ODD);
        assertThat(row.getCell(1).getNumericCellValue()).isEqualTo(-1.5);
        assertThat(row.getCell(2).getLocalDateTimeCellValue()).isEqualTo(MOMENT);
        assertThat(row.getCell(3).getCellStyle().getDataFormatString()).isEqualTo("yyyy-mm-dd");
        assertThat(row.getCell(4).getBooleanCellValue()).isTrue();
        assertThat(List.of(row.getCell(5).getStringCellValue(), row.getCell(6).getStringCellValue()))
                .containsExactly("9223372036854775807", "1850-01-01");
        assertThat(sheet(FORMULAS))
                .flatMap(each -> List.of(each.getCell(0), each.getCell(3)))
                .allMatch(cell -> cell.getCellType() == CellType.STRING);
    }

    @Test
    void whatExcelCannotHoldIsRefusedAndNotCut() throws IOException {
        List<ExportColumn> column = List.of(new ExportColumn("n", "!"));
        ExportFormat.XLSX.write(
                RowSource.of(Collections.nCopies(1_048_575, 1)), Query.all(), column, OutputStream.nullOutputStream());
        assertThatThrownBy(() -> ExportFormat.XLSX.write(
                        RowSource.of(Collections.nCopies(1_048_576, 1)),
                        Query.all(),
                        column,
                        OutputStream.nullOutputStream()))
                .hasMessageContaining("1048575 rows");
        assertThatThrownBy(() -> sheet(List.of("x".repeat(32_768)))).isInstanceOf(ExportLimitException.class);
    }

    @Test
    void aSourceThatOnlyFetchesIsReadWindowByWindow() throws IOException {
        RowSource<Long> source = query -> Slice.uncounted(
                LongStream.range(query.offset(), Math.min(4_500, query.offset() + query.limit() + 1))
                        .boxed()
                        .toList(),
                false);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExportFormat.CSV.write(source, Query.all(), List.of(new ExportColumn("n", "!")), out);
        assertThat(out.toString(UTF_8).lines().skip(1).map(Long::valueOf))
                .isEqualTo(LongStream.range(0, 4_500).boxed().toList());
    }
}
