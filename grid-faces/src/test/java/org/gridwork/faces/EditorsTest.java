package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editors of bound columns. */
class EditorsTest extends PageTest {
    private final Stock stock = new Stock();
    private final Stock.Article tea = stock.articles.get(0);

    private Visit editing(String locale, String columns) {
        publish("stock", stock);
        return open(
                locale,
                "<g:dataGrid value='#{stock.articles}' dataKeyField='id' editItemIndex='0' autoGenerateColumns='"
                        + columns.isEmpty() + "'>" + columns
                        + "<g:editCommandColumn updateText='Update'/></g:dataGrid>");
    }

    @Test
    void eachTypeGetsItsEditorAndKeysAndComputedFieldsNone() {
        Visit page = editing("en_US", "");
        assertThat(page.all(".gw-editor").eachAttr("aria-label"))
                .containsExactly("Name", "Price", "Count", "Due", "Sold", "Kind");
        assertThat(page.field("Due").val()).isEqualTo("1/2/2030");
        assertThat(page.texts("select option")).containsExactly("", "FOOD", "DRINK");
        page.field("Sold").attr("checked", true);
        Visit done = page.fill("Kind", "FOOD")
                .fill("Due", "2031-03-04")
                .fill("Count", "1,200")
                .click("Update");
        assertThat(List.of(tea.sold, tea.kind, tea.due, tea.count))
                .containsExactly(true, Stock.Kind.FOOD, LocalDate.of(2031, 3, 4), 1200);
        Visit again = done.click("Tea", "Edit");
        again.field("Sold").attr("checked", false);
        again.fill("Kind", "").fill("Due", " ").click("Update");
        assertThat(Arrays.asList(tea.sold, tea.kind, tea.due)).containsExactly(false, null, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        de_DE | Price | 1.5        | keine Zahl wie 1234,5
        en_US | Price | 12abc      | not a number
        en_US | Count | 3000000000 | from -2147483648 to 2147483647
        en_US | Count | 1.5        | not a whole number
        en_US | Count | ''         | a value is required
        de_DE | Due   | 31.02.2030 | Zeitangabe wie 31.12.2030
        """)
    void whatCannotBeReadIsRefusedWithTheReason(String locale, String field, String text, String reason) {
        Visit refused =
                editing(locale, "").fill(field, text).fill("Name", "Chai").click("Update");
        assertThat(refused.field(field).val()).isEqualTo(text);
        assertThat(refused.field(field).attr("aria-invalid")).isEqualTo("true");
        assertThat(refused.one("[id='" + refused.field(field).attr("aria-describedby") + "']")
                        .text())
                .contains(field, reason);
        assertThat(tea).hasToString("Tea 4.505 0");
    }

    @Test
    void peoplesTypingIsReadInTheirLocale() {
        Visit page = editing("de_DE", "");
        assertThat(page.field("Price").val()).isEqualTo("4,505");
        assertThat(page.fill("Price", "\u00a01.234,50 € ")
                        .fill("Due", "3.4.2031")
                        .fill("Name", " Chai\u00a0")
                        .click("Update")
                        .alerts())
                .isEmpty();
        assertThat(tea).hasToString("Chai 1234.50 0");
        assertThat(tea.due).isEqualTo(LocalDate.of(2031, 4, 3));
    }

    @Test
    void aSetterThatFailsUndoesTheOthers() {
        Visit refused =
                editing("en_US", "").fill("Name", "Chai").fill("Count", "13").click("Update");
        assertThat(refused.alerts()).singleElement().asString().contains("13 is unlucky");
        assertThat(tea).hasToString("Tea 4.505 0");
    }

    @Test
    void readOnlyHiddenAndKeyFieldsTakeNoValue() {
        Visit page = editing(
                "en_US",
                "<g:boundColumn dataField='id'/><g:boundColumn dataField='name' readOnly='true'/><g:boundColumn dataField='count' visible='false'/><g:boundColumn dataField='price' readOnly='#{not empty shop.text}'/>");
        Element update = Visit.button(page.one("tbody"), "Update");
        String prefix = page.field("Price").id().replace("price", "");
        shop.setText("no longer allowed");
        page.submit(
                update,
                Map.of(
                        update.attr("name"),
                        update.val(),
                        prefix + "id",
                        "7",
                        prefix + "name",
                        "x",
                        prefix + "count",
                        "7",
                        prefix + "price",
                        "7"));
        assertThat(tea).hasToString("Tea 4.505 0");
        assertThat(tea.id).isEqualTo(1);
    }

    @Test
    void convertersAndValidatorsApply() {
        Visit page = editing(
                "en_US",
                "<g:boundColumn dataField='name' required='true'/><g:boundColumn dataField='price'><f:convertNumber pattern='0.0'/><f:validateDoubleRange maximum='10'/></g:boundColumn>"
                        + "<g:boundColumn dataField='due'><f:convertDateTime type='localDate' pattern='dd MMM yyyy'/></g:boundColumn>");
        assertThat(page.all(".gw-editor").eachAttr("value")).containsExactly("Tea", "4.5", "02 Jan 2030");
        assertThat(page.column(3)).endsWith("02 Jan 2030");
        assertThat(page.fill("Name", " ")
                        .fill("Price", "11")
                        .fill("Due", "soon")
                        .click("Update")
                        .texts(".gw-error"))
                .satisfiesExactly(
                        name -> assertThat(name).contains("Name", "required"),
                        price -> assertThat(price).contains("Price", "10"),
                        due -> assertThat(due).contains("Due", "soon"));
        assertThat(page.fill("Name", "Tea")
                        .fill("Price", "2abc")
                        .fill("Due", "05 Feb 2031")
                        .click("Update")
                        .texts(".gw-error"))
                .hasSize(1);
        page.fill("Price", "4.5").click("Update");
        assertThat(tea).hasToString("Tea 4.505 0");
        assertThat(tea.due).isEqualTo(LocalDate.of(2031, 2, 5));
    }

    @Test
    void beanValidationCanBeTurnedOff() {
        editing("en_US", "<g:boundColumn dataField='name'><f:validateBean disabled='true'/></g:boundColumn>")
                .fill("Name", "Lapsang Souchong")
                .click("Update");
        assertThat(tea.name).isEqualTo("Lapsang Souchong");
        assertThat(editing("en_US", "")
                        .fill("Name", "Lapsang Souchong 2")
                        .click("Update")
                        .texts(".gw-error"))
                .hasSize(1);
    }

    @Test
    void linesAndOddCharactersSurviveAnEditOfAnotherField() {
        tea.name = "\na\"<\u0001\nb";
        Visit page = editing("en_US", "");
        assertThat(page.field("Name").tagName()).isEqualTo("textarea");
        Element update = Visit.button(page.one("tbody"), "Update");
        page.fill("Count", "2")
                .submit(
                        update,
                        Map.of(
                                update.attr("name"),
                                update.val(),
                                page.field("Name").id(),
                                "\r\na\"<\r\nb"));
        assertThat(stock.writes).isEmpty();
        assertThat(tea.count).isEqualTo(2);
    }

    @Test
    void aFieldBehindAPathIsEditedAndGuarded() {
        Visit page = editing(
                        "en_US",
                        "<g:boundColumn dataField='maker.city' headerText='City'/><g:boundColumn dataField='count'/>")
                .fill("City", "Bergen")
                .fill("Count", "x");
        tea.maker.setCity("Bodø");
        Visit told = page.click("Update").fill("Count", "0").click("Update");
        assertThat(told.texts(".gw-stored")).containsExactly("Now stored: Bodø");
        told.click("Update");
        assertThat(tea.maker.getCity()).isEqualTo("Bergen");
    }

    @Test
    void aNullInAMapTakesTheTypeOfItsNeighbours() {
        Map<String, Object> first = new HashMap<>(Map.of("id", 1));
        publish("maps", List.of(first, new HashMap<>(Map.of("id", 2, "count", 5))));
        open("<g:dataGrid value='#{maps}' dataKeyField='id' editItemIndex='0' autoGenerateColumns='false'><g:boundColumn dataField='count'/><g:editCommandColumn/></g:dataGrid>")
                .fill("Count", "7")
                .click("Update");
        assertThat(first).containsEntry("count", 7);
    }

    @Test
    void aNewRowHasOnlyEditorsAndGetsButtonsIfItLacksThem() {
        DataTable table = Stock.table();
        publish("table", table);
        Visit adding =
                open("<g:dataGrid value='#{table}' var='r' allowAdding='true' addText='More' itemDataBoundListener='#{shop.hear}'><g:buttonColumn commandName='Delete'/><g:templateColumn>#{r.name.length()} letters</g:templateColumn></g:dataGrid>")
                        .click("More");
        assertThat(adding.one(".gw-editing").text()).isBlank();
        assertThat(shop.log).noneMatch(line -> line.contains("EDIT_ITEM"));
        assertThat(adding.click("Update").field("Name").attr("aria-invalid")).isEqualTo("true");
        adding.fill("Name", "Jam").click("Update");
        assertThat(table.findByKey(4).or(() -> table.findByKey(5)).orElseThrow().get("name"))
                .isEqualTo("Jam");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    de_DE | type='currency' currencySymbol='€' | 1.5 €   | 4.505
    de_DE | type='currency' currencySymbol='€' | 1,50 €  | 1.50
    en_US | type='currency' currencyCode='CHF' | CHF12   | 12
    en_US | type='currency' currencyCode='USD' | $12abc  | 4.505
    de_DE | pattern='#,##0.00;(#,##0.00)'      | (1.000) | -1000
    de_DE | type='percent'                     | 1.5 %   | 4.505
    de_DE | type='percent'                     | 1,5 %   | 0.015
    """)
    void aNumberConverterDoesNotMisreadEither(String locale, String converter, String text, BigDecimal stored) {
        editing(locale, "<g:boundColumn dataField='price'><f:convertNumber " + converter + "/></g:boundColumn>")
                .fill("Price", text)
                .click("Update");
        assertThat(tea.price).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({"3/4/31,false", "03/04/20x31,false", "3/4/2031,true"})
    void norDoesADateConverter(String text, boolean read) {
        Map<String, Object> row = new HashMap<>(Map.of("due", new Date(0)));
        publish("maps", List.of(row));
        open("<g:dataGrid value='#{maps}' editItemIndex='0' autoGenerateColumns='false'><g:boundColumn dataField='due'><f:convertDateTime pattern='MM/dd/yyyy'/></g:boundColumn><g:editCommandColumn/></g:dataGrid>")
                .fill("Due", text)
                .click("Update");
        assertThat(row).containsEntry("due", read ? Date.from(Instant.parse("2031-03-04T00:00:00Z")) : new Date(0));
    }

    @Test
    void theFirstRowOfAnEmptyListCanBeAddedButNoSecondWithItsKey() {
        publish("stock", stock);
        stock.articles.clear();
        stock.reaction = event -> stock.articles.add((Stock.Article) event.getRow());
        Visit added =
                open("<g:dataGrid value='#{stock.articles}' dataKeyField='id' allowAdding='true' newRow='#{stock.fresh}' updateCommandListener='#{stock.hear}'/>")
                        .click("Add row")
                        .fill("Name", "Jam")
                        .click("Update");
        assertThat(added.click("Add row").click("Update").texts(".gw-error"))
                .containsExactly("Id: another row already has this value.");
        assertThat(stock.articles).hasToString("[Jam 0 0]");
    }
}
