package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwork.samples.testing.Chromium;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;

/** Where things are after an answer: nothing moves under the pointer, and what matters is in sight and readable. */
class PlaceTest extends LineTest {
    private static final String BOX = "[aria-label='Select row']";

    private static boolean isInSight(Chromium chromium, String selector) {
        return (Boolean) chromium.script("""
                const box = arguments[0].getBoundingClientRect();
                return arguments[0].contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));""", chromium.find(selector));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "allowFiltering='true' allowHidingColumns='true' exportFormats='csv' pt:style='width: 560px'"
            })
    void ticksMoveNoRow(String attributes) {
        open(townGrid("selectionMode='multiple' " + attributes, ""));
        Point box = hand.at(nth(BOX, 3));
        for (int i = 0; i < 2; i++) {
            hand.click(box);
            assertThat(browser.texts(".gw-count")).hasSize(1 - i);
            assertThat(hand.at(nth(BOX, 3))).isEqualTo(box);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void messagesComeAndGoWithoutMovingARow(String partial) {
        open(townGrid(
                "allowFiltering='true' partialUpdates='" + partial + "'",
                "<g:buttonColumn text='Go' commandName='Go'/>"));
        Point go = button("Go");
        towns.remove(towns.findByKey(1).orElseThrow());
        browser.load(() -> hand.click(go));
        assertThat(alerts()).hasSize(1);
        assertThat(button("Go").y).isEqualTo(go.y);
        browser.load(() -> browser.find("[aria-label='Filter Id']").sendKeys("many", Keys.ENTER));
        assertThat(isInSight(browser, "[aria-invalid]")).isTrue();
        assertThat(button("Go").y).isEqualTo(go.y);
    }

    @Test
    void thePagerStaysUnderThePointerOnAShortLastPage() {
        open(townGrid("pageSize='7'", ""));
        Point last = button("Last page");
        browser.load(() -> hand.click(last));
        Point previous = button("Previous page");
        assertThat(previous.y).isCloseTo(last.y, within(1));
        browser.load(() -> hand.click(previous));
        assertThat(button("Previous page").y).isCloseTo(last.y, within(1));
    }

    @Test
    void anAuthorsToolbarMayGrowAndShrink() {
        open(
                townGrid(
                        "selectionMode='single' selectedKey='#{shop.key}'",
                        "<g:toolbarTemplate><h:panelGroup layout='block' style='height: 70px' rendered='#{shop.key eq 1}'>One</h:panelGroup></g:toolbarTemplate>"));
        Point box = hand.at(nth(BOX, 3));
        for (int row : List.of(0, 1)) {
            browser.load(() -> hand.click(hand.at(nth(BOX, row))));
            assertThat(hand.at(nth(BOX, 3))).isEqualTo(box);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ajax", "whole pages", "no script"})
    void aRefusalAndANewRowAreInSightOnALongPage(String way) {
        String page = "<h:form>"
                + townGrid("pageSize='40' allowAdding='true' partialUpdates='" + way.equals("ajax") + "'", EDITABLE)
                + "</h:form>";
        try (Chromium plain = way.equals("no script") ? Chromium.start(false) : null) {
            Chromium chromium = plain == null ? browser : plain;
            chromium.open(line.to(TestApplication.SERVER_STATE.page("en", page)));
            chromium.click("Add row");
            chromium.until(() -> isInSight(chromium, ".gw-editor"));
            chromium.find(".gw-editor").sendKeys("5");
            chromium.click("Next page");
            chromium.until(() -> isInSight(chromium, ".gw-alert"));
            chromium.click("Cancel");
            chromium.click("Edit");
            chromium.find(".gw-editor").sendKeys("5");
            chromium.click("Next page");
            chromium.until(() -> isInSight(chromium, ".gw-alert"));
            assertThat(chromium.find(".gw-alert").getText()).contains("unsaved changes");
        }
    }

    @Test
    void aStickyGridOpensAnotherPageAtItsFirstRowAndOtherwiseStays() {
        open(townGrid("pageSize='40' stickyHeader='true' selectionMode='multiple'", "<f:ajax/>"));
        Point last = hand.at(nth(BOX, 39));
        browser.load(() -> hand.click(last));
        assertThat(isInSight(browser, ".gw-selected")).isTrue();
        browser.click("Next page");
        assertThat(isInSight(browser, ".id")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void editSelectsTheValue(String partial) {
        open(townGrid("partialUpdates='" + partial + "'", EDITABLE));
        browser.click("Edit");
        hand.type("7");
        assertThat(value(".gw-editor")).isEqualTo("7");
    }

    @Test
    void fortyColumnsWithALongTextAreReadable() {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("id", 1));
        row.put("remarks", "Leave it at the back door. ".repeat(10));
        IntStream.range(2, 40).forEach(column -> row.put("column" + column, "value"));
        TestApplication.SERVER_STATE.server().publish("wide", List.of(row));
        open(
                "<g:dataGrid value='#{wide}' dataKeyField='id' allowHidingColumns='true'><g:editCommandColumn/></g:dataGrid>");
        assertThat(browser.find("tbody tr").getRect().height).isLessThan(150);

        browser.button("Columns").click();
        WebElement list = browser.find(".gw-columns > div");
        assertThat(browser.script(
                        "const box = arguments[0].getBoundingClientRect(); return box.left >= 0 && box.right <= innerWidth && box.bottom <= innerHeight",
                        list))
                .isEqualTo(true);
        hand.escape();
        browser.click("Edit");
        WebElement editor = browser.find("textarea");
        assertThat(editor.getRect().width).isGreaterThan(300);
        assertThat(browser.script("return arguments[0].scrollHeight <= arguments[0].clientHeight", editor))
                .isEqualTo(true);
        browser.load(() -> editor.sendKeys("!", Keys.ENTER));
        assertThat(row.get("remarks")).asString().contains("!").doesNotContain("\n");
    }
}
