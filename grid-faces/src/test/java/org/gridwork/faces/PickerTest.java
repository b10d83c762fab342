package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwork.samples.testing.Chromium;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** The button that opens the browser's own picker for a date's editor or filter. */
@Tag("browser")
class PickerTest {
    private static final String EDITOR = ".gw-editor[data-gw-picker]";
    private static final String FILTER = ".gw-filter[data-gw-picker]";

    private final Map<String, Object> row = new HashMap<>(Map.of("id", 1, "due", LocalDate.of(2030, 1, 2)));
    private Chromium browser;

    private void open(boolean javaScript) {
        browser = Chromium.start(javaScript);
        TestApplication.SERVER_STATE.server().publish("maps", new ArrayList<>(List.of(row)));
        browser.open(TestApplication.SERVER_STATE.page("en_US", """
                <h:form><g:dataGrid value='#{maps}' dataKeyField='id' allowFiltering='true' autoGenerateColumns='false'>
                  <g:boundColumn dataField='id' readOnly='true'/><g:boundColumn dataField='due' dataFormatString='{0:dd/MM/yyyy}'/>
                  <g:editCommandColumn/>
                </g:dataGrid></h:form>"""));
    }

    @AfterEach
    void quit() {
        browser.close();
    }

    /** No driver reaches into the browser's popup, so this does to its input what a pick does. */
    private void pick(String iso) {
        browser.script("""
                const input = document.querySelector('.gw-picked');
                input.value = arguments[0];
                ['input', 'change'].forEach(type => input.dispatchEvent(new Event(type, {bubbles: true})));""", iso);
    }

    private Object sentNames() {
        return browser.script("return [...new FormData(document.forms[0]).keys()]");
    }

    @Test
    void theKeyboardOpensThePickerAtTheStoredDayAndThePickIsSaved() {
        open(true);
        browser.click("Edit");
        Object names = sentNames();
        browser.find(EDITOR).sendKeys(Keys.TAB);
        assertThat(browser.driver().switchTo().activeElement().getAccessibleName())
                .contains("Due");
        browser.driver().switchTo().activeElement().sendKeys(Keys.ENTER);
        assertThat(browser.find(".gw-picked").getDomProperty("value")).isEqualTo("2030-01-02");
        assertThat(sentNames()).isEqualTo(names);

        pick("2031-03-04");
        assertThat(browser.driver().switchTo().activeElement().getDomProperty("value"))
                .isEqualTo("2031-03-04");
        browser.click("Update");
        assertThat(row).containsEntry("due", LocalDate.of(2031, 3, 4));
        assertThat(browser.errors()).allMatch(error -> error.contains("favicon"));
    }

    @Test
    void aFilterKeepsItsComparisonAndItsButtonThroughAnAnswer() {
        open(true);
        browser.find(FILTER).sendKeys(">= 1/1/2020");
        browser.find(".gw-pick").click();
        pick("2031-03-04");
        browser.click("Apply filters");
        assertThat(browser.find(FILTER).getDomProperty("value")).isEqualTo(">= 2031-03-04");
        assertThat(browser.texts(".gw-empty")).hasSize(1);

        Rectangle field = browser.find(FILTER).getRect();
        Rectangle button = browser.find(".gw-pick").getRect();
        assertThat(button.getX()).isBetween(field.getX(), field.getX() + field.getWidth() - button.getWidth() + 1);
        assertThat(button.getY()).isBetween(field.getY() - 3, field.getY() + 3);
    }

    @Test
    void withoutJavaScriptThereIsOnlyTheTextField() {
        open(false);
        assertThat(browser.find(FILTER).getDomAttribute("type")).isEqualTo("text");
        assertThat(browser.texts(".gw-pick")).isEmpty();
    }
}
