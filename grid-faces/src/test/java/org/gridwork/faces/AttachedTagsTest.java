package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What Faces lets an author put on or in a tag is honoured, or named. */
class AttachedTagsTest extends PageTest {
    private static final Logger LOG = Logger.getLogger(AuthorLog.class.getName());

    private final List<String> logged = new CopyOnWriteArrayList<>();

    @BeforeEach
    void readTheLog() {
        LOG.setLevel(Level.WARNING);
        LOG.setFilter(record -> !logged.add(record.getMessage()));
    }

    @AfterEach
    void leaveTheLog() {
        LOG.setFilter(null);
        LOG.setLevel(null);
    }

    private static String cell(String content) {
        return "<g:templateColumn>" + content + "</g:templateColumn>";
    }

    @Test
    void aFormInTheRowsOfAGridInAFormIsNamed() {
        open(grid("", cell("<h:form><h:commandButton value='Go'/></h:form>")));

        assertThat(logged).singleElement().asString().contains("do not nest forms");
    }

    @Test
    void whatAGridAsksOfEachRowMayUseTheRow() {
        Visit page = open(grid("selectionMode='multiple' rowSelectable=\"#{p.name ne 'Tea'}\"", ""));

        assertThat(page.all("tbody [disabled]")).hasSize(1);
        assertThat(logged).isEmpty();
    }

    @Test
    void aButtonSendsItsParameters() {
        Visit page = open(grid("", cell("""
            <g:button text='Go' action='#{shop.note(param.name += param.containsKey("off"))}'><f:param name='name' value='#{p.name} &amp; é?'/>
            <f:param name='off' value='x' disable='true'/></g:button>""")));
        page.click("Milk", "Go");
        assertThat(shop.log).containsExactly("Milk & é?false");
    }

    @Test
    void actionListenersRunInTheRowBeforeTheControlsOwn() {
        String listener = "<f:setPropertyActionListener target='#{shop.text}' value='#{p.name}'/>";
        Visit page = open(grid(
                "itemCommandListener='#{shop.note(shop.text)}'",
                cell("<g:button text='Go'>" + listener + "</g:button>") + "<g:buttonColumn text='Run'>" + listener
                        + "</g:buttonColumn>"));
        page.click("Milk", "Go").click("Jam", "Run");
        assertThat(shop.log).containsExactly("Milk", "Jam");
    }

    @Test
    void anAjaxTagAroundAControlIsHeardOnce() {
        String around = "<f:ajax listener='#{shop.note(\"around\")}'>%s</f:ajax>";
        Visit page = open(
                around.formatted(
                        grid(
                                "allowSorting='true'",
                                cell(
                                        "<g:button text='Go'/><g:button text='Own'><f:ajax listener='#{shop.note(\"own\")}'/></g:button>"))));
        page.click("Tea", "Go").click("Name").click("Tea", "Own");
        assertThat(shop.log).containsExactly("around", "around", "own", "around");

        shop.log.clear();
        open(grid(
                        "",
                        "<f:ajax listener='#{shop.note(\"control\")}'/>"
                                + cell(around.formatted("<g:button text='Go'/>"))))
                .click("Tea", "Go");
        assertThat(shop.log).containsExactly("around", "control");
    }

    @Test
    void anExpressionOverTheRowStandsForItsField() {
        Visit page = open("""
            <g:dataGrid value='#{shop.products}' var='p' dataKeyField='#{p.id}' autoGenerateColumns='false' allowSorting='true'>
            <g:boundColumn dataField='#{p.name}'/><g:templateColumn headerText='Cost' sortExpression='#{p.price}'>#{p.price}</g:templateColumn>
            <g:buttonColumn text='Remove' action='#{shop.remove(p)}'/></g:dataGrid>""").click("Cost");
        assertThat(page.column(1)).containsExactly("Milk", "Tea", "Bread", "Coffee", "Jam");
        shop.products.remove(shop.product("Milk"));
        assertThat(page.click("Tea", "Remove").column(1)).containsExactly("Bread", "Coffee", "Jam");
        assertThat(logged).isEmpty();
    }

    @Test
    void attributeTagsEventsAndRenderedWorkOnColumnsAndStyles() {
        Visit page = open(grid("", """
            <g:boundColumn dataField='price'><f:attribute name='headerText' value='Cost'/><f:event type='preRenderComponent' listener='#{shop.nothing()}'/></g:boundColumn>
            <g:itemStyle styleClass='shown'/><g:itemStyle styleClass='unshown' rendered='false'/>"""));
        assertThat(page.headers()).containsExactly("Name", "Cost");
        assertThat(page.all("tr.shown")).hasSize(5);
        assertThat(shop.log).containsExactly("nothing");
        assertThat(logged).isEmpty();
    }

    @Test
    void anAjaxTagAroundAColumnsOwnButtonsIsLogged() {
        String around = "<f:ajax render='@form'>%s</f:ajax>";
        for (String column : List.of("<g:buttonColumn text='Go'/>", "<g:editCommandColumn/>")) {
            logged.clear();
            open(grid("", column + "<f:ajax/>" + around.formatted(cell("<g:button text='Own'/>"))));
            assertThat(logged).isEmpty();
            open(grid("", "<f:ajax/>" + around.formatted(column)));
            assertThat(logged).singleElement().asString().contains("around a column");
        }
    }

    @Test
    void whatHasNoEffectIsLoggedOnceAndThePageWorks() {
        Map.of(
                        "<g:boundColumn dataField='price' pt:title='x'/>",
                        "pass-through",
                        "<g:boundColumn dataField='price' headerText='Of #{p.name}'/>",
                        "headerText is read once",
                        "<g:boundColumn dataField='price' rendered='#{p.price gt 2}'/>",
                        "rendered is read once",
                        "<g:templateColumn sortExpression='#{p.price * 2 gt 1 ? p.name : null}'>x</g:templateColumn>",
                        "sortExpression is read once",
                        "<g:templateColumn sortExpression='#{p.cost}'>x</g:templateColumn>",
                        "cannot be sorted",
                        cell("<f:param name='a' value='b'/>x"),
                        "f:param",
                        cell("<g:button><f:facet name='icon'>x</f:facet></g:button>"),
                        "f:facet",
                        "<g:itemStyle>bold</g:itemStyle>",
                        "children",
                        "<f:ajax immediate='true'/>",
                        "causesValidation",
                        "<f:ajax onevent='function (data) {}'/>",
                        "name of a function")
                .forEach((content, words) -> {
                    logged.clear();
                    assertThat(open(grid("allowSorting='true'", content))
                                    .click("Name")
                                    .click("Name")
                                    .column(1))
                            .startsWith("Tea", "Milk");
                    assertThat(logged).as(content).singleElement().asString().contains(words, ".xhtml");
                });
    }

    @Test
    void aTagThatCannotAttachIsToldWhereItBelongs() {
        for (String content : List.of(
                "<f:convertNumber/>",
                "<f:setPropertyActionListener target='#{shop.text}' value='x'/>",
                "<f:ajax/>",
                "<f:validateLength maximum='2'/>")) {
            assertMistake(
                    grid("", "<g:hyperLinkColumn>" + content + "</g:hyperLinkColumn>"),
                    "g:hyperLinkColumn",
                    "Valid choices: converters and validators in a g:boundColumn");
        }
    }
}
