package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;

/** Clicks on rows and tick boxes, with a real mouse and keys. */
class RowClicksTest extends LineTest {
    private static final int CTRL = 2;
    private static final int CMD = 4;
    private static final int SHIFT = 8;
    private static final String BOX = "[aria-label='Select row']";
    private static final String PICKING = "selectionMode='multiple' rowClickCommand='Select' ";

    private static Point row(int id) {
        return hand.at(nth(".city", id - 1));
    }

    private static void click(Point at, int keys) {
        for (String type : List.of("mousePressed", "mouseReleased")) {
            browser.driver()
                    .executeCdpCommand(
                            "Input.dispatchMouseEvent",
                            Map.of(
                                    "type",
                                    type,
                                    "x",
                                    at.x,
                                    "y",
                                    at.y,
                                    "button",
                                    "left",
                                    "clickCount",
                                    1,
                                    "modifiers",
                                    keys));
        }
        browser.rest();
    }

    private static List<String> selected() {
        return browser.texts(".gw-selected .id");
    }

    /** All that a tick changes. */
    private static Object look() {
        return browser.script("""
                return [...document.querySelectorAll("tbody tr")].map((row) => [row.className, row.ariaCurrent, row.querySelector("input").checked])
                  .concat(document.querySelector("thead .gw-check").ariaChecked, document.querySelector(".gw-selection").innerText).join("|")""");
    }

    private void openHeard(String attributes, String columns) {
        shop.reaction = event -> shop.log.set(
                shop.log.size() - 1, ((CommandEvent) event).getCommandName() + " " + ((CommandEvent) event).getKey());
        open(townGrid(attributes + " itemCommandListener='#{shop.hear}'", columns));
    }

    @Test
    void theBrowserAloneSelectsAsTheServerDoes() {
        List<List<Object>> looks = new ArrayList<>();
        for (String ajax : List.of("", "<f:ajax/>")) {
            open(townGrid(PICKING + "allowSelectingAll='true' rowSelectable='#{t.id != 4}'", ajax));
            browser.click("Select all 99");
            List<Object> seen = new ArrayList<>();
            Random random = new Random(3);
            int served = line.served();
            for (int step = 0, last = 0; step < 14; step++) {
                last = (last + 1 + random.nextInt(9)) % 10;
                int keys = step < 2
                        ? CTRL
                        : List.of(0, CTRL, CMD, SHIFT, SHIFT | CTRL).get(random.nextInt(5));
                click(
                        step == 9
                                ? hand.at(browser.find("thead .gw-check"))
                                : step % 3 == 2 ? hand.at(nth(BOX, last)) : row(last + 1),
                        keys);
                seen.add(look());
            }
            assertThat(line.served() == served).isEqualTo(ajax.isEmpty());
            browser.click("Next page");
            browser.click("Previous page");
            assertThat(look()).isEqualTo(seen.get(seen.size() - 1));
            looks.add(seen);
        }
        assertThat(looks.get(0)).isEqualTo(looks.get(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 260})
    void shiftTakesARangeOfRowsOrBoxes(int pageSize) {
        addTowns(260);
        open(townGrid(PICKING + "pageSize='" + pageSize + "'", ""));
        click(row(2), 0);
        click(row(4), SHIFT);
        assertThat(selected()).containsExactly("2", "3", "4");
        assertThat(browser.script("return getSelection().toString()")).isEqualTo("");
        click(hand.at(nth(BOX, 8)), 0);
        click(hand.at(nth(BOX, 6)), SHIFT);
        click(row(3), CTRL);
        assertThat(selected()).containsExactly("2", "4", "7", "8", "9");
        nth(BOX, 0).sendKeys(Keys.ENTER);
        browser.rest();
        nth(BOX, 2).sendKeys(Keys.chord(Keys.SHIFT, Keys.SPACE));
        browser.rest();
        assertThat(selected()).containsExactly("1", "2", "3");
    }

    @Test
    void aSingleSelectionEndsWithCtrl() {
        open(townGrid("selectionMode='single' rowClickCommand='Select' allowSorting='true'", ""));
        click(row(2), 0);
        click(row(5), SHIFT);
        browser.click("Id");
        assertThat(selected()).containsExactly("5");
        click(row(5), CTRL);
        assertThat(selected()).isEmpty();
    }

    @Test
    void linksFieldsAndSelectedTextAreNoRowClicks() {
        openHeard(
                "rowClickCommand='Open'",
                "<g:templateColumn><a href='#here'><b>Here</b></a> <h:inputText styleClass='own'/></g:templateColumn>");
        clickInto("b");
        clickInto(".own");
        Point end = row(3);
        hand.press(hand.at(nth(".id", 2)).moveBy(-12, 0), 1);
        browser.driver()
                .executeCdpCommand(
                        "Input.dispatchMouseEvent",
                        Map.of("type", "mouseMoved", "x", end.x, "y", end.y, "button", "left"));
        hand.release(end, 1);
        assertThat(browser.script("return getSelection().toString()")).isNotEqualTo("");
        click(row(6), 0);
        assertThat(shop.log).containsExactly("Open 6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void aDoubleClickIsOneCommand(String partial) {
        openHeard("rowClickCommand='Peek' rowDoubleClickCommand='Open' partialUpdates='" + partial + "'", "");
        Point at = row(2);
        browser.load(() -> {
            hand.click(at);
            hand.click(at, 2);
        });
        browser.load(() -> hand.click(row(7)));
        assertThat(shop.log).containsExactly("Open 2", "Peek 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void aSecondHalfNeverReachesTheRowThatHasMovedUp(String partial) {
        openHeard("rowClickCommand='Delete' partialUpdates='" + partial + "'", "");
        Point at = row(2);
        browser.load(() -> hand.click(at));
        hand.click(at, 2);
        hand.click(at, 3);
        browser.load(() -> hand.click(row(8)));
        assertThat(shop.log).containsExactly("Delete 2", "Delete 9");
    }

    @Test
    void aDoubleClickKeepsToItsFirstRow() {
        openHeard("rowClickCommand='Select' rowDoubleClickCommand='Edit'", EDITABLE);
        Point at = row(3);
        towns.remove(towns.findByKey(1).orElseThrow());
        whileHeld(() -> hand.click(at));
        browser.load(() -> hand.click(at, 2));
        assertThat(shop.log).containsExactly("Select 3", "Edit 3");

        Point other = row(7);
        whileHeld(() -> {
            hand.click(other);
            hand.click(other.moveBy(3, 1));
        });
        assertThat(shop.log).endsWith("Edit 3", "Select 8", "Edit 8");
    }

    @Test
    void aDoubleTapOnCutTextIsADoubleClick() {
        openHeard(
                "rowClickCommand='Peek' rowDoubleClickCommand='Open' allowResizingColumns='true'",
                "<g:templateColumn width='40px'>A text that is far too long</g:templateColumn>");
        browser.until(() -> browser.texts("tbody .gw-cut").size() == 10);
        Point at = hand.at(nth("tbody .gw-cut", 1));
        browser.load(() -> {
            hand.tap(at);
            hand.tap(at);
        });
        assertThat(shop.log).containsExactly("Open 2");
    }

    @Test
    void aPressCountsThoughAnAnswerReplacesItsRow() {
        openHeard("rowClickCommand='Open'", "");
        Point later = row(6);
        whileHeld(() -> {
            hand.click(row(1));
            hand.press(later, 1);
        });
        browser.load(() -> hand.release(later, 1));
        assertThat(shop.log).containsExactly("Open 1", "Open 6");
    }

    @Test
    void unsentTicksOutlastOtherRequests() {
        open(townGrid(PICKING, "") + "<h:commandButton value='Send'><f:ajax execute='@form'/></h:commandButton>"
                + "</h:form><h:form><h:commandButton value='Redraw'><f:ajax render=':f:g'/></h:commandButton>");
        click(row(1), CTRL);
        click(row(3), CTRL);
        int served = line.served();
        hand.click(button("Send"));
        browser.until(() ->
                line.served() > served && Boolean.TRUE.equals(browser.script("return !gridwork.pending().length")));
        click(row(1), CTRL);
        click(row(5), CTRL);
        browser.click("Redraw");
        assertThat(selected()).containsExactly("3", "5");
        browser.click("Next page");
        assertThat(browser.texts(".gw-count")).containsExactly("2 selected");
    }

    @ParameterizedTest
    @CsvSource({"Next page, Select page", "Clear, Select all 33"})
    void rowsAreNotSelectedUnseenBehindAnAnswer(String first, String second) {
        open(townGrid("selectionMode='multiple' allowSelectingAll='true' allowFiltering='true'", "<f:ajax/>"));
        browser.load(() -> browser.find("[aria-label='Filter City']").sendKeys("Porto", Keys.ENTER));

        whileHeld(() -> Stream.of(first, second).forEach(caption -> hand.click(button(caption))));

        assertThat(browser.texts(".gw-selected")).isEmpty();
        assertThat(alerts()).singleElement().asString().contains("not applied");
    }

    @Test
    void aButtonThatDoesNotProcessTheGridWaitsForTicks() {
        open(
                townGrid("selectionMode='multiple' binding='#{requestScope.grid}'", "")
                        + "<h:commandButton value='Count' action='#{shop.setText(requestScope.grid.selectedKeys.size())}'><f:ajax/></h:commandButton>");

        whileHeld(() -> {
            IntStream.range(0, 3).forEach(row -> hand.click(hand.at(nth("[data-gw-selects]", row))));
            hand.click(button("Count"));
        });

        browser.until(() -> "3".equals(shop.getText()));
    }
}
