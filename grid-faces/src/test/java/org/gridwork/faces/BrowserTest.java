package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridwork.samples.testing.Chromium;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** What only a browser can show: Enter, its own validation, the script and the stylesheet. */
@Tag("browser")
class BrowserTest {
    private static final String GRID = PageTest.grid(
            "allowSorting='true' allowPaging='true' pageSize='2' itemCommandListener='#{shop.hear}'",
            "<g:buttonColumn commandName='Delete' confirm='Delete #{p.name}?'/><g:templateColumn><h:inputText styleClass='quantity' value='#{p.quantity}'/></g:templateColumn>");

    private final Shop shop = new Shop();
    private Chromium browser;

    private void open(boolean javaScript, String content) {
        open(javaScript, "prependId='false'", content);
    }

    private void open(boolean javaScript, String formAttributes, String content) {
        browser = Chromium.start(javaScript);
        TestApplication.SERVER_STATE.server().publish("shop", shop);
        browser.open(
                TestApplication.SERVER_STATE.page("en", "<h:form " + formAttributes + ">" + content + "</h:form>"));
    }

    @AfterEach
    void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void enterNeverPressesAButtonOfTheGrid(boolean javaScript) {
        open(
                javaScript,
                "<h:inputText id='t' value='#{shop.text}'/>" + GRID
                        + "<h:commandButton value='Search' action='#{shop.nothing}'/>");
        browser.load(() -> browser.find(".quantity").sendKeys("7", Keys.ENTER));
        assertThat(shop.log).isEmpty();
        assertThat(browser.find(".quantity").getDomProperty("value")).contains("7");

        browser.load(() -> browser.find("#t").sendKeys("tea", Keys.ENTER));
        assertThat(shop.log).isEqualTo(javaScript ? List.of("nothing") : List.of());
        assertThat(browser.find("#t").getDomProperty("value")).isEqualTo("tea");
    }

    @Test
    void theBrowsersOwnValidationDoesNotBlockSorting() {
        open(false, "<h:inputText pt:required='required'/>" + GRID);
        browser.click("Name");
        assertThat(browser.find("tbody td").getText()).isEqualTo("Bread");
    }

    @Test
    void aQuestionThatIsDismissedSendsNothing() {
        open(true, GRID);
        browser.find("tbody button").click();
        assertThat(browser.driver().switchTo().alert().getText()).isEqualTo("Delete Tea?");
        browser.driver().switchTo().alert().dismiss();
        browser.load(() -> {
            browser.find("tbody tr + tr button").click();
            browser.driver().switchTo().alert().accept();
        });
        assertThat(shop.log).containsExactly("ItemCommand Delete() Coffee");
    }

    @Test
    void theGlyphFollowsTheDirectionAndTheDefaultButtonTakesNoRoom() {
        open(true, GRID);
        Set<Object> glyphs = new HashSet<>();
        for (int i = 0; i < 3; i++) {
            glyphs.add(browser.driver()
                    .executeScript("return getComputedStyle(document.querySelector('.gw-sort'), '::after').clipPath"));
            browser.click("Name");
        }
        assertThat(glyphs).hasSize(3);
        assertThat(browser.find(".gw-default").getRect().getWidth()).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void enterInAnEditorUpdates(boolean javaScript) {
        String search = "<h:commandButton value='Search' action='#{shop.nothing}'/>";
        String grid = PageTest.grid("", "<g:boundColumn dataField='quantity'/><g:editCommandColumn/>");
        open(javaScript, javaScript ? search + grid : grid + search);
        browser.click("Edit");
        browser.load(() -> browser.find(".gw-editor").sendKeys(Keys.END, "7", Keys.ENTER));
        assertThat(shop.quantities()).containsExactly("Tea=7");
        assertThat(shop.log).isEmpty();
    }

    @Test
    void enterElsewhereDoesNotUpdate() {
        open(
                true,
                PageTest.grid("", "<g:boundColumn dataField='quantity'/><g:editCommandColumn/>")
                        + "<h:inputText id='t'/>");
        browser.click("Edit");
        browser.find(".gw-editor").sendKeys(Keys.END, "7");
        browser.load(() -> browser.find("#t").sendKeys(Keys.ENTER));
        assertThat(shop.quantities()).isEmpty();
        assertThat(browser.find(".gw-editor").getDomProperty("value")).isEqualTo("07");
    }

    @Test
    void clicksDuringARequestWaitTheirTurnAndADoubleClickCountsOnce() {
        open(true, PageTest.grid("", "<g:buttonColumn text='Go' action='#{shop.note(p)}'/>"));
        browser.driver()
                .executeScript("[0, 0, 1, 2].forEach(row => document.querySelectorAll('tbody button')[row].click())");
        browser.until(() -> shop.log.contains("Milk"));
        assertThat(shop.log).containsExactly("Tea", "Coffee", "Milk");
    }

    @Test
    void aControlThatAjaxFirstRevealsBringsItsStylesheetAndScript() {
        open(
                true,
                "<h:commandButton value='Show' action='#{shop.setText(1)}'><f:ajax render='@form'/></h:commandButton><c:if test='#{shop.text eq 1}'>"
                        + GRID + "</c:if>");
        browser.click("Show");
        browser.until(() -> browser.find(".gw-scroll").getCssValue("overflow-x").equals("auto"));
        browser.driver().executeScript("window.samePage = true");
        browser.click("Name");
        assertThat(browser.find("tbody td").getText()).isEqualTo("Bread");
        assertThat(browser.driver().executeScript("return window.samePage")).isEqualTo(true);
    }

    @Test
    void commandsWorkInAFormWithAFile(@TempDir Path folder) throws IOException {
        Map<String, Object> files = new HashMap<>();
        shop.task = name -> shop.note(name + " " + ((Part) files.get(name)).getSize());
        TestApplication.SERVER_STATE.server().publish("files", files);
        open(
                true,
                "enctype='multipart/form-data'",
                PageTest.grid(
                        "allowSorting='true'",
                        "<g:templateColumn><h:inputFile value='#{files[p.name]}'/><g:button text='Send' action='#{shop.run(p.name)}'/></g:templateColumn>"));
        browser.click("Name");
        browser.find("[type=file]")
                .sendKeys(Files.writeString(folder.resolve("five.txt"), "12345").toString());
        browser.click("Send");
        browser.click("Name");
        assertThat(shop.log).containsExactly("Bread 5");
        assertThat(browser.find("tbody td").getText()).isEqualTo("Tea");
    }
}
