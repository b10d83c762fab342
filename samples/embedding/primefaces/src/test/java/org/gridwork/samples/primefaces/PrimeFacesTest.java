package org.gridwork.samples.primefaces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Chromium;
import org.gridwork.samples.testing.Visit;
import org.gridwork.samples.testing.WebRoot;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class PrimeFacesTest {
    private static final String GRID = """
            <g:dataGrid id="g" value="#{shop.table}" var="t" autoGenerateColumns="false" allowSorting="true"
                        allowPaging="true" pageSize="3">
              <g:boundColumn dataField="name" readOnly="true"/>%s
            </g:dataGrid>""";
    private static final String EDITORS = """
            <g:templateColumn>
              <g:itemTemplate>#{t.stock} #{t.kind} #{t.due}</g:itemTemplate>
              <g:editItemTemplate>
                <p:inputNumber id="stock" value="#{t.stock}" decimalPlaces="0"/>
                <p:selectOneMenu id="kind" value="#{t.kind}"><f:selectItems value="#{['green', 'black']}"/></p:selectOneMenu>
                <p:datePicker id="due" value="#{t.due}" pattern="dd.MM.yyyy" showOnFocus="false"/>
              </g:editItemTemplate>
            </g:templateColumn>
            <g:editCommandColumn/>""";

    @TempDir
    static Path folder;

    private static WebRoot root;
    private static FacesServer server;
    private static Chromium browser;
    private static int pages;

    private final Shop shop = new Shop();

    public static class Shop {
        final List<String> log = new CopyOnWriteArrayList<>();
        String text = "";
        final DataTable table = DataTable.builder()
                .column("name", String.class)
                .column("stock", Integer.class)
                .column("kind", String.class)
                .column("due", LocalDate.class)
                .primaryKey("name")
                .build();

        public DataTable getTable() {
            return table;
        }

        public String getText() {
            return text;
        }

        public void setText(String text) {
            this.text = text;
        }

        public List<String> getLog() {
            return log;
        }

        public void drop(String name) {
            table.findByKey(name).orElseThrow().delete();
        }

        /** Takes the text, clears it, and says so. */
        public void take(String name) {
            log.add(name + " " + text);
            text = "";
            FacesContext.getCurrentInstance().addMessage(null, new FacesMessage("Took " + name));
        }

        public void note(Object what) {
            log.add(String.valueOf(what));
        }
    }

    @BeforeAll
    static void start() throws IOException {
        browser = Chromium.start(true);
        root = new WebRoot(folder);
        server = new FacesServer(folder, "/app", 0, Map.of());
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            browser.close();
            server.close();
        }
    }

    private void open(String body) {
        List.of("Sencha", "Assam", "Mate", "Chai")
                .forEach(name -> shop.table.addValues(name, 1, "green", LocalDate.of(2030, 1, 2)));
        server.publish("shop", shop);
        root.page(++pages + ".xhtml", "locale='en'", body);
        browser.open(server.uri().resolve(pages + ".xhtml"));
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(browser.errors()).allMatch(error -> error.contains("favicon.ico"));
    }

    @Test
    void aGridTakesTheColoursOfTheTheme() {
        open("<h:form id='f'><p:commandButton id='b' value='Go'/>"
                + GRID.formatted("").replace("pageSize=", "pagerMode='numericPages' pageSize=") + "</h:form>");

        assertThat(browser.find(".gw-pager [aria-current]").getCssValue("background-color"))
                .isEqualTo(browser.find("[id='f:b']").getCssValue("background-color"));
        assertThat(browser.find(".gw-table td").getCssValue("color")).isEqualTo("rgba(73, 80, 87, 1)");
    }

    @Test
    void itsConvertersForNumbersAndBooleansAreNotTakenForTheApplications() {
        root.page("numbers.xhtml", "locale='de'", """
        <h:form><g:dataGrid value="#{[{'share': 1.5, 'sold': true}]}" allowFiltering="true"/></h:form>""");
        Visit page = Visit.open(server.uri().resolve("numbers.xhtml"));

        assertThat(page.texts("tbody td")).contains("1,5");
        assertThat(page.texts("option")).contains("Ja", "Nein");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<g:boundColumn dataField='kind'/>",
                "<g:templateColumn><g:editItemTemplate><p:inputText styleClass='gw-editor' value='#{t.kind}'/></g:editItemTemplate></g:templateColumn>"
            })
    void itsAjaxThatRedrawsTheGridKeepsWhatIsTypedInTheOpenRow(String column) {
        open("<h:form id='f'>" + GRID.formatted(column + "<g:editCommandColumn/>")
                + "<p:commandButton value='Again' process='@this' partialSubmit='true' update='g'/></h:form>");
        browser.click("Edit");
        type(browser.find(".gw-editor"), "white");

        browser.click("Again");
        browser.click("Update");

        assertThat(shop.table.findByKey("Sencha").orElseThrow().get("kind")).isEqualTo("white");
    }

    private static WebElement in(String row, String selector) {
        return browser.driver().findElement(By.xpath("//tr[td='" + row + "']")).findElement(By.cssSelector(selector));
    }

    private static void type(WebElement input, String text) {
        input.click();
        input.sendKeys(Keys.chord(Keys.CONTROL, "a"));
        input.sendKeys(text);
    }

    private static List<String> names() {
        return browser.texts(".gw-table > tbody td:first-child");
    }

    @Test
    void itsInputsEditARow() {
        open("<h:form>" + GRID.formatted(EDITORS) + "</h:form>");
        browser.load(() -> in("Assam", "button").click());
        browser.click("Name"); // an untouched edit does not hold this up
        browser.load(() -> in("Chai", "button").click());
        type(browser.find("[id$=stock_input]"), "1200");
        type(browser.find("[id$=due_input]"), "24.12.2031");
        browser.find(".ui-selectonemenu-label").sendKeys(Keys.DOWN);
        browser.until(() -> browser.find(".ui-selectonemenu-label").getText().equals("black"));
        browser.click("Name");
        assertThat(browser.find("[role=alert]").getText()).contains("unsaved");
        assertThat(browser.find(".ui-selectonemenu-label").getText()).isEqualTo("black");
        browser.click("Update");
        assertThat(browser.texts(".gw-table > tbody > tr > td:nth-child(2)"))
                .containsExactly("1 green 2030-01-02", "1200 black 2031-12-24", "1 green 2030-01-02");
    }

    @Test
    void itsAjaxButtonsAndInputsReachTheRowThatTheUserSaw() {
        open("<h:form id='f'>" + GRID.formatted("""
                <g:templateColumn>
                  <p:commandButton value="Go" action="#{shop.note(t.name)}" process="@this" update="@namingcontainer"/>
                  <p:spinner><p:ajax listener="#{shop.note(t.name += ' spun')}" update="@this"/></p:spinner>
                </g:templateColumn>""") + "</h:form>");
        shop.table.findByKey("Sencha").orElseThrow().delete();
        in("Mate", ".ui-spinner-up").click();
        browser.until(() -> !shop.log.isEmpty());
        browser.load(() -> in("Assam", "button.ui-button").click());
        assertThat(names()).containsExactly("Assam", "Mate", "Chai");

        shop.table.findByKey("Assam").orElseThrow().delete();
        browser.load(() -> in("Assam", "button.ui-button").click());
        assertThat(browser.find("[role=alert]").getText()).contains("no longer exists");
        browser.click("Name");
        browser.load(() -> in("Chai", "button.ui-button").click());
        assertThat(shop.log).containsExactly("Mate spun", "Assam", "Chai");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h:form><p:button id='open' value='Open' onclick=\"PF('d').show(); return false\"/><p:dialog widgetVar='d'>%s</p:dialog></h:form>",
                "<p:button id='open' value='Open' onclick=\"PF('d').show(); return false\"/><p:dialog widgetVar='d' dynamic='true' modal='true' appendTo='@(body)'><h:form>%s</h:form></p:dialog>",
                "<h:form><p:tabView dynamic='true' cache='false'><p:tab title='First'>Nothing</p:tab><p:tab title='Open'>%s</p:tab></p:tabView></h:form>",
                "<h:form><p:tabView value=\"#{['First', 'Open']}\" var='tab' dynamic='true'><p:tab title='#{tab}'><h:panelGroup rendered=\"#{tab eq 'Open'}\">%s</h:panelGroup></p:tab></p:tabView></h:form>"
            })
    void aGridWorksInItsDialogsAndTabs(String around) {
        open(around.formatted(GRID.formatted(
                "<g:boundColumn dataField='stock'/><g:editCommandColumn/><g:buttonColumn commandName='Delete'/>")));
        browser.driver()
                .findElement(By.xpath("//*[self::a or self::button][normalize-space()='Open']"))
                .click();
        browser.until(() -> browser.find(".gw-sort").isDisplayed());
        browser.click("Name");
        browser.click("Next page");
        browser.click("Edit");
        browser.load(() -> browser.find(".gw-editor").sendKeys(Keys.END, "7", Keys.ENTER));
        browser.click("Previous page");
        browser.click("Delete");
        assertThat(names()).containsExactly("Chai", "Mate", "Sencha");
        assertThat(shop.table.findByKey("Sencha").orElseThrow().get("stock")).isEqualTo(17);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<g:dataGrid value='#{shop.table}' var='t' autoGenerateColumns='false' allowSorting='true'><g:boundColumn dataField='name'/><g:templateColumn>%s</g:templateColumn></g:dataGrid>",
                "<g:repeater value='#{shop.table}' var='t'><g:headerTemplate><g:button text='Name' commandName='Sort' commandArgument='name'/></g:headerTemplate>%s</g:repeater>"
            })
    void itsTablesKeepTheirTextInEveryRow(String around) {
        open("<h:form>"
                + around.formatted(
                        "<p:dataTable value='#{[t]}' var='same'><p:column><h:inputText title='#{same.name}' value='#{same.kind}'/></p:column></p:dataTable>")
                + "<h:commandButton value='Save'/></h:form>");
        type(browser.find("[title=Sencha]"), "first");
        type(browser.find("[title=Mate]"), "third");
        browser.click("Name");
        browser.click("Save");
        assertThat(shop.table).extracting(row -> row.get("kind")).containsExactly("first", "green", "third", "green");
    }

    @Test
    void itsBehavioursAreRefusedRatherThanIgnored() {
        open("<h:form>"
                + GRID.formatted(
                        "<g:templateColumn><g:button commandName='Delete'><p:confirm message='Sure?'/></g:button></g:templateColumn>")
                + "</h:form>");
        assertThat(browser.find("body").getText()).contains("g:button", "ConfirmBehavior", "confirm attribute");
        assertThat(browser.errors()).anyMatch(error -> error.contains("500"));
    }

    @Test
    void aCommandLeavesItsDialogOpenAndRedrawsWhatHasChanged() {
        open("""
        <h:form prependId='false'><p:button id='open' value='Open' onclick="PF('d').show(); return false"/>
        <h:outputText id='count' value='#{shop.log.size()}'/><h:outputText id='same' value='#{1 + 1}'/>
        <h:panelGroup id='box'>Last: #{shop.log}</h:panelGroup><h:outputText id='later' value='x' rendered='#{not empty shop.log}'/>
        <p:spinner id='spin'/><h:messages/>
        <p:dialog widgetVar='d'><p:inputText id='text' value='#{shop.text}'/><p:messages id='messages'/>%s</p:dialog></h:form>""".formatted(GRID.formatted(
                "<g:templateColumn><g:button text='Take' action='#{shop.take(t.name)}'/></g:templateColumn>")));
        browser.find("#open").click();
        browser.until(() -> browser.find("#text").isDisplayed());
        browser.driver().executeScript("document.querySelectorAll('#same, #spin').forEach(e => e.dataset.old = 'yes')");
        for (String name : List.of("Assam", "Mate")) {
            type(browser.find("#text"), "tea");
            browser.load(() -> in(name, "button").click());
            assertThat(browser.find("#text").isDisplayed()).isTrue();
            assertThat(browser.find("#text").getDomProperty("value")).isEmpty();
            assertThat(browser.find("#messages").getText()).contains("Took " + name);
            assertThat(browser.texts(".gw-alert"))
                    .as("for the messages that have no id")
                    .containsExactly("Took " + name);
        }
        assertThat(browser.texts("#count, #box")).containsExactly("2", "Last: [Assam tea, Mate tea]");
        assertThat(browser.texts("[data-old]")).hasSize(2);
    }

    @Test
    void aRepeaterInADialogRedrawsTheContainerAroundIt() {
        open("""
        <h:form prependId='false'><p:button id='open' value='Open' onclick="PF('d').show(); return false"/><p:dialog widgetVar='d'><h:panelGroup id='box'>
        <g:repeater value='#{shop.table}' var='t'><b>#{t.name}</b><g:button commandName='Delete'/></g:repeater></h:panelGroup></p:dialog></h:form>""");
        browser.find("#open").click();
        browser.until(() -> browser.find("b").isDisplayed());
        browser.click("Delete");
        assertThat(browser.texts("b")).containsExactly("Assam", "Mate", "Chai");
    }

    @Test
    void autoUpdateRedrawsAGrid() {
        open("<h:form><p:commandButton value='Drop' action=\"#{shop.drop('Assam')}\"/>"
                + GRID.formatted("<p:autoUpdate/>") + "</h:form>");
        browser.click("Drop");
        assertThat(names()).containsExactly("Sencha", "Mate", "Chai");
    }

    @Test
    void aGridSharesALazyModelWithATableOfPrimeFaces() {
        server.publish("lazy", new CarModel.Keyed(Car.first(9)));
        open("""
                <h:form id='f'>
                  <g:dataGrid id='g' value='#{lazy}' var='c' autoGenerateColumns='false' allowPaging='true' pageSize='3'>
                    <g:buttonColumn text='Take #{c.id}' action='#{shop.note(c.id)}'/>
                  </g:dataGrid>
                  <p:dataTable value='#{lazy}' var='c' lazy='true' paginator='true' rows='2'><p:column field='id'/></p:dataTable>
                </h:form>""");
        browser.click("Next page");
        browser.click("Take 5");
        assertThat(shop.log).containsExactly("5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p:outputPanel id='o'>Took #{shop.log.size()}</p:outputPanel>",
                "<p:badge id='o' value='Took #{shop.log.size()}'/>",
                "<p:chip id='o' label='Took #{shop.log.size()}'/>",
                "<p:staticMessage id='o' severity='info' summary='Took #{shop.log.size()}'/>",
                "<h:selectOneMenu id='o'><f:selectItems value='#{[1]}' var='n' itemLabel='Took #{shop.log.size()}'/></h:selectOneMenu>"
            })
    void whatShowsTheModelAmongWidgetsFollowsACommand(String part) {
        open("<h:form id='f'><p:dialog/>" + part
                + GRID.formatted("<g:templateColumn><g:button text='Go' action='#{shop.note(1)}'/></g:templateColumn>")
                + "</h:form>");
        browser.click("Go");
        assertThat(browser.find("[id='f:o']").getText()).contains("Took 1");
    }
}
