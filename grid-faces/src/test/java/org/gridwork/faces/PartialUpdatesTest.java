package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** What the server makes of the request that the script sends. */
class PartialUpdatesTest extends PageTest {
    private static final String DETAILS = "<h:outputText id='details' value='#{shop.sort}'/>";

    private static List<String> updated(Visit page, Element button) {
        Visit answer = page.partial(
                button,
                page.one("[name='" + button.attr("name") + "'].gw-default").attr("data-gw-render"));
        return answer.all("update").eachAttr("id").stream()
                .filter(id -> !id.contains("jakarta.faces"))
                .toList();
    }

    @Test
    void ajaxOnAControlAppliesToItsEventAlone() {
        Visit page = open(grid(
                        "allowSorting='true' allowPaging='true' pageSize='2'",
                        "<f:ajax event='sort' render='details' listener='#{shop.nothing()}' onevent='app.heard'/>")
                + DETAILS);
        assertThat(updated(page, Visit.button(page.one("nav"), "Next page"))).containsExactly("f:g");
        assertThat(updated(page, page.one("[data-gw-onevent='app.heard']"))).containsExactly("f:g", "f:details");
        assertThat(shop.log).containsExactly("nothing");
    }

    @Test
    void ajaxOnANestedButtonReachesItsRowAndLeavesTheRestOfTheFormAlone() {
        Visit page = open(
                "<h:inputText required='true'/><g:dataList id='l' value='#{shop.products}' var='p' dataKeyField='id'><h:outputText id='o' value='#{p.name}'/>"
                        + "<g:dataList id='in' value='#{[p]}' var='q' dataKeyField='id'><g:button text='Go' action='#{shop.note(q)}'><f:ajax render='o'/></g:button></g:dataList></g:dataList>");
        assertThat(updated(page, page.all(".gw-push").get(1))).containsExactly("f:l:12:o", "f:l:12:in");
        assertThat(shop.log).containsExactly("Coffee");
    }

    @Test
    void aCommandThatTheFormRefusesRedrawsTheForm() {
        Visit page = open(
                "<h:inputText required='true'/>" + grid("", "<g:buttonColumn text='Go' causesValidation='true'/>"));
        assertThat(updated(page, page.all(".gw-link").get(0))).containsExactly("f");
    }

    @Test
    void anAuthorCanTurnThemOff() {
        assertThat(open(grid("allowSorting='true' partialUpdates='false'", ""))
                        .one(".gw-default")
                        .attr("data-gw-ajax"))
                .isEqualTo("off");
        assertThat(open(grid("allowSorting='true'", "<f:ajax event='sort' disabled='true'/>"))
                        .one(".gw-sort")
                        .attr("data-gw-ajax"))
                .isEqualTo("off");
    }

    @Test
    void inputsElsewhereThatACommandOutdatesAreRedrawn() {
        shop.setText("old");
        shop.task = product -> shop.setText("new");
        Visit page = open(
                grid("", "<g:buttonColumn text='Go' action='#{shop.run(p)}'/>")
                        + "<h:inputText id='t' value='#{shop.text}'/><h:inputText value='#{shop.sort}'/>"
                        + "<g:dataList id='l' value='#{shop.products}' var='p' dataKeyField='id'><h:inputText value='#{p.quantity}'/></g:dataList>");
        assertThat(updated(page, page.all(".gw-link").get(0))).containsExactly("f:g", "f:t", "f:l");
    }
}
