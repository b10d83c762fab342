package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridwork.faces.Parcels.editing;
import static org.gridwork.faces.Parcels.exported;
import static org.gridwork.faces.Parcels.filtered;

import java.util.Map;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ComputedColumnsTest extends PageTest {
    private static final String WORTH =
            "<g:boundColumn id='worth' dataValue='#{p.times(p.count)}' dataFormatString='{0:c}' aggregate='sum'/>";

    private final Parcels parcels = new Parcels();

    @BeforeEach
    void publishParcels() {
        publish("parcels", parcels);
    }

    @Test
    void inMemoryItSortsFiltersTotalsAndExports() {
        Visit page = open(Parcels.grid("exportTotals='true'", WORTH)).click("Worth");
        assertThat(page.column(2)).containsExactly("$0.75", "$1.50", "$8.00", "$12.00");
        assertThat(page.all("td.gw-number").eachText()).contains("$0.75");
        page = filtered(page, "Filter Worth", "> 1");
        assertThat(page.texts(".gw-total")).containsExactly("$21.50");
        assertThat(exported(page)).containsExactly("1,1.50", "4,8.00", "2,12.00", ",21.50");
        assertThat(filtered(page, "Search", "$12").column(1)).containsExactly("2");
    }

    @Test
    void anEmptyTextIsNoValueAndAWordIsInNoRange() {
        Visit page = open(Parcels.grid(
                "",
                "<g:boundColumn id='some' dataValue='#{p.count lt 3 ? p.count : \"\"}' aggregate='sum'/>"
                        + "<g:boundColumn id='few' dataValue='#{p.count lt 3 ? p.count : \"many\"}'/>"));
        assertThat(page.texts(".gw-total")).containsExactly("3");
        assertThat(filtered(page, "Filter Few", "> 1").column(1)).containsExactly("2");
    }

    @Test
    void itHasNoEditorEvenWhereItsIdIsAField() {
        Visit page = open(Parcels.grid(
                "allowAdding='true' updateCommandListener='#{shop.hear}'",
                "<g:boundColumn id='price' dataValue='#{p.times(2)}'/><g:boundColumn dataField='code'/>"));
        assertThat(editing(page, 0).all(".gw-editor").eachAttr("aria-label")).containsExactly("Code");
        assertThat(page.column(2)).startsWith("3.00");
        assertThat(page.click("Add row").all(".gw-editor").eachAttr("aria-label"))
                .containsExactly("Id", "Code");
    }

    @Test
    void itsIdNamesItInOrdersAndUrls() {
        String columns =
                "<g:templateColumn id='twice' headerText='Twice' dataValue='#{p.times(2)}'>#{p.count}!</g:templateColumn>";
        assertThat(open(Parcels.grid("sortExpression='twice DESC'", columns)).column(2))
                .containsExactly("2!", "4!", "1!", "3!");
        Visit page = open(Parcels.grid("bookmarkable='true'", columns));
        assertThat(page.go(page.uri() + "?g.sort=twice&g.f.twice=%3E+1").column(1))
                .containsExactly("1", "4", "2");
    }

    @Test
    void withoutAKeyACommandFindsItsRowInTheComputedOrder() {
        Visit page =
                open("<g:dataGrid value='#{parcels.rows}' var='p' autoGenerateColumns='false' sortExpression='worth'>"
                        + WORTH + "<g:boundColumn dataField='code'/><g:editCommandColumn/></g:dataGrid>");
        editing(page, 0).fill("Code", "7").click("Update");
        assertThat(parcels.rows).extracting(row -> row.code).containsExactly(1, 2, 7, 9);
    }

    @Test
    void onADatabaseItIsShownAndExportedAndSortsOnlyByItsExpression() {
        try (Database database = new Database(Database.Engine.H2)
                .execute(
                        "CREATE TABLE parcel (id INT PRIMARY KEY, n INT)",
                        "INSERT INTO parcel VALUES (1, 5), (2, 3)")) {
            publish("parcels", Map.of("rows", JdbcSource.ofTable(database.dataSource(), "parcel")));
            Visit page = open(
                    Parcels.grid(
                            "",
                            "<g:boundColumn id='less' dataValue='#{p.n - 1}' aggregate='sum'/><g:boundColumn id='n' dataValue='#{p.n + 1}' sortExpression='n'/>"));
            assertThat(page.texts(".gw-sort")).containsExactly("Id", "N");
            assertThat(page.all(".gw-filters input")).hasSize(1);
            assertThat(exported(page.click("N"))).containsExactly("2,2,4", "1,4,6");
        }
    }

    @Test
    void whatCannotBeMeantIsAMistake() {
        assertMistake(Parcels.grid("", "<g:boundColumn dataValue='price'/>"), "dataValue", "is text");
        assertMistake(
                Parcels.grid("", "<g:boundColumn dataValue='#{p.count}' dataField='code'/>"),
                "dataValue",
                "dataField too");
        assertMistake(
                Parcels.grid("", "<g:boundColumn id='code' dataValue='#{p.count}'/><g:boundColumn dataField='code'/>"),
                "another column has the field 'code'");
        assertMistake(
                "<g:dataGrid value='#{parcels.rows}'><g:boundColumn dataValue='#{p.count}'/></g:dataGrid>",
                "dataValue",
                "var");
    }
}
