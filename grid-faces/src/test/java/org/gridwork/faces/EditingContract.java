package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What editing promises in a grid's own editors and in a list's templates, over beans and over a writable source. */
abstract class EditingContract extends PageTest {
    final Stock stock = new Stock();
    final DataTable table = Stock.table();

    /** A control over {@code value} with editors labelled Name and Price, the price shown to two decimals, and the four buttons. */
    abstract String control(String value, String attributes);

    @BeforeEach
    void publishRows() {
        publish("stock", stock);
        publish("table", table);
    }

    private Visit beans(String attributes) {
        return open(control("#{stock.articles}", "dataKeyField='id' " + attributes));
    }

    private Visit shared(String attributes) {
        return open(control("#{table}", attributes));
    }

    @Test
    void updateWritesWhatWasTypedAndNothingElse() {
        Visit done = beans("").click("Tea", "Edit").fill("Name", "Chai").click("Update");
        assertThat(stock.writes).containsExactly("name");
        assertThat(stock.articles.get(0)).hasToString("Chai 4.505 0");
        assertThat(done.all("input[type=text]")).isEmpty();
        assertThat(done.alerts()).isEmpty();
    }

    @Test
    void aWritableSourceGetsTheChange() {
        shared("")
                .click("Tea", "Edit")
                .fill("Name", "Chai")
                .click("Update")
                .click("Milk", "Edit")
                .fill("Price", "2.5")
                .click("Update");
        assertThat(Stock.rows(table)).containsExactly("Chai 4.505", "Coffee 7.25", "Milk 2.5");
    }

    @Test
    void anErrorStandsBesideItsFieldAndAllTextStays() {
        Visit refused = shared("")
                .click("Tea", "Edit")
                .fill("Name", " Chai ")
                .fill("Price", "abc")
                .click("Update");
        assertThat(refused.field("Price").parent().select("[role=alert]").text())
                .contains("Price");
        assertThat(refused.field("Name").parent().select("[role=alert]")).isEmpty();
        assertThat(refused.all("input[type=text]").eachAttr("value")).containsExactly(" Chai ", "abc");
        assertThat(table.hasChanges()).isFalse();
        refused.fill("Name", "Chai").fill("Price", "5").click("Update");
        assertThat(Stock.rows(table)).startsWith("Chai 5");
    }

    @Test
    void cancelAlwaysWorksAndLeavesNothingBehind() {
        Visit cancelled = beans("")
                .click("Tea", "Edit")
                .fill("Name", "Chai")
                .fill("Price", "abc")
                .click("Update")
                .click("Cancel");
        assertThat(cancelled.alerts()).isEmpty();
        assertThat(cancelled.click("Coffee", "Edit").field("Name").val()).isEqualTo("Coffee");
        assertThat(cancelled.click("Tea", "Edit").field("Name").val()).isEqualTo("Tea");
        assertThat(stock.writes).isEmpty();
    }

    @Test
    void onlyUpdateValidatesAndOnlyItsRow() {
        Visit page = open(control("#{stock.articles}", "dataKeyField='id'")
                        + "<h:inputText id='t' required='true' value='#{shop.text}'/><h:commandButton value='Save' action='#{shop.nothing}'/>")
                .click("Tea", "Edit")
                .fill("Name", "Chai");
        Visit saved = page.fill("Price", "abc").type("#f\\:t", "x").click("Save");
        assertThat(shop.log).containsExactly("nothing");
        assertThat(stock.writes).isEmpty();
        assertThat(saved.field("Price").val()).isEqualTo("abc");
        saved.type("#f\\:t", "").fill("Price", "5").click("Update");
        assertThat(stock.articles.get(0)).hasToString("Chai 5 0");
        assertThat(shop.getText()).isEqualTo("x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Edit", "Next page", "Sort", "Add row"})
    void leavingEndsAnUntouchedEditButNotATouchedOne(String button) {
        Visit editing = shared("allowPaging='true' pageSize='2' allowAdding='true' itemCommandListener='#{shop.hear}'")
                .click("Tea", "Edit");
        assertThat(editing.click(button).all("input[value=Tea]")).isEmpty();
        shop.log.clear();
        Visit held = editing.fill("Name", "Chai").click(button);
        assertThat(held.alerts()).singleElement().asString().contains("Update or Cancel");
        assertThat(held.click(button).field("Name").val()).isEqualTo("Chai");
        assertThat(shop.log).isEmpty();
    }

    @Test
    void enterMeansUpdate() {
        beans("").click("Coffee", "Edit").fill("Name", "Mocha").enter("[aria-label=Name]");
        assertThat(stock.articles.get(1).name).isEqualTo("Mocha");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConflictShowsTheOtherValueAndASecondUpdateKeepsWhatWasNotTouched(boolean ofBeans) {
        Supplier<Visit> editing = () -> (ofBeans ? beans("") : shared("")).click("Tea", "Edit");
        Supplier<String> stored = () ->
                ofBeans ? stock.articles.get(0).toString() : Stock.rows(table).get(0);
        Visit mine = editing.get().fill("Price", "5");
        editing.get().fill("Price", "6").fill("Name", "Chai").click("Update");
        Visit told = mine.click("Update");
        assertThat(stored.get()).startsWith("Chai 6");
        assertThat(told.alerts()).singleElement().asString().contains("Someone else");
        assertThat(told.field("Price").val()).isEqualTo("5");
        assertThat(told.field("Price").parent().text()).contains("Now stored: 6");
        assertThat(told.field("Name").val()).isEqualTo("Chai");
        assertThat(told.click("Update").alerts()).isEmpty();
        assertThat(stored.get()).startsWith("Chai 5");
    }

    @Test
    void afterAConflictTheFirstValueCanBeTypedBack() {
        Visit mine = beans("").click("Tea", "Edit").fill("Name", "Chai");
        stock.articles.get(0).name = "Mate";
        mine.click("Update").fill("Name", "Tea").click("Update");
        assertThat(stock.articles.get(0).name).isEqualTo("Tea");
    }

    @Test
    void aChangeToAHiddenFieldIsAConflictEvenAfterARedisplay() {
        Visit mine = beans("").click("Tea", "Edit").fill("Price", "abc");
        stock.articles.get(0).count = 7;
        assertThat(mine.click("Update").fill("Price", "5").click("Update").alerts())
                .singleElement()
                .asString()
                .contains("Someone else");
        assertThat(stock.writes).isEmpty();
    }

    @Test
    void aDoubleClickOnUpdateWritesOnceAndAlarmsNobody() {
        Visit editing = beans("updateCommandListener='#{stock.hear}'")
                .click("Tea", "Edit")
                .fill("Name", "Chai");
        editing.click("Update");
        Visit second = editing.click("Update");
        assertThat(second.alerts()).isEmpty();
        assertThat(second.all("input[type=text]")).isEmpty();
        assertThat(stock.updates).hasSize(1);
    }

    @Test
    void whatWasTypedIntoADeletedRowIsStillShown() {
        Visit mine = shared("").click("Tea", "Edit").fill("Name", "<b>Chai</b>");
        shared("").click("Tea", "Delete");
        Visit told = mine.click("Update");
        assertThat(told.alerts()).singleElement().asString().contains("no longer exists");
        assertThat(told.all("input[type=text]").eachAttr("value")).containsExactly("<b>Chai</b>");
        assertThat(mine.click("Cancel").alerts()).isEmpty();
        assertThat(Stock.rows(table)).containsExactly("Coffee 7.25", "Milk 1.10");
    }

    @Test
    void aRowThatOthersPushOffThePageKeepsItsEditor() {
        Visit mine = beans("allowPaging='true' pageSize='2'")
                .click("Tea", "Edit")
                .fill("Name", "Chai")
                .fill("Price", "abc");
        Collections.reverse(stock.articles);
        mine.click("Update").fill("Price", "5").click("Update");
        assertThat(stock.articles).hasToString("[Milk 1.10 0, Coffee 7.25 0, Chai 5 0]");
    }

    @Test
    void theEventCarriesOldAndNewValuesAndCanChangeThem() {
        stock.reaction = event -> {
            assertThat(stock.writes).isEmpty();
            event.getNewValues().put("count", 2);
        };
        beans("updateCommandListener='#{stock.hear}'")
                .click("Tea", "Edit")
                .fill("Name", "Chai")
                .click("Update");
        BigDecimal price = new BigDecimal("4.505");
        assertThat(stock.updates.get(0).getOldValues()).isEqualTo(Map.of("name", "Tea", "price", price));
        assertThat(stock.updates.get(0).getNewValues()).isEqualTo(Map.of("name", "Chai", "price", price, "count", 2));
        assertThat(stock.updates.get(0).getChanges()).containsOnlyKeys("name", "count");
        assertThat(stock.articles.get(0)).hasToString("Chai 4.505 2");
    }

    public record Line(int id, String name, BigDecimal price) {}

    @Test
    void recordsAreEditedThroughTheListener() {
        List<Line> lines = new ArrayList<>(List.of(new Line(1, "Tea", BigDecimal.TEN)));
        publish("lines", lines);
        stock.reaction =
                event -> lines.set(0, new Line(1, (String) event.getNewValues().get("name"), (BigDecimal)
                        event.getNewValues().get("price")));
        Visit done = open(control("#{lines}", "dataKeyField='id' updateCommandListener='#{stock.hear}'"))
                .click("Edit")
                .fill("Price", "12")
                .click("Update");
        assertThat(done.alerts()).isEmpty();
        assertThat(lines).containsExactly(new Line(1, "Tea", new BigDecimal("12")));

        Visit unheard = open(control("#{lines}", "dataKeyField='id'"))
                .click("Edit")
                .fill("Price", "13")
                .click("Update");
        assertThat(unheard.alerts()).containsExactly("The change could not be saved.");
        assertThat(unheard.field("Price").val()).isEqualTo("13");
    }

    @Test
    void aListenerThatSavesForItselfIsNotWrittenOver() {
        stock.reaction = event -> stock.articles.get(0).name = "CHAI";
        beans("updateCommandListener='#{stock.hear}'")
                .click("Tea", "Edit")
                .fill("Name", "Chai")
                .click("Update");
        assertThat(stock.articles.get(0).name).isEqualTo("CHAI");

        stock.reaction = event -> {
            table.findByKey(1).orElseThrow().put("name", "CHAI");
            event.markSaved();
        };
        assertThat(shared("updateCommandListener='#{stock.hear}'")
                        .click("Tea", "Edit")
                        .fill("Name", "Chai")
                        .click("Update")
                        .alerts())
                .isEmpty();
        assertThat(Stock.rows(table)).startsWith("CHAI 4.505");
    }

    @Test
    void aRefusalOrFailureLeavesTheEditorOpenWithItsMessage() {
        Visit page = beans("updateCommandListener='#{stock.hear}'")
                .click("Tea", "Edit")
                .fill("Name", "Chai");
        stock.reaction = event -> {
            throw new ChangeRefusedException("name", "Not on Sundays");
        };
        assertThat(page.click("Update").field("Name").parent().text()).contains("Not on Sundays");
        stock.reaction = event -> {
            throw new IllegalStateException("The <till> is closed");
        };
        assertThat(page.click("Update").alerts()).singleElement().asString().contains("The <till> is closed");
        stock.reaction = event -> {
            throw new IllegalStateException(new SQLException("update articles set"));
        };
        assertThat(page.click("Update").alerts()).containsExactly("The change could not be saved.");
        stock.reaction = CommandEvent::cancel;
        assertThat(page.click("Update").field("Name").val()).isEqualTo("Chai");
        assertThat(stock.writes).isEmpty();
    }

    @Test
    void aConstraintOfTheSourceRefusesAllFields() {
        Visit refused = shared("")
                .click("Tea", "Edit")
                .fill("Name", "Milk")
                .fill("Price", "9")
                .click("Update");
        assertThat(refused.field("Name").parent().select("[role=alert]")).hasSize(1);
        assertThat(table.hasChanges()).isFalse();
    }

    @Test
    void beanValidationApplies() {
        Visit refused =
                beans("").click("Tea", "Edit").fill("Name", "Lapsang Souchong").click("Update");
        assertThat(refused.field("Name").parent().text()).contains("between 0 and 10");
        assertThat(stock.writes).isEmpty();
    }

    @Test
    void addingUsesTheSameEditorsAndADoubleClickAddsOneRow() {
        Visit adding = shared("allowAdding='true'").click("Add row");
        assertThat(adding.field("Price").val()).matches("1(\\.00)?");
        Visit refused = adding.fill("Name", "Jam").fill("Price", "abc").click("Update");
        assertThat(refused.field("Name").val()).isEqualTo("Jam");
        assertThat(refused.fill("Name", "Tea")
                        .fill("Price", "3")
                        .click("Update")
                        .alerts())
                .isNotEmpty();
        refused.fill("Name", "Jam").click("Update");
        Visit twice = refused.click("Update");
        assertThat(twice.alerts()).isEmpty();
        assertThat(twice.texts("[role=status]")).containsExactly("The row was added.");
        assertThat(Stock.rows(table)).containsExactly("Tea 4.505", "Coffee 7.25", "Milk 1.10", "Jam 3");
        assertThat(adding.click("Cancel").all("input[type=text]")).isEmpty();
    }

    @Test
    void aListenerAddsToAList() {
        stock.reaction = event -> stock.articles.add((Stock.Article) event.getRow());
        beans("allowAdding='true' newRow='#{stock.fresh}' updateCommandListener='#{stock.hear}'")
                .click("Add row")
                .fill("Name", "Jam")
                .click("Update");
        assertThat(stock.updates.get(0).isNew()).isTrue();
        assertThat(stock.articles.get(3)).hasToString("Jam 0 0");
        assertMistake(control("#{stock.articles}", "allowAdding='true'"), "allowAdding", "updateCommandListener");
    }

    @Test
    void deletingTheLastRowOfTheLastPageStepsBack() {
        Visit after =
                shared("allowPaging='true' pageSize='2'").click("Next page").click("Milk", "Delete");
        assertThat(after.one("form").text()).contains("Tea", "Coffee");
        assertThat(Stock.rows(table)).hasSize(2);
    }

    @Test
    void deleteLeavesAPlainListToTheListenerAndCanBeCancelled() {
        beans("").click("Tea", "Delete");
        assertThat(stock.articles).hasSize(3);
        shop.reaction = event -> ((CommandEvent) event).cancel();
        shared("deleteCommandListener='#{shop.hear}'").click("Tea", "Delete");
        assertThat(table.hasChanges()).isFalse();
    }

    /** Each of two clients sees the page, and then edits or deletes Tea. The second to act has seen a row that is no more. */
    @ParameterizedTest
    @CsvSource({"Update,Update", "Update,Delete", "Delete,Update", "Delete,Delete"})
    void twoClientsLoseNothingUnannouncedInAnyOrder(String first, String second) {
        for (boolean editsEarly : List.of(true, false)) {
            table.rejectChanges();
            Visit a = shared("");
            Visit b = shared("");
            b = second.equals("Update") && editsEarly ? b.click("Tea", "Edit").fill("Price", "2") : b;
            a = first.equals("Update")
                    ? a.click("Tea", "Edit").fill("Price", "1").click("Update")
                    : a.click("Tea", "Delete");
            assertThat(a.alerts()).isEmpty();
            List<String> afterFirst = Stock.rows(table);
            b = second.equals("Delete")
                    ? b.click("Tea", "Delete")
                    : editsEarly ? b.click("Update") : b.click("Tea", "Edit");
            assertThat(Stock.rows(table)).isEqualTo(afterFirst).contains("Coffee 7.25", "Milk 1.10");
            if (b.alerts().isEmpty()) {
                assertThat(b.field("Price").val())
                        .as("an editor that opens late shows the change")
                        .matches("1(\\.00)?");
                assertThat(editsEarly).isFalse();
            }
        }
    }

    @Test
    void ofManyUpdatesAtOnceToOneBeanExactlyOneIsWritten() {
        List<Visit> editors = IntStream.range(0, 6)
                .mapToObj(i -> beans("").click("Tea", "Edit").fill("Name", "Tea " + i))
                .toList();
        assertThat(editors.parallelStream()
                        .filter(page -> page.click("Update").alerts().isEmpty())
                        .count())
                .isEqualTo(1);
        assertThat(stock.writes).hasSize(1);
    }

    @Test
    void aListenerThatTakesTheRowGetsItWithTheChangeAndCanRefuseIt() {
        Visit page = beans("updateCommandListener='#{shop.run(a)}'")
                .click("Tea", "Edit")
                .fill("Name", "Chai");
        shop.task = article -> {
            shop.note(article);
            throw new ChangeRefusedException("No");
        };
        assertThat(page.click("Update").alerts()).containsExactly("No");
        assertThat(shop.log).containsExactly("Chai 4.505 0");
        assertThat(stock.articles.get(0).name).isEqualTo("Tea");
    }

    @Test
    void aBoundIndexThatHasChangedElsewhereDoesNotCloseAnEditorWithUnsavedChanges() {
        Visit page = beans("editItemIndex='#{shop.index}'")
                .click("Tea", "Edit")
                .fill("Name", "Chai")
                .fill("Price", "abc");
        shop.setIndex(2);
        assertThat(page.click("Update").field("Name").val()).isEqualTo("Chai");
        assertThat(shop.getIndex()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"12abc", "1,23"})
    void aNumberIsNeverMisread(String text) {
        assertThat(beans("")
                        .click("Tea", "Edit")
                        .fill("Price", text)
                        .click("Update")
                        .alerts())
                .isNotEmpty();
        assertThat(stock.writes).isEmpty();
    }
}
