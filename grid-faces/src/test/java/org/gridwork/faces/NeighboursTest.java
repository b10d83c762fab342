package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import jakarta.servlet.http.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages and rows as an existing application has them. */
class NeighboursTest extends PageTest {
    private static final String PAGED = "allowSorting='true' allowPaging='true' pageSize='2'";
    private static final String COMMANDS =
            "<g:boundColumn dataField='quantity'/><g:editCommandColumn/><g:buttonColumn text='Remove' action='#{shop.remove(p)}'/>";

    private void assertWorks(Visit page) {
        Visit done = page.click("Name")
                .click("Next page")
                .click("Milk", "Edit")
                .fill("Quantity", "3")
                .click("Update")
                .click("Jam", "Remove");
        assertThat(done.column(1)).containsExactly("Milk", "Tea");
        assertThat(shop.quantities()).containsExactly("Milk=3");
        assertThat(shop.log).containsExactly("removed Jam");
    }

    private Visit openInForm(String attributes, String content) {
        return Visit.open(application.page("en", "<h:form " + attributes + ">" + content + "</h:form>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"prependId='false'", "enctype='multipart/form-data'"})
    void anyFormWillDo(String attributes) {
        assertWorks(openInForm(attributes, grid(PAGED, COMMANDS)));
    }

    @Test
    void aFileReachesItsRow() {
        Map<String, Object> files = new HashMap<>();
        publish("files", files);
        shop.task = name -> shop.note(name + " " + ((Part) files.get(name)).getSize());
        Visit page = openInForm(
                "enctype='multipart/form-data'",
                grid(
                        "",
                        "<g:templateColumn><h:inputFile value='#{files[p.name]}'/><g:button text='Send' action='#{shop.run(p.name)}'/></g:templateColumn>"));
        page.row("Milk").select("[type=file]").val("12345");
        shop.products.remove(0);
        page.click("Milk", "Send");
        assertThat(shop.log).containsExactly("Milk 5");
    }

    @Test
    void aCompositeThatStandsTwiceKeepsTwoStates() {
        application.write(
                "resources/my/twice.xhtml",
                "<ui:component><cc:interface><cc:attribute name='rows'/></cc:interface><cc:implementation><div id='#{cc.id}'>"
                        + grid(PAGED, COMMANDS).replace("shop.products", "cc.attrs.rows")
                        + "</div></cc:implementation></ui:component>");
        Visit page = open("<my:twice id='a' rows='#{shop.products}'/><my:twice id='b' rows='#{shop.products}'/>");
        page = page.click(Visit.button(page.one("#b"), "Name"));
        page = page.click(Visit.button(page.one("#a"), "Next page"));
        assertThat(page.column(1)).containsExactly("Milk", "Bread", "Bread", "Coffee");
        page = page.click("Coffee", "Edit")
                .fill("Quantity", "2")
                .click("Update")
                .click("Milk", "Remove");
        assertThat(page.column(1)).containsExactly("Bread", "Jam", "Bread", "Coffee");
        assertThat(shop.quantities()).containsExactly("Coffee=2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h:panelGroup rendered='#{shop.text eq 1}'>%s</h:panelGroup>",
                "<c:if test='#{shop.text eq 1}'>%s</c:if>"
            })
    void aControlThatIsNotRenderedAtFirstAsksForNothingAndThenWorks(String around) {
        Visit hidden = open(around.formatted(grid(PAGED, COMMANDS))
                + "<h:commandButton id='show' value='Show' action='#{shop.setText(1)}'/>");
        assertThat(shop.reads).isZero();
        Visit shown = hidden.click("Show");
        assertThat(shown.all("head > link[href*=gridwork], head > script[src*=gridwork]"))
                .hasSize(2);
        assertWorks(shown);
    }

    @Test
    void theGetterMayMakeANewListEachTime() {
        assertWorks(open(grid(PAGED, COMMANDS).replace("shop.products", "shop.products.stream().toList()")));
    }

    @Test
    void twoTabsKeepTheirOwnPagesAndEditors() {
        Visit first = open(grid(PAGED, COMMANDS));
        Visit second = first.go(first.uri().toString())
                .click("Name")
                .click("Coffee", "Edit")
                .fill("Quantity", "2");
        first = first.click("Coffee", "Edit").fill("Quantity", "1").click("Update");
        second = second.click("Update");
        assertThat(first.click("Next page").column(1)).containsExactly("Milk", "Bread");
        assertThat(second.alerts()).singleElement().asString().contains("Someone else");
        assertThat(shop.quantities()).containsExactly("Coffee=1");
        assertThat(second.click("Update").column(1)).containsExactly("Bread", "Coffee");
        assertThat(shop.quantities()).containsExactly("Coffee=2");
    }

    @Test
    void goingBackAndSendingAgainUndoesNothing() {
        Visit editing = open(grid(PAGED, COMMANDS)).click("Tea", "Edit").fill("Quantity", "1");
        Visit later = editing.click("Update")
                .click("Tea", "Edit")
                .fill("Quantity", "2")
                .click("Update");
        later.click("Coffee", "Remove").click("Name");
        assertThat(editing.click("Update").alerts()).singleElement().asString().contains("Someone else");
        assertThat(later.click("Coffee", "Remove").alerts()).hasSize(1);
        assertThat(shop.quantities()).containsExactly("Tea=2");
        assertThat(shop.log).containsExactly("removed Coffee");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "id='in_#{field}'"})
    void whenAColumnOfForEachGoesItsTextDoesNotMoveToTheNext(String id) {
        assumeFalse(
                id.isEmpty() && FacesServer.isMyFaces() && application == TestApplication.STATELESS,
                "MyFaces generates other ids when it builds this view anew");
        Map<String, Object> row = new HashMap<>(Map.of("id", 1, "a", "A", "b", "B", "c", "C"));
        List<String> fields = new ArrayList<>(List.of("a", "b", "c"));
        publish("rows", List.of(row));
        publish("fields", fields);
        shop.task = ignored -> fields.remove("a");
        Visit page = open(
                "<g:dataGrid value='#{rows}' var='r' dataKeyField='id' autoGenerateColumns='false'><c:forEach items='#{fields}' var='field'><g:templateColumn><h:inputText "
                        + id
                        + " value='#{r[field]}'/></g:templateColumn></c:forEach><g:buttonColumn text='Drop' action='#{shop.run(1)}'/></g:dataGrid><h:commandButton value='Save'/>");
        page.type("[value=C]", "typed").click("Drop").click("Save");
        assertThat(row).isEqualTo(Map.of("id", 1, "a", "A", "b", "B", "c", "typed"));
    }

    @Test
    void aViewParameterOutlastsCommandsInABeanThatLivesForOneRequest() {
        assumeViewState();
        application.write(
                "parameters.xhtml",
                "<html><f:metadata><f:viewParam name='shelf' value='#{requestScope.shelf}' required='true'/></f:metadata><h:head/><h:body><h:form id='f'>"
                        + grid(PAGED, "<g:buttonColumn text='Go' action='#{shop.note(shelf += p.name)}'/>")
                                .replace("shop.products", "empty shelf ? null : shop.products")
                        + "<h:commandButton value='Save' action='#{shop.note(shelf)}'/></h:form></h:body></html>");
        Visit page = Visit.open(application.server().uri().resolve("parameters.xhtml?shelf=top"))
                .click("Name")
                .click("Coffee", "Go");
        assertThat(page.partial(Visit.button(page.one("nav"), "Next page"), "f:g")
                        .html())
                .contains("Milk");
        page.click("Save");
        assertThat(shop.log).containsExactly("topCoffee", "top");
    }
}
