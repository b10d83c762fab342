package org.gridwork.core.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.format.NumberNotation;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files with one column, whose cells are as a grid shows them. */
class FileColumnsTest {
    private static byte[] file(
            ExportFormat format,
            Locale locale,
            List<?> values,
            Function<Object, String> formats,
            List<@Nullable Object> totals)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(
                RowSource.of(IntStream.range(0, values.size()).boxed().toList()),
                Query.all().sortedBy(SortExpression.NONE, locale),
                List.of(new FileColumn("h", row -> row instanceof Integer i ? values.get(i) : null, formats)),
                totals,
                out);
        return out.toByteArray();
    }

    /** The cells below the heading. */
    private static List<XSSFCell> cells(List<?> values, Function<Object, String> formats, Object... totals)
            throws IOException {
        byte[] file = file(ExportFormat.XLSX, Locale.US, values, formats, Arrays.<@Nullable Object>asList(totals));
        var sheet = new XSSFWorkbook(new ByteArrayInputStream(file)).getSheetAt(0);
        return IntStream.rangeClosed(1, sheet.getLastRowNum())
                .mapToObj(i -> (XSSFCell) CellUtil.getRow(i, sheet).getCell(0))
                .toList();
    }

    private static String formatOf(@Nullable XSSFCell cell) {
        return Optional.ofNullable(cell)
                .map(one -> one.getCellStyle().getDataFormatString())
                .orElse("none");
    }

    @Test
    void everyTypedCellHasItsFormatAndTheColumnIsAskedOnceForAClass() throws IOException {
        List<@Nullable Object> kinds = Arrays.asList(1.5, "text", null, LocalDate.of(2030, 1, 2), Long.MAX_VALUE);
        List<String> expected = List.of("0.00", "General", "none", "yyyy-mm-dd", "General");
        Random random = new Random(13);
        List<Integer> picks = IntStream.range(0, 3_100)
                .mapToObj(i -> (i > 900 && i < 2_100) ? 0 : random.nextInt(kinds.size()))
                .toList();
        List<Object> asked = new ArrayList<>();
        List<XSSFCell> cells = cells(
                picks.stream().map(kinds::get).toList(),
                value -> {
                    asked.add(value);
                    return value instanceof Number ? "0.00" : "";
                },
                7.5);
        assertThat(cells.subList(0, picks.size()).stream().map(FileColumnsTest::formatOf))
                .isEqualTo(picks.stream().map(expected::get).toList());
        assertThat(asked).hasSize(2);
    }

    @Test
    void totalsAreALastRowInBoldAndInTheColumnsFormat() throws IOException {
        List<XSSFCell> cells = cells(List.of(1, 2), value -> "0.00", new BigDecimal("3"));
        assertThat(cells).map(new DataFormatter(Locale.US)::formatCellValue).containsExactly("1.00", "2.00", "3.00");
        assertThat(cells).map(cell -> cell.getCellStyle().getFont().getBold()).containsExactly(false, false, true);
        assertThat(new String(
                        file(ExportFormat.CSV, Locale.GERMANY, List.of(1.5), value -> "0.00", List.of(1.5)), UTF_8))
                .endsWith("\r\n1,5\r\n1,5\r\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{0:C}",
                "{0:N0}",
                "{0:F3}",
                "{0:P1}",
                "{0:#,##0.00;(#,##0.00);'nil'}",
                "{0:0,.0}",
                "{0:0.00} kg",
                "Sum: {0:N1}"
            })
    void anotherReaderShowsACellAsTheGridDoes(String format) throws IOException {
        NumberNotation notation = NumberNotation.of(FormatString.parse(format), Locale.US);
        List<Double> values = List.of(1234.5678, 0.0, format.startsWith("{") ? -98_765.4321 : 1.0);
        assertThat(cells(values, value -> notation.spreadsheetFormat(value.getClass())))
                .map(new DataFormatter(Locale.US)::formatCellValue)
                .isEqualTo(values.stream().map(notation::text).toList());
    }

    @Test
    void aTimeIsTypedInExcelAndTextInCsv() throws IOException {
        LocalTime time = LocalTime.of(14, 30, 5);
        XSSFCell cell = cells(List.of(time), value -> "").get(0);
        assertThat(cell.getLocalDateTimeCellValue().toLocalTime()).isEqualTo(time);
        assertThat(formatOf(cell)).isEqualTo("hh:mm:ss");
        assertThat(new String(file(ExportFormat.CSV, Locale.US, List.of(time), value -> "", List.of()), UTF_8))
                .endsWith("\r\n\"14:30:05\"\r\n");
    }

    @ParameterizedTest
    @CsvSource({
        "100.000000000000000000, NUMERIC",
        "0E-400, NUMERIC",
        "0.12345678901234567890, NUMERIC",
        "999999999999999.00, NUMERIC",
        "1E+20, NUMERIC",
        "1234567890123456.00, STRING",
        "1E+400, STRING",
        "1E-400, STRING"
    })
    void aNumberIsTextOnlyWhereExcelWouldChangeIt(BigDecimal number, CellType type) throws IOException {
        assertThat(cells(List.of(number), value -> "").get(0).getCellType()).isEqualTo(type);
    }

    @Test
    void anyTextIsReadBackAsItWas() throws IOException {
        List<String> pieces = List.of(
                " ", "\t", "\n", "\r", "\0", "\u001b", "\u0085", "\ufffe", "\uffff", "\ud83d", "\ude00", "_", "_x0041",
                "_x005F_", "x000d", "a", "<&\"");
        Random random = new Random(13);
        List<String> texts = IntStream.range(0, 2_000)
                .mapToObj(i -> random.ints(1 + random.nextInt(5), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .toList();
        assertThat(cells(texts, value -> "")).map(XSSFCell::getStringCellValue).isEqualTo(texts);
        assertThat(texts)
                .map(text -> XlsxText.escaped(text, true))
                .allMatch(escaped -> !XlsxText.hasLooseSpace(escaped))
                .map(escaped -> new XSSFRichTextString(escaped).getString())
                .isEqualTo(texts);
    }

    @Test
    void theXmlMarksOuterSpacesAndEscapesWhatItCannotCarry() throws IOException {
        byte[] file =
                file(ExportFormat.XLSX, Locale.US, List.of(" a ", "b\r\u0001_x0041_\ud83d"), value -> "", List.of());
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .contains("<t xml:space=\"preserve\"> a </t>", "<t>b_x000D__x0001__x005F_x0041__xD83D_</t>");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-CH | 1.5;2
            it-CH | 1.5;2
            de-LI | 1.5;2
            ar-EG | 1.5,2
            es-PE | 1.5,2
            de-DE | 1,5;2
            es-MX | 1.5,2
            en-GB | 1.5,2
            ja-JP | 1.5,2
            und   | 1.5,2
            """)
    void csvHasSemicolonsWithADecimalCommaAndInSwitzerland(String locale, String line) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sheet sheet = new CsvSheet(out, Locale.forLanguageTag(locale));
        sheet.add(List.of(1.5, 2));
        sheet.finish();
        assertThat(out.toString(UTF_8)).isEqualTo("\ufeff" + line + "\r\n");
    }
}
