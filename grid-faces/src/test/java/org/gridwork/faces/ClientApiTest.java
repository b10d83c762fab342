package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an application's own scripts can hear and ask. */
class ClientApiTest extends LineTest {
    private static final String BUY = "<g:buttonColumn text='Buy' commandName='Buy' action='#{shop.setText(t.id)}'/>";

    private void listenTo(String content) {
        open(content);
        browser.script("""
                window.heard = [];
                for (const type of ["before", "after"]) {
                  document.addEventListener(`gridwork:${type}`, (event) => {
                    const {command, argument, failed} = event.detail;
                    heard.push([type, event.target.id, command, argument, failed, document.querySelector(".id").textContent].filter(Boolean).join(" "));
                    window.refuse && event.preventDefault();
                  });
                }""");
    }

    private static Object heard() {
        browser.rest();
        return browser.script("return heard.splice(0).join('; ')");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCommandIsHeardBeforeAndAfterWhoeverSendsIt(boolean links) {
        listenTo(townGrid("allowSorting='true' bookmarkable='" + links + "'", ""));

        browser.click("City");
        assertThat(heard()).isEqualTo("before f:g Sort city 1; after f:g Sort city 3");

        assertThat(browser.script("return gridwork.command('f:g', 'sort', 'id')"))
                .isEqualTo(true);
        assertThat(heard()).isEqualTo("before f:g Sort id 3; after f:g Sort id 1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aListenerCanCancel(boolean partial) {
        listenTo(townGrid("partialUpdates='" + partial + "'", BUY));
        browser.script("window.refuse = true");

        browser.button("Buy").click();

        assertThat(heard()).isEqualTo("before f:g Buy 1");
        assertThat(line.served()).isZero();
    }

    @Test
    void onlyWhatIsOnOfferIsSentAndNoRowIsGuessed() {
        listenTo(townGrid("", BUY));

        assertThat(browser.script(
                        "return [gridwork.command('f:g', 'Buy'), gridwork.command('f:g', 'Delete'), gridwork.command('none', 'Buy'),"
                                + " gridwork.command('f:g', 'Page', 77), gridwork.refresh('none')].join()"))
                .isEqualTo("false,false,false,false,false");
        assertThat(heard()).isEqualTo("");

        browser.script("gridwork.command(arguments[0].closest('tr'), 'Buy')", nth(".id", 2));

        assertThat(heard()).isEqualTo("before f:g Buy 1; after f:g Buy 1");
        assertThat(shop.getText()).isEqualTo("3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRefreshShowsTheDataAsItIsAndSavesNothing(boolean partial) {
        open(townGrid("editItemIndex='1' partialUpdates='" + partial + "'", EDITABLE));
        browser.find(".gw-editor").sendKeys("7");
        String typed = value(".gw-editor");
        towns.findByKey(1).orElseThrow().put("city", "Graz");

        browser.load(() -> browser.script("gridwork.refresh('f:g')"));

        assertThat(browser.find(".city").getText()).isEqualTo("Graz");
        assertThat(value(".gw-editor")).isEqualTo(typed);
        assertThat(stockOf(2)).isEqualTo(10);
    }

    @Test
    void aRefusalIsHeardAsAFailure() {
        listenTo(townGrid("", BUY));
        towns.findByKey(1).orElseThrow().delete();

        browser.click("Buy");

        assertThat(heard()).isEqualTo("before f:g Buy 1; after f:g Buy true 2");
    }
}
