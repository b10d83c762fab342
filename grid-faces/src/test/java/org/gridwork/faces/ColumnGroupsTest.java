package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnGroupsTest extends PageTest {
    private static final String NESTED = """
            <g:columnGroup headerText='Stock' footerText='Checked'>
              <g:boundColumn dataField='id'/>
              <g:columnGroup headerText='Figures'><g:boundColumn dataField='price'/><g:boundColumn dataField='quantity' aggregate='sum'/></g:columnGroup>
            </g:columnGroup>""";

    /** Each row as its cells' texts, with the number of columns after one that spans several. */
    static List<String> rows(Visit page, String section) {
        return page.all(section + " > tr").stream()
                .map(row -> row.children().stream()
                        .map(cell -> cell.text().replace('\u00a0', ' ').strip()
                                + (cell.hasAttr("colspan") ? "*" + cell.attr("colspan") : ""))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void groupsNestAndEachStandsNextToItsColumns() {
        Visit page = open(grid("", NESTED));

        assertThat(rows(page, "thead")).containsExactly("|Stock*3", "||Figures*2", "Name|Id|Price|Quantity");
        assertThat(page.texts("th[scope=colgroup]")).containsExactly("Stock", "Figures");
        assertThat(page.all("colgroup")).extracting(Element::childrenSize).containsExactly(1, 3);
        assertThat(rows(page, "tfoot")).hasSize(2).last().isEqualTo("|Checked*3");
    }

    @Test
    void aFooterTakesThePlaceOfColumnsThatHaveNone() {
        Visit page = open(grid(
                "selectionMode='multiple'",
                "<g:columnGroup footerText='In all'><g:boundColumn dataField='id'/><g:boundColumn dataField='price'/></g:columnGroup>"
                        + "<g:boundColumn dataField='quantity' footerText='many'/>"));

        assertThat(rows(page, "tfoot")).containsExactly("||In all*2|many");
        assertThat(page.all("thead > tr")).hasSize(1);
    }

    @Test
    void aHeadingFollowsItsColumnsThroughHiding() {
        Visit page = open(grid("allowHidingColumns='true'", NESTED)).click("Price");
        assertThat(rows(page, "thead")).containsExactly("|Stock*2", "||Figures", "Name|Id|Quantity");

        page = page.click("Quantity");
        assertThat(rows(page, "thead")).containsExactly("|Stock", "Name|Id");
        assertThat(rows(page.click("Id"), "thead")).containsExactly("Name");
    }

    @Test
    void aGroupThatIsNotRenderedTakesItsColumnsWithIt() {
        Visit page = open(grid("", NESTED.replace("'Figures'", "'Figures' rendered='false'")));

        assertThat(rows(page, "thead")).containsExactly("|Stock", "Name|Id");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<g:headerTemplate>%s</g:headerTemplate>",
                "<g:footerTemplate>%s</g:footerTemplate>",
                "<f:facet name='header'><h:panelGroup>%s</h:panelGroup></f:facet>",
                "<f:facet name='footer'><h:panelGroup>%s</h:panelGroup></f:facet>"
            })
    void itsContentTakesInputAndCommands(String around) {
        Visit page = open(grid(
                "",
                "<g:columnGroup>"
                        + around.formatted(
                                "<h:inputText styleClass='note' value='#{shop.text}'/><g:button text='Up' commandName='Sort' commandArgument='name DESC'/><h:commandButton value='Keep'/>")
                        + "<g:boundColumn dataField='id'/><g:boundColumn dataField='price'/></g:columnGroup>"));
        List<String> names = new ArrayList<>(page.column(1));

        page = page.type("[colspan=2] .note", "fresh").click("Keep").click("Up");

        assertThat(shop.getText()).isEqualTo("fresh");
        names.sort(Comparator.reverseOrder());
        assertThat(page.column(1)).isEqualTo(names);
    }

    @Test
    void columnsInAGroupSortEditAndComputeAsAnyOther() {
        Visit page = open(
                grid(
                        "allowSorting='true'",
                        "<g:columnGroup headerText='All'><c:forEach items='#{[2]}' var='n'>"
                                + "<g:boundColumn id='twice' headerText='Twice' dataValue='#{p.quantity * n}'/></c:forEach><g:boundColumn dataField='quantity'/>"
                                + "<g:templateColumn><g:button text='Change' commandName='Edit'/></g:templateColumn><g:editCommandColumn/></g:columnGroup>"));
        page = page.click("Twice");
        assertThat(page.column(2).stream().map(Integer::valueOf)).isSorted();

        page = page.click(page.column(1).get(0), "Change")
                .fill("Quantity", "400")
                .click("Update");

        assertThat(page.column(2)).last().isEqualTo("800");
    }

    @Test
    void mistakesAreNamed() {
        assertMistake(
                grid("", "<g:columnGroup>text<g:boundColumn dataField='id'/></g:columnGroup>"),
                "g:columnGroup",
                "cannot stand in it",
                "g:headerTemplate");
        assertMistake(
                grid("", "<g:columnGroup><g:itemTemplate/></g:columnGroup>"),
                "g:columnGroup",
                "g:itemTemplate cannot stand in it");
        assertMistake("<g:columnGroup/>", "g:columnGroup", "Valid parents: g:dataGrid");
        assertMistake(
                "<g:dataList value='#{shop.products}'><g:columnGroup/></g:dataList>",
                "g:columnGroup cannot stand in it");
    }

    @Test
    void excelMergesTheSameCellsAndCsvKeepsOneHeading() throws IOException {
        Visit page = open(grid(
                "bookmarkable='true' exportFormats='xlsx,csv' exportTotals='true'",
                NESTED.replace(
                                "<g:boundColumn dataField='id'/>",
                                "<g:headerTemplate><b>=Stock</b></g:headerTemplate><g:boundColumn dataField='id'/><g:boundColumn dataField='name' exportable='false'/>")
                        .replace("headerText='Stock'", "")));
        int last = 4 + page.column(1).size();

        try (InputStream file = page.uri()
                        .resolve(page.uri().getPath() + "?g.export=xlsx")
                        .toURL()
                        .openStream();
                XSSFWorkbook book = new XSSFWorkbook(file)) {
            XSSFSheet sheet = book.getSheetAt(0);
            assertThat(sheet.getMergedRegions())
                    .extracting(CellRangeAddress::formatAsString)
                    .containsExactlyInAnyOrder("B1:D1", "C2:D2", "B%d:D%<d".formatted(last + 1));
            DataFormatter text = new DataFormatter();
            assertThat(Stream.of(
                                    sheet.getRow(0).getCell(1),
                                    sheet.getRow(1).getCell(2),
                                    sheet.getRow(2).getCell(0),
                                    sheet.getRow(last).getCell(1))
                            .map(text::formatCellValue))
                    .containsExactly("=Stock", "Figures", "Name", "Checked");
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 3);
        }
        assertThat(page.go(page.uri().getPath() + "?g.export=csv").html())
                .contains("\"Name\",\"Id\",\"Price\",\"Quantity\"")
                .doesNotContain("Figures");
    }
}
