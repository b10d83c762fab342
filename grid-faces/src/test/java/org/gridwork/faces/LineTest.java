package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.testing.Chromium;
import org.gridwork.samples.testing.Hand;
import org.gridwork.samples.testing.Line;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.openqa.selenium.By;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;

/** A test with a real mouse and keyboard, on a line whose answers it can hold and lose. A class's tests share a browser. */
@Tag("browser")
abstract class LineTest {
    static final String EDITABLE = "<g:boundColumn dataField='stock'/><g:editCommandColumn/>";

    /** Lets a test say when the script's patience ends, and notes script errors and whether the page asked before it was left. */
    private static final String PROBE = """
            const later = setTimeout;
            window.setTimeout = (work, delay) => delay < 15000 || !delay ? later(work, delay) : (window.timeOut = work, 0);
            addEventListener("error", ({message}) => sessionStorage.errors = message);
            addEventListener("load", () => addEventListener("beforeunload", (event) => sessionStorage.asked = event.defaultPrevented));""";

    private static final List<String> CITIES = List.of("Leeds", "Lyon", "Porto");

    static Chromium browser;
    static Hand hand;

    final Shop shop = new Shop();
    final DataTable towns = DataTable.builder()
            .column("id", int.class)
            .column("city", String.class)
            .column("stock", int.class)
            .primaryKey("id")
            .build();
    Line line;

    @BeforeEach
    void connect() {
        if (browser == null) {
            browser = Chromium.start(true);
            browser.inEveryPage(PROBE);
            hand = new Hand(browser);
        }
        TestApplication.SERVER_STATE.server().publish("shop", shop);
        TestApplication.SERVER_STATE.server().publish("towns", towns);
        line = new Line(TestApplication.SERVER_STATE.server().uri());
        addTowns(100);
    }

    @AfterEach
    void disconnect() {
        if (line != null) {
            line.close();
            assertThat(browser.script("return location.host ? sessionStorage.errors : null"))
                    .isNull();
        }
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
            browser = null;
        }
    }

    void addTowns(int upTo) {
        for (int id = towns.getRows().size() + 1; id <= upTo; id++) {
            towns.addValues(id, CITIES.get(id % CITIES.size()), 10);
        }
    }

    /** A grid of the towns, with their ids in the cells of class {@code id}. */
    static String townGrid(String attributes, String columns) {
        return "<g:dataGrid id='g' value='#{towns}' var='t' autoGenerateColumns='false' allowPaging='true' "
                + attributes
                + "><g:boundColumn dataField='id' readOnly='true'><g:itemStyle styleClass='id'/></g:boundColumn>"
                + "<g:boundColumn dataField='city' readOnly='true'><g:itemStyle styleClass='city'/></g:boundColumn>"
                + columns + "</g:dataGrid>";
    }

    void open(String content) {
        browser.open(line.to(TestApplication.SERVER_STATE.page("en", "<h:form id='f'>" + content + "</h:form>")));
    }

    static Point button(String caption) {
        return hand.at(browser.button(caption));
    }

    static WebElement nth(String selector, int index) {
        return browser.driver().findElements(By.cssSelector(selector)).get(index);
    }

    static void clickInto(String selector) {
        hand.click(hand.at(browser.find(selector)));
    }

    static String value(String selector) {
        return browser.find(selector).getDomProperty("value");
    }

    static String firstId() {
        return browser.find(".id").getText();
    }

    static List<String> alerts() {
        return browser.texts(".gw-alert");
    }

    /** Does all of that before the first answer arrives. */
    void whileHeld(Runnable actions) {
        line.hold();
        actions.run();
        line.release();
        browser.rest();
    }

    Object stockOf(int id) {
        return towns.findByKey(id).orElseThrow().get("stock");
    }
}
