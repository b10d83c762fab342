package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A grid over a real database. */
class DatabaseTest extends PageTest {
    private static final String GRID =
            "<g:dataGrid value='#{teas}' var='t' allowPaging='true' pageSize='2' allowSorting='true' allowAdding='true'><g:editCommandColumn/><g:buttonColumn commandName='Delete'/></g:dataGrid>";

    private final Database database = new Database(Database.Engine.H2)
            .execute(
                    "CREATE TABLE teas (id INT AUTO PRIMARY KEY, tea_name VARCHAR(9) NOT NULL UNIQUE, price DECIMAL(4, 2))",
                    "INSERT INTO teas (tea_name, price) VALUES ('Sencha', 3), ('Assam', 1), ('Mate', 2), ('Chai', 2), ('Oolong', NULL)");
    private final JdbcSource teas = JdbcSource.ofTable(database.dataSource(), "teas");

    @BeforeEach
    void publishSource() {
        publish("teas", teas);
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void oneTagPagesAndSortsWithTwoStatementsAndNoOffset() {
        Visit page = open("<g:dataGrid value='#{teas}' allowPaging='true' pageSize='2' allowSorting='true'/>")
                .click("Price");
        assertThat(page.headers()).containsExactly("Id", "Tea name", "Price");
        database.statements();
        Visit second = page.click("Next page");
        assertThat(database.statements()).hasSize(2).noneMatch(sql -> sql.contains("OFFSET 2"));
        assertThat(second.column(2)).containsExactly("Mate", "Chai");
        assertThat(second.click("Next page").click("Previous page").column(2)).containsExactly("Mate", "Chai");
    }

    @Test
    void aPageReadsNoBytesThatItDoesNotShow() {
        database.execute("ALTER TABLE teas ADD photo BLOB");
        assertThat(open(GRID).click("Next page").column(4)).containsExactly("Mate", "Chai");
        assertThat(database.statements()).isNotEmpty().noneMatch(sql -> sql.contains("PHOTO"));
    }

    @Test
    void editsAddsAndDeletesReachTheDatabase() {
        Visit refused =
                open(GRID).click("Assam", "Edit").fill("Tea name", "Mate").click("Update");
        assertThat(refused.texts(".gw-error")).containsExactly("Tea name: another row already has this value.");
        Visit last = refused.fill("Tea name", "Ceylon")
                .click("Update")
                .click("Next page")
                .click("Next page");
        Visit before = last.click("Oolong", "Delete");
        assertThat(before.column(4)).containsExactly("Mate", "Chai");
        before.click("Add row").fill("Tea name", "Puerh").click("Update");
        assertThat(database.rows("SELECT tea_name FROM teas ORDER BY id"))
                .containsExactly("Sencha", "Ceylon", "Mate", "Chai", "Puerh");
    }

    @Test
    void aSourceThatTakesNoChangesGivesNoEditors() {
        publish("teas", JdbcSource.ofQuery(database.dataSource(), "SELECT tea_name FROM teas"));
        assertThat(open("<g:dataGrid value='#{teas}'><g:buttonColumn commandName='Delete'/></g:dataGrid>")
                        .click("Mate", "Delete")
                        .column(2))
                .hasSize(5);
    }

    @Test
    void anOutageAtTheFirstRequestIsToldWithoutTheDatabasesWords() {
        database.down(true);
        Visit told = open(GRID);
        assertThat(told.alerts()).singleElement().asString().contains("cannot be reached");
        assertThat(told.html()).doesNotContain("secret-host");
        database.down(false);
        assertThat(told.click("Try again").column(4)).containsExactly("Sencha", "Assam");
    }

    @Test
    void thePagerWorksAgainAtTheNextClick() {
        Visit page = open(GRID);
        database.down(true);
        Visit told = page.click("Next page");
        assertThat(told.alerts()).hasSize(1);
        database.down(false);
        assertThat(told.click("Next page").column(4)).containsExactly("Mate", "Chai");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GRID,
                "<g:dataList value='#{teas}' var='t'><g:itemTemplate><b>#{t.tea_name}</b><g:button commandName='Edit'/></g:itemTemplate><g:editItemTemplate><h:inputText value='#{t.price}'/><h:inputSecret value='#{shop.text}'/><g:button commandName='Update'/></g:editItemTemplate></g:dataList>"
            })
    void whatWasTypedOutlastsAnOutage(String control) {
        Visit page = open(control).click("Assam", "Edit").type("input[value='1.00']", "7.5");
        page.all("[type=password]").val("hunter2");
        database.down(true);
        Visit told = page.click("Update").click("Try again");
        assertThat(told.alerts()).singleElement().asString().contains("cannot be reached");
        assertThat(told.one("input[type=text]").val()).isEqualTo("7.5");
        assertThat(told.html()).doesNotContain("hunter2");
        database.down(false);
        assertThat(told.click("Try again").all("tr input[value='7.5']")).hasSize(1);
        assertThat(told.click("Update").alerts()).isEmpty();
        assertThat(database.rows("SELECT price FROM teas WHERE id = 2")).containsExactly("7.50");
    }

    @Test
    void aWrongTableOrFilterIsNamed() {
        assertThat(open("<g:dataGrid value='#{teas}' rowFilter='price > Avg(price)'/>")
                        .alerts())
                .singleElement()
                .asString()
                .contains("Avg");
        publish("teas", JdbcSource.ofTable(database.dataSource(), "tees"));
        assertMistake(GRID, "g:dataGrid", "value", "no table 'tees'", "TEAS");
    }

    @Test
    void anOutageKeepsFiltersAndTicksAndStopsABulkCommand() {
        shop.reaction = event -> shop.note(((DataGrid) event.getComponent()).getSelectedRows());
        Visit page =
                open("<g:dataGrid value='#{teas}' allowFiltering='true' selectionMode='multiple' itemCommandListener='#{shop.hear}'><g:toolbarTemplate><g:button commandName='Ship'/></g:toolbarTemplate></g:dataGrid>")
                        .fill("Filter Price", "> 1")
                        .tick("Mate", true);
        database.down(true);
        Visit told = page.click("Ship");
        assertThat(shop.log).doesNotContain("[]");
        database.down(false);
        Visit again = told.click("Try again");
        assertThat(again.column(3)).containsExactly("Sencha", "Mate", "Chai");
        assertThat(again.one("[aria-current=true]").text()).contains("Mate");
    }

    @Test
    void aBookmarkOutlastsAnOutage() {
        database.down(true);
        Visit told = open("<g:dataGrid id='g' value='#{teas}' bookmarkable='true' allowFiltering='true'/>");
        told = told.go(told.uri() + "?g.q=mate");
        database.down(false);
        assertThat(told.follow("Try again").column(2)).containsExactly("Mate");
    }
}
