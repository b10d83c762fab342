package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code filterMode}, and how active filters show, without JavaScript. */
class FilterModesTest extends PageTest {
    private static final String CITY = "<g:boundColumn dataField='city' filterMode='choices'/>";

    public record Town(int id, String city, DayOfWeek day, boolean open, LocalDate seen) {}

    private final List<Town> towns = new ArrayList<>();

    @BeforeEach
    void addTowns() {
        for (String city : Arrays.asList("Oslo", "Uji", "oslo", null, "Los Ángeles", "<b>a,b</b>", "")) {
            int id = towns.size() + 1;
            towns.add(new Town(id, city, DayOfWeek.of(1 + id % 2), id > 2, LocalDate.of(2030, 1 + id % 2, id)));
        }
        publish("towns", towns);
    }

    private static String towns(String attributes, String columns) {
        return "<g:dataGrid id='g' value='#{towns}' var='t' dataKeyField='id' autoGenerateColumns='false' allowFiltering='true' "
                + attributes + "><g:boundColumn dataField='id'/>" + columns + "</g:dataGrid>";
    }

    private static Visit toggle(Visit page, String... labels) {
        for (String label : labels) {
            Element box = page.all(".gw-values label").stream()
                    .filter(each -> each.text().equals(label))
                    .findFirst()
                    .orElseThrow()
                    .child(0);
            box.attr("checked", !box.hasAttr("checked"));
        }
        return page;
    }

    private static List<String> ticked(Visit page) {
        return page.texts(".gw-values label:has([checked])");
    }

    @ParameterizedTest
    @CsvSource({"contains, lo, 1 3 5", "startsWith, LO, 5", "equals, los angeles, 5", "EQUALS, osl, ''"})
    void aModeSaysWhereTheTextMustStandAndLeavesTheSearchAlone(String mode, String typed, String ids) {
        Visit page = open(towns(
                "",
                "<g:templateColumn headerText='City' dataField='city' filterMode='" + mode + "'>x</g:templateColumn>"));
        assertThat(String.join(
                        " ",
                        page.fill("Filter City", typed).click("Apply filters").column(1)))
                .isEqualTo(ids);
        assertThat(page.fill("Filter City", "")
                        .fill("Search", "sl")
                        .click("Apply filters")
                        .column(1))
                .containsExactly("1", "3");
    }

    @Test
    void anUnknownModeIsAMistake() {
        assertMistake(
                towns("", CITY.replace("choices", "fuzzy")), "filterMode", "contains, startsWith, equals, choices");
    }

    @Test
    void severalValuesAreTickedAndStaySoUntilTheyAreCleared() {
        Visit page = open(towns("allowSorting='true'", CITY));
        assertThat(page.texts(".gw-values label"))
                .containsExactly("(empty)", "<b>a,b</b>", "Los Ángeles", "Oslo", "Uji");
        page = toggle(page, "Oslo", "<b>a,b</b>", "(empty)")
                .enter(".gw-values [type=hidden]")
                .click("Id");
        assertThat(page.column(1)).containsExactly("1", "3", "4", "6", "7");
        assertThat(page.texts(".gw-choose.gw-filtered")).containsExactly("(3) (empty), <b>a,b</b>, Oslo");
        assertThat(page.click("Clear").column(1)).hasSize(7);
        assertThat(ticked(page.click("Clear"))).isEmpty();
        assertThat(toggle(page, "Oslo", "<b>a,b</b>", "(empty)")
                        .click("Apply filters")
                        .column(1))
                .hasSize(7);
    }

    @Test
    void aTickThatIsNotAppliedYetOutlastsAnotherCommand() {
        Visit page = toggle(open(towns("allowSorting='true'", CITY)), "Uji").click("Id");
        assertThat(page.column(1)).hasSize(7);
        assertThat(ticked(page)).containsExactly("Uji");
        assertThat(page.all(".gw-filtered")).isEmpty();
    }

    @Test
    void valuesShowAsTheirCellsDo() {
        Visit page = open("de", towns("", """
                <g:boundColumn dataField='day' filterMode='choices'>
                  <f:selectItem itemValue='MONDAY' itemLabel='Montag'/><f:selectItem itemValue='TUESDAY' itemLabel='Dienstag'/>
                  <f:selectItem itemValue='FRIDAY' itemLabel='Freitag'/>
                </g:boundColumn>
                <g:boundColumn dataField='open' filterMode='choices'/>
                <g:boundColumn dataField='seen' filterMode='choices'><f:convertDateTime type='localDate' pattern='MMMM yyyy'/></g:boundColumn>
                <g:boundColumn id='third' dataValue='#{t.id % 3}' dataFormatString='{0:n1}' filterMode='choices'/>"""));
        assertThat(page.texts(".gw-values label"))
                .containsExactly(
                        "Dienstag", "Montag", "Nein", "Ja", "Januar 2030", "Februar 2030", "0,0", "1,0", "2,0");
        assertThat(toggle(page, "Dienstag", "Ja", "Februar 2030", "0,0", "1,0")
                        .enter("[type=search]")
                        .column(1))
                .containsExactly("3", "7");
    }

    @Test
    void aConverterThatShowsSeveralValuesAlikeGivesOneEntry() {
        publish("halves", new Converter<Integer>() {
            @Override
            public Integer getAsObject(FacesContext context, UIComponent component, String text) {
                throw new ConverterException();
            }

            @Override
            public String getAsString(FacesContext context, UIComponent component, Integer id) {
                return id < 4 ? "low" : "high";
            }
        });
        Visit page = open(
                towns("", "<g:boundColumn id='half' dataValue='#{t.id}' converter='#{halves}' filterMode='choices'/>"));
        assertThat(page.texts(".gw-values label")).containsExactly("low", "high");
        assertThat(toggle(page, "low").click("Apply filters").column(1)).containsExactly("1", "2", "3");
    }

    @Test
    void theListHoldsNothingFromOutsideTheRowFilter() {
        assertThat(open(towns("rowFilter='id &lt; 3'", CITY)).texts(".gw-values label"))
                .containsExactly("Oslo", "Uji");
        shop.setText("nonsense >");
        Visit bad = open(towns("rowFilter='#{shop.text}'", CITY));
        assertThat(bad.alerts()).hasSize(1);
        assertThat(bad.texts(".gw-values label")).isEmpty();
    }

    @Test
    void ticksAreBookmarkedBesideTheTextsOfOlderUrls() {
        Visit page = toggle(open(towns("bookmarkable='true'", CITY)), "Uji", "<b>a,b</b>")
                .click("Apply filters");
        assertThat(page.uri().getQuery()).isEqualTo("g.in.city=<b>a~002cb</b>,Uji");
        assertThat(Visit.open(page.uri()).column(1)).containsExactly("2", "6");
        Visit old = page.go(page.uri().getPath() + "?g.f.city=sl");
        assertThat(old.column(1)).containsExactly("1", "3");
        assertThat(old.field("Filter City").val()).isEqualTo("sl");
        Visit repeated = page.go(page.uri().getPath() + "?g.in.city=&g.in.city=Uji&g.in.city=Nowhere");
        assertThat(repeated.column(1)).containsExactly("2");
        assertThat(ticked(repeated)).containsExactly("Uji", "Nowhere");
        Visit tooLong = page.go(page.uri().getPath() + "?g.in.city=" + "x".repeat(300));
        assertThat(tooLong.column(1)).hasSize(7);
        assertThat(tooLong.texts(".gw-error")).singleElement().asString().contains("ignored");
    }

    @Test
    void beyondTheBoundATextFindsTheOtherValues() {
        IntStream.range(100, 400).forEach(id -> towns.add(new Town(id, "Z" + id, null, false, null)));
        Visit page = open(towns("allowPaging='true'", CITY));
        assertThat(page.all(".gw-values label")).hasSizeBetween(190, 201);
        assertThat(page.one(".gw-more").text()).startsWith("Not all values");
        page = toggle(page.fill("Filter City", "z39").click("Apply filters"), "Z399")
                .fill("Filter City", "")
                .click("Apply filters");
        assertThat(page.column(1)).containsExactly("399");
        assertThat(ticked(page)).containsExactly("Z399");
    }

    @Test
    void aDatabaseListsWithOneStatementForEachPageShown() {
        try (Database database = new Database(Database.Engine.H2)) {
            database.execute("CREATE TABLE towns (id INT PRIMARY KEY, city VARCHAR(20))")
                    .insert(
                            "towns",
                            towns.stream()
                                    .map(town -> Arrays.asList(town.id(), town.city()))
                                    .toList());
            publish("towns", JdbcSource.ofTable(database.dataSource(), "towns"));
            Visit page = open(towns("rowFilter='id &lt; 5'", CITY));
            assertThat(page.texts(".gw-values label")).containsExactly("(empty)", "Oslo", "Uji");
            database.statements();
            assertThat(toggle(page, "(empty)", "Oslo").click("Apply filters").column(1))
                    .containsExactly("1", "3", "4");
            assertThat(database.statements())
                    .filteredOn(sql -> sql.contains("DISTINCT"))
                    .hasSize(1);
        }
    }

    @Test
    void aSourceThatCannotListHasATypedFilterAndItsKnownChoices() {
        RowSource<Town> own = RowSource.of(towns)::fetch;
        publish("towns", own.filtering());
        Visit page = open(towns("", CITY + CITY.replace("city", "day")));
        assertThat(page.all(".gw-values label")).hasSize(7);
        assertThat(toggle(page, "TUESDAY")
                        .fill("Filter City", "lo")
                        .click("Apply filters")
                        .column(1))
                .containsExactly("1", "3", "5");
    }

    @Test
    void onlyFiltersThatNarrowTheRowsAreMarkedAndNamed() {
        Visit page = open(towns("", "<g:boundColumn dataField='city'/><g:boundColumn dataField='seen'/>"));
        assertThat(page.field("Filter Id").attr("placeholder")).isEqualTo("e.g. >= 10");
        assertThat(page.all(".gw-filtered, .gw-filtered-by")).isEmpty();
        page = page.fill("Filter City", "o")
                .fill("Filter Seen", "soon")
                .fill("Search", "s")
                .click("Apply filters");
        assertThat(page.all(".gw-filtered").eachAttr("aria-label")).containsExactly("Search", "Filter City");
        assertThat(page.texts(".gw-filtered-by")).containsExactly("Filtered by: City, Search");
    }
}
