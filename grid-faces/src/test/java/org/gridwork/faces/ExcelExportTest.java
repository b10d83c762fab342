package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ExcelExportTest {
    @Test
    void cellsAndTotalsHaveTheirColumnsFormatsButACountIsACount() throws IOException {
        TestApplication application = TestApplication.SERVER_STATE;
        application.server().publish("parcels", new Parcels());
        URI page = application.page(
                "en_US",
                "<g:dataGrid id='g' value='#{parcels.rows}' autoGenerateColumns='false' bookmarkable='true' exportFormats='xlsx'"
                        + " exportTotals='true' timeZone='Asia/Tokyo'>"
                        + "<g:boundColumn dataField='maker' converter='#{parcels.names}' footerText='All'/>"
                        + "<g:boundColumn dataField='price' dataFormatString='{0:c}' aggregate='sum'/>"
                        + "<g:boundColumn dataField='sent' dataFormatString='{0:yyyy-MM-dd HH:mm}' aggregate='count'/></g:dataGrid>");
        List<String> cells = new ArrayList<>();
        try (InputStream file = URI.create(page + "?g.export=xlsx").toURL().openStream();
                XSSFWorkbook book = new XSSFWorkbook(file)) {
            for (int row : List.of(1, 5)) {
                book.getSheetAt(0)
                        .getRow(row)
                        .forEach(cell -> cells.add(
                                cell.getCellType() + " " + new DataFormatter(Locale.US).formatCellValue(cell)));
            }
        }
        assertThat(cells)
                .containsExactly(
                        "STRING Zinnia",
                        "NUMERIC $1.50",
                        "NUMERIC 2031-03-05 08:30",
                        "STRING All",
                        "NUMERIC $9.75",
                        "NUMERIC 4");
    }
}
