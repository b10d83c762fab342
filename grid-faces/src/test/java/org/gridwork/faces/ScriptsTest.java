package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.WebRoot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Which scripts and stylesheets a page loads, how often, and how large they are. */
class ScriptsTest extends GateTest {
    private static final String SORTED = townGrid("allowSorting='true'", "");

    /** What the server has sent to the browser, each file compressed by itself. */
    private static int gzippedBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String file : Set.copyOf(ResourceGate.ASKED)) {
            String path = "jakarta.faces.resource/" + file + ".xhtml?ln=gridwork";
            try (InputStream in = server.uri().resolve(path).toURL().openStream();
                    GZIPOutputStream out = new GZIPOutputStream(bytes)) {
                in.transferTo(out);
            }
        }
        return bytes.size();
    }

    private static void assertLoaded(String... features) {
        assertThat(ResourceGate.ASKED)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(Stream.of("gridwork.js", "gridwork.css"), Stream.of(features))
                                .toList());
        assertThat(browser.errors()).allMatch(error -> error.contains("favicon"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "faces/"})
    void aGridThatSortsAndPagesLoadsOnlyThatWithinTwelveKilobytes(String mapping) throws IOException {
        openPage(mapping, form(SORTED + "<h:inputText/>"));
        browser.click("City");
        browser.click("Next page");
        assertThat(isSamePage()).isTrue();
        assertLoaded("sorting.js", "paging.js");
        assertThat(gzippedBytes()).isLessThanOrEqualTo(12_000);
    }

    @Test
    void aGridWithEveryFeatureLoadsEveryFileWithinFortyFiveKilobytes() throws IOException {
        open(townGrid(
                "allowSorting='true' allowFiltering='true' liveFiltering='true' allowPageJump='true' bookmarkable='true' responsive='true'"
                        + " selectionMode='multiple' allowSelectingAll='true' rowClickCommand='Select'"
                        + " allowHidingColumns='true' allowResizingColumns='true' allowReorderingColumns='true'",
                "<g:columnGroup headerText='More'><g:boundColumn dataField='city' filterMode='choices' frozen='true'/></g:columnGroup>"
                        + EDITABLE));
        browser.click("Edit");
        try (Stream<Path> files = Files.list(WebRoot.home(DataGrid.class).resolve("META-INF/resources/gridwork"))) {
            assertThat(Set.copyOf(ResourceGate.ASKED))
                    .containsExactlyInAnyOrderElementsOf(
                            files.map(file -> file.getFileName().toString()).toList());
        }
        assertThat(gzippedBytes()).isLessThanOrEqualTo(45_000);
    }

    @Test
    void aCommandThatIsOfferedWhileItsFeatureIsOffBringsItsScript() {
        open(
                PageTest.grid(
                        "",
                        "<g:buttonColumn text='Change' commandName='Edit'/><g:templateColumn><g:button text='Up' commandName='Sort' commandArgument='name'/></g:templateColumn>"));
        assertLoaded("editing.js", "sorting.js");
        assertThat(browser.texts("button[data-gw-scripts]")).containsExactly("Change", "Up");
    }

    @Test
    void aPlainTableLoadsNoFeature() {
        open(PageTest.grid("", "") + "<h:inputText id='t'/>");
        browser.find("[id='f:t']").sendKeys("tea");
        assertLoaded();
    }

    @Test
    void eachIsLoadedOnceForAllControlsAndUpdates() {
        open(
                townGrid("allowSorting='true'", "<f:ajax event='sort' render='@form'/>")
                        + SORTED.replace("id='g'", "id='h'")
                        + "<g:repeater value='#{shop.products}' var='p' allowPaging='true' pageSize='2'>#{p.name}</g:repeater>");
        browser.click("City");
        browser.click("Next page");
        browser.click("City");
        assertThat(isSamePage()).isTrue();
        assertLoaded("sorting.js", "paging.js");
    }

    @Test
    void aRepeaterOutsideAFormNamesItsScriptsToo() {
        openPage(
                "",
                "<g:repeater value='#{shop.products}' var='p' allowPaging='true' pageSize='2' bookmarkable='true'>#{p.name}</g:repeater>");
        assertLoaded("paging.js", "links.js");
    }

    @Test
    void anAnswerThatTurnsAFeatureOnBringsItsScript() {
        open(townGrid("allowFiltering='#{shop.text eq 1}'", "<g:buttonColumn text='Go' action='#{shop.setText(1)}'/>"));
        assertLoaded("paging.js");
        browser.click("Go");
        browser.load(() -> browser.find(".gw-filters td + td .gw-filter").sendKeys("Porto", Keys.ENTER));
        assertThat(browser.texts(".city")).containsOnly("Porto");
        assertThat(isSamePage()).isTrue();
        assertLoaded("paging.js", "filtering.js", "filters.css", "picker.js", "picker.css", "typing.js");
        assertThat(browser.find("link[href*='gridwork.css'] ~ link").getDomAttribute("href"))
                .contains("picker.css");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h:panelGroup rendered='#{shop.text eq 1}'>%s</h:panelGroup>",
                "<c:if test='#{shop.text eq 1}'>%s</c:if>"
            })
    void aControlThatAjaxRevealsBringsItsScripts(String around) {
        if (FacesServer.isMyFaces() && around.startsWith("<c:if")) {
            // It loads a new component's resources, gridwork.js among them, through inline code.
            ResourceGate.dropPolicy();
        }
        // f:ajax is inline code, which the policy forbids.
        open("<h:outputScript library='jakarta.faces' name='faces.js' target='head'/>"
                + "<h:commandButton id='show' value='Show' action='#{shop.setText(1)}'/>"
                + around.formatted(townGrid("selectionMode='multiple'", "")));
        browser.script("""
                document.getElementById("f:show").onclick = (event) => (faces.ajax.request(event.target, event, {render: "f"}), false);""");
        browser.click("Show");
        browser.until(() -> ResourceGate.ASKED.contains("selecting.js"));
        clickInto("[data-gw-selects]");
        browser.until(() -> browser.find(".gw-count").isDisplayed());
        assertThat(browser.find(".gw-count").getText()).startsWith("1");
        assertThat(isSamePage()).isTrue();
        assertLoaded("paging.js", "selecting.js", "ticks.css", "typing.js");
    }

    @Test
    void aFeaturesStylesOutliveAnAnswerThatRedrawsTheWholePage() {
        open(townGrid("allowFiltering='true'", "<f:ajax render='@all'/>") + "<b class='gw-pick'>x</b>");
        browser.click("Next page");
        browser.until(() -> browser.find(".gw-pick").getCssValue("cursor").equals("pointer"));
        assertThat(ResourceGate.ASKED).containsOnlyOnce("filtering.js");
    }

    @Test
    void aRowsTextNamesNoScript() {
        shop.setText("<b data-gw-scripts=\"links.js=/app/jakarta.faces.resource/links.js.xhtml?ln=gridwork\">");
        open(townGrid("", "<g:templateColumn><h:outputText value='#{shop.text}'/></g:templateColumn>"));
        browser.click("Next page");
        assertLoaded("paging.js");
    }

    @Test
    void markupNamesNoScriptFromElsewhere() {
        open(SORTED + "<b data-gw-scripts='upload.js=/app/uploads/upload.js?ln=gridwork'>x</b>");
        assertThat(ResourceGate.ASKED).doesNotContain("upload.js");
        assertThat(browser.errors()).anyMatch(error -> error.contains("is not beside gridwork.js"));
    }
}
