package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridwork.faces.Parcels.editing;
import static org.gridwork.faces.Parcels.exported;
import static org.gridwork.faces.Parcels.filtered;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.model.SelectItem;
import jakarta.faces.model.SelectItemGroup;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A column that shows labels, from select items or a converter, has them everywhere. */
class LookupsTest extends PageTest {
    private static final String CODES =
            "<g:boundColumn dataField='code'><f:selectItem itemLabel='None' noSelectionOption='true'/>"
                    + "<f:selectItem itemValue='1' itemLabel='Zügig'/><f:selectItem itemValue='2' itemLabel='By &lt;air&gt;'/>"
                    + "<f:selectItem itemValue='3' itemLabel='Retired' itemDisabled='true'/></g:boundColumn>";
    private static final String MAKERS =
            "<g:boundColumn dataField='maker'><f:selectItems value='#{parcels.makers}' var='m'"
                    + " itemValue='#{m}' itemLabel='#{m.name}'/></g:boundColumn>";
    private static final String MANY =
            "<g:boundColumn dataField='code'><f:selectItems value='#{parcels.manyCodes}'/></g:boundColumn>";

    private final Parcels parcels = new Parcels();

    @BeforeEach
    void publishParcels() {
        publish("parcels", parcels);
    }

    @Test
    void aCodeIsShownSortedFoundAndExportedAsItsLabel() {
        Visit page = open(Parcels.grid("", CODES));
        assertThat(page.column(2)).containsExactly("Zügig", "By <air>", "", "9");
        assertThat(page.all("td.gw-number")).hasSize(4);
        assertThat(page.click("Code").column(2)).containsExactly("", "9", "By <air>", "Zügig");
        assertThat(filtered(page, "Filter Code", "Zügig").column(1)).containsExactly("1");
        assertThat(filtered(open(Parcels.grid("", CODES)), "Search", "zugig").column(1))
                .containsExactly("1");
        assertThat(exported(open(Parcels.grid("", CODES))))
                .containsExactly("1,\"Zügig\"", "2,\"By <air>\"", "3,", "4,9");
    }

    @Test
    void theEditorIsAListThatKeepsAValueItLacks() {
        Visit page = editing(open(Parcels.grid("", CODES + "<g:boundColumn dataField='price'/>")), 3);
        assertThat(page.field("Code").select("option").eachText())
                .containsExactly("None", "9", "Zügig", "By <air>", "Retired");
        page = page.fill("Price", "3").click("Update");
        assertThat(parcels.rows.get(3).code).isEqualTo(9);
        page = editing(page, 3).fill("Code", "By <air>").click("Update");
        assertThat(parcels.rows.get(3).code).isEqualTo(2);

        Visit open = editing(page, 3);
        open.field("Code").select("option").removeAttr("disabled");
        assertThat(open.fill("Code", "Retired").click("Update").texts(".gw-error"))
                .containsExactly("Code: “3” is none of the choices.");
        editing(open(Parcels.grid("", CODES)), 3).fill("Code", "None").click("Update");
        assertThat(parcels.rows.get(3).code).isNull();
    }

    @Test
    void entitiesNeedNeitherAConverterNorEquals() {
        Visit page = open(Parcels.grid("", MAKERS)).click("Maker");
        assertThat(page.column(2)).containsExactly("", "Aster", "Éclair", "Zinnia");
        page = editing(page, 0).fill("Maker", "Éclair").click("Update");
        assertThat(parcels.rows.get(2).maker.getId()).isEqualTo(2);
        assertThat(filtered(page, "Filter Maker", "Éclair").column(1)).containsExactly("2", "3");
    }

    @Test
    void aLongListIsSearchedByTyping() {
        Visit page = editing(open(Parcels.grid("", MANY)), 0);
        assertThat(page.field("Code").val()).isEqualTo("Dépôt 99");
        assertThat(page.all("datalist[id='" + page.field("Code").attr("list") + "'] option")
                        .eachAttr("value"))
                .hasSize(60)
                .endsWith("Twin (59)", "Twin (60)");
        page = page.fill("Code", "twin").click("Update");
        assertThat(page.texts(".gw-error")).singleElement().asString().contains("several choices");
        page = page.fill("Code", "Twin (60)").click("Update");
        page = editing(page, 1).fill("Code", "depot 50").click("Update");
        assertThat(parcels.rows).extracting(row -> row.code).containsExactly(60, 50, null, 9);
        assertThat(filtered(page, "Filter Code", "depo").column(1)).containsExactly("2", "4");
    }

    @Test
    void aConvertersTextIsTheLabelButAnEnumKeepsItsOrder() {
        String grid = Parcels.grid(
                "",
                "<g:boundColumn dataField='maker' converter='#{parcels.names}'/><g:boundColumn dataField='stage' converter='#{parcels.names}'/>");
        assertThat(open(grid).click("Maker").column(2)).containsExactly("", "Aster", "Éclair", "Zinnia");
        assertThat(open(grid).click("Stage").column(3)).containsExactly("Waiting", "Waiting", "On its way", "Arrived");
        assertThat(open(grid).field("Filter Stage").select("option").eachText())
                .containsExactly("All", "Waiting", "On its way", "Arrived");
        assertThat(exported(filtered(open(grid), "Filter Maker", "zinn"))).containsExactly("1,\"Zinnia\",\"Arrived\"");
        assertThat(filtered(open(grid), "Search", "its\tway").column(1)).containsExactly("3");
        editing(open(grid), 0)
                .fill("Stage", "On its way")
                .fill("Maker", "Aster")
                .click("Update");
        assertThat(open(grid).column(3)).startsWith("On its way");
        assertThat(parcels.rows.get(0).maker.getId()).isEqualTo(3);
    }

    @Test
    void theApplicationsConverterForAClassServesAsInOutputText() {
        publish("setup", (Runnable) () -> FacesContext.getCurrentInstance()
                .getApplication()
                .addConverter(Registered.class, Parcels.Names.class.getName()));
        open("#{setup.run()}");
        parcels.rows.forEach(row -> row.maker = new Registered(row.id, "M" + (9 - row.id)));
        assertThat(open(Parcels.grid("", "<g:boundColumn dataField='maker'/>"))
                        .click("Maker")
                        .column(2))
                .containsExactly("M5", "M6", "M7", "M8");
    }

    public static class Registered extends Parcels.Maker {
        Registered(int id, String name) {
            super(id, name);
        }
    }

    @Test
    void aDatabaseSortsByLabelAndIsAskedForKeys() {
        try (Database database = new Database(Database.Engine.H2)
                .execute(
                        "CREATE TABLE parcel (id INT PRIMARY KEY, code INT, stage ENUM('new', 'lost', 'done'))",
                        "INSERT INTO parcel VALUES (1, 1, 'done'), (2, 2, 'new'), (3, NULL, 'lost'), (4, 9, 'new'), (5, 1, NULL)")) {
            publish("parcels", Map.of("rows", JdbcSource.ofTable(database.dataSource(), "parcel")));
            String grid = Parcels.grid("allowPaging='true' pageSize='3'", CODES + "<g:boundColumn dataField='stage'/>");
            Visit sorted = open(grid).click("Code");
            assertThat(sorted.column(2)).containsExactly("", "By <air>", "Zügig");
            assertThat(sorted.click("Next page").column(2)).containsExactly("Zügig", "9");
            assertThat(filtered(open(grid), "Search", "ZUG").column(1)).containsExactly("1", "5");
            assertThat(filtered(open(grid), "Search", "9").column(1)).containsExactly("4");
            Visit page = editing(filtered(open(grid), "Filter Stage", "lost"), 0);
            assertThat(page.field("Stage").select("option").eachText()).containsExactly("new", "lost", "done");
            page.fill("Stage", "done").fill("Code", "Zügig").click("Update");
            assertThat(database.rows("SELECT code || stage FROM parcel WHERE id = 3"))
                    .containsExactly("1done");
        }
    }

    @Test
    void anApplicationsOwnSourceGetsPlainValues() {
        List<String> asked = new ArrayList<>();
        RowSource<Parcels.Parcel> own = query -> {
            asked.add(query.filter().toString());
            return RowSource.of(parcels.rows).fetch(query);
        };
        publish("parcels", Map.of("rows", own.filtering()));
        assertThat(filtered(open(Parcels.grid("", CODES)).fill("Filter Id", "1"), "Filter Code", "Zügig")
                        .column(1))
                .containsExactly("1");
        assertThat(asked).last().isEqualTo("(id = 1) AND (code = 1)");
    }

    @Test
    void anEntityThatIsNotStoredYetLeavesTheOthersTheirIds() {
        record Owner(Integer id, String name) {}
        publish(
                "owners",
                List.of(
                        new Owner(1, "Zed"),
                        new Owner(0, "A"),
                        new Owner(0, "B"),
                        new Owner(null, "New"),
                        new Owner(null, "Newer")));
        publish(
                "parcels",
                Map.of(
                        "rows",
                        List.of(
                                Map.of("id", 1, "owner", new Owner(1, "?")),
                                Map.of("id", 2, "owner", new Owner(null, "Newer")))));
        assertThat(open(Parcels.grid(
                                "",
                                "<g:boundColumn dataField='owner'><f:selectItems value='#{owners}' var='o' itemLabel='#{o.toString().length()}'/></g:boundColumn>"))
                        .column(2))
                .containsExactly("21", "26");
    }

    @Test
    void numbersWithoutLabelsAreShownSortedAndExportedAsNumbers() {
        Visit page = open(Parcels.grid(
                        "",
                        "<g:boundColumn dataField='price' dataFormatString='{0:P0}'><f:selectItems value='#{[6, 0.25, 1.5]}'/></g:boundColumn>"))
                .click("Price");
        assertThat(page.column(2)).containsExactly("25%", "150%", "200%", "600%");
        assertThat(exported(page)).startsWith("3,0.25");
        assertThat(page.field("Filter Price").select("option").eachText())
                .containsExactly("All", "600%", "25%", "150%", "200%");
        assertThat(filtered(page, "Filter Price", "200%").column(1)).containsExactly("4");
    }

    @Test
    void groupsStayGroups() {
        publish(
                "places",
                List.of(
                        new SelectItemGroup("Europe", "", false, new SelectItem[] {new SelectItem(1, "Georgia")}),
                        new SelectItemGroup("America", "", true, new SelectItem[] {new SelectItem(2, "Georgia")})));
        Visit page = editing(
                open(Parcels.grid(
                        "", "<g:boundColumn dataField='code'><f:selectItems value='#{places}'/></g:boundColumn>")),
                0);
        assertThat(page.all("optgroup").eachAttr("label")).containsExactly("Europe", "America");
        assertThat(page.all("optgroup > option[disabled]").eachAttr("value")).containsExactly("2");
    }

    @Test
    void aConverterOfWholeNumbersWritesTheirAverageAndItsOwnFailureIsARefusal() {
        publish("cents", new Converter<Integer>() {
            @Override
            public String getAsString(FacesContext context, UIComponent component, Integer value) {
                return "$" + BigDecimal.valueOf(value, 2);
            }

            @Override
            public Integer getAsObject(FacesContext context, UIComponent component, String text) {
                return new BigDecimal(text.substring(1)).movePointRight(2).intValueExact();
            }
        });
        parcels.rows.get(0).code = 300;
        Visit page = open(Parcels.grid("", "<g:boundColumn dataField='code' converter='#{cents}' aggregate='avg'/>"));
        assertThat(page.texts(".gw-total")).containsExactly("$1.04");
        assertThat(exported(page)).startsWith("1,\"$3.00\"");
        assertThat(editing(page, 0).fill("Code", "many").click("Update").texts(".gw-error"))
                .containsExactly("Code: this is not a valid value.");
    }

    @Test
    void aCellsTextIsSearchedAndTypedWithItsFormatsWords() {
        String grid = Parcels.grid(
                "",
                "<g:boundColumn dataField='stage' dataFormatString='Is [{0}]'/>"
                        + "<g:boundColumn dataField='price' dataFormatString='{0:c}'><f:convertNumber type='percent'/></g:boundColumn>");
        assertThat(filtered(open(grid), "Search", "is [done]").column(1)).containsExactly("1");
        assertThat(editing(open(grid), 0).fill("Price", "$1.75").click("Update").column(3))
                .startsWith("$1.75");
    }

    private Visit converted(Function<Object, String> text, Object... values) {
        publish("own", new Converter<Object>() {
            @Override
            public String getAsString(FacesContext context, UIComponent component, Object value) {
                return text.apply(value);
            }

            @Override
            public Object getAsObject(FacesContext context, UIComponent component, String typed) {
                return values[0];
            }
        });
        publish(
                "parcels",
                Map.of(
                        "rows",
                        Arrays.stream(values)
                                .map(value -> Map.of("id", value.toString(), "v", value))
                                .toList()));
        return open(Parcels.grid("", "<g:boundColumn dataField='v' converter='#{own}'/>"));
    }

    @Test
    void convertedValuesWithAnOrderKeepItAndNamesOfCodesSortAsText() {
        assertThat(converted(price -> price.equals(0) ? "Free" : "$" + price, 10, 0, 5)
                        .click("V")
                        .column(2))
                .containsExactly("Free", "$5", "$10");
        assertThat(converted(
                                time -> ((Duration) time).toMinutes() + " min",
                                Duration.ofMinutes(100),
                                Duration.ofMinutes(9))
                        .click("V")
                        .column(2))
                .containsExactly("9 min", "100 min");
        assertThat(converted(code -> code.equals(1) ? "Open" : "Closed", 1, 2)
                        .click("V")
                        .column(2))
                .containsExactly("Closed", "Open");
    }

    @Test
    void aCarelessConverterDoesNotSpoilTheFilter() {
        Visit codes = converted(code -> code.equals(1) ? "ONE" : "TWO", 1, 2);
        assertThat(filtered(codes, "Filter V", "two").column(2)).containsExactly("TWO");
        assertThat(filtered(codes, "Filter V", "> 1").column(2)).containsExactly("TWO");
        Visit stages =
                converted(stage -> Map.of(Parcels.Stage.NEW, "Fresh").get(stage).strip(), Parcels.Stage.NEW);
        assertThat(stages.field("Filter V").select("option").eachText())
                .containsExactly("All", "Fresh", "IN_PROGRESS", "DONE");
    }

    public static class Country {
        @jakarta.persistence.Id
        public String iso;

        Country(String iso) {
            this.iso = iso;
        }
    }

    @Test
    void anEntitysIdMayHaveAnyName() {
        publish("countries", Map.of("Austria", new Country("AT")));
        publish("parcels", Map.of("rows", List.of(Map.of("id", 1, "to", new Country("AT")))));
        assertThat(open(Parcels.grid(
                                "",
                                "<g:boundColumn dataField='to'><f:selectItems value='#{countries}'/></g:boundColumn>"))
                        .column(2))
                .containsExactly("Austria");
    }

    @Test
    void aLookupThatADatabaseCannotSortByHasAPlainHeader() {
        try (Database database = new Database(Database.Engine.H2)
                .execute("CREATE TABLE parcel (id INT PRIMARY KEY, code INT)", "INSERT INTO parcel VALUES (1, 7)")) {
            publish("parcels", Map.of("rows", JdbcSource.ofTable(database.dataSource(), "parcel")));
            publish(
                    "codes",
                    IntStream.rangeClosed(0, 10_000)
                            .mapToObj(code -> new SelectItem(code, "C" + code))
                            .toList());
            Visit page = open(
                    Parcels.grid(
                            "",
                            "<g:boundColumn dataField='code' filterable='false'><f:selectItems value='#{codes}'/></g:boundColumn>"));
            assertThat(page.texts(".gw-sort")).containsExactly("Id");
            assertThat(page.column(2)).containsExactly("C7");
        }
    }

    @Test
    void aConverterFindsTheColumnsAttributesForTheCellAndTheEditor() {
        publish("units", new Converter<Integer>() {
            @Override
            public String getAsString(FacesContext context, UIComponent component, Integer value) {
                return value + " " + component.getAttributes().get("unit")
                        + component.getAttributes().get("per");
            }

            @Override
            public Integer getAsObject(FacesContext context, UIComponent component, String text) {
                return Integer.valueOf(text.replaceAll("\\D", ""));
            }
        });
        Visit page = open(Parcels.grid(
                "",
                "<g:boundColumn dataField='code' converter='#{units}'><f:attribute name='unit' value='kg'/>"
                        + "<f:attribute name='per' value='/#{p.count}'/></g:boundColumn>"));
        assertThat(page.column(2)).startsWith("1 kg/1", "2 kg/2");
        assertThat(editing(page, 1).field("Code").val()).isEqualTo("2 kg/2");
        assertThat(filtered(page, "Search", "kg/4").column(1)).containsExactly("4");
    }

    @Test
    void itemsOfAnotherTypeAreAMistake() {
        assertMistake(
                Parcels.grid(
                        "",
                        "<g:boundColumn dataField='code'><f:selectItem itemValue='one' itemLabel='One'/></g:boundColumn>"),
                "g:boundColumn",
                "'one' is no Integer");
    }

    @Test
    void aColumnHasItsOwnMessages() {
        String grid = Parcels.grid(
                "",
                "<g:boundColumn dataField='price' required='true' requiredMessage='Price #{p.count}, please' converterMessage='Digits, please'"
                        + " validatorMessage='Less, please'><f:validateDoubleRange maximum='9'/></g:boundColumn>");
        Map.of("", "Price 1, please", "x", "Digits, please", "10", "Less, please")
                .forEach((typed, message) -> assertThat(editing(open(grid), 0)
                                .fill("Price", typed)
                                .click("Update")
                                .texts(".gw-error"))
                        .containsExactly(message));
    }
}
