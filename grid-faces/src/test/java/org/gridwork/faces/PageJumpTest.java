package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code allowPageJump} without JavaScript, and the names of pagers. */
class PageJumpTest extends PageTest {
    private static final String JUMP = "allowPaging='true' pageSize='1' allowPageJump='true' ";
    private static final String FIELD = "Go to page";

    @ParameterizedTest
    @ValueSource(strings = {"dataList", "repeater"})
    void everyControlJumpsByItsButtonAndByEnter(String tag) {
        Visit page =
                open("<g:" + tag + " value='#{shop.products}' var='p' " + JUMP + "><b>#{p.name}</b></g:" + tag + ">");
        page = page.fill(FIELD, "4").click("Go");
        assertThat(page.texts("b")).containsExactly("Bread");
        assertThat(page.field(FIELD).val()).isEmpty();
        assertThat(page.fill(FIELD, " \u0662 ").enter(".gw-jump-to").texts("b")).containsExactly("Coffee");
    }

    @Test
    void itIsAPageCommandThatListenersHearAndCanCancel() {
        List<Object> heard = new ArrayList<>();
        shop.reaction = event -> {
            if (event instanceof PageIndexChangedEvent turn) {
                heard.add(turn.getNewPageIndex());
                if (turn.getNewPageIndex() == 4) {
                    turn.cancel();
                }
            } else if (event instanceof ItemCommandEvent command) {
                heard.add(command.getCommandName() + " " + command.getCommandArgument());
            }
        };
        Visit page =
                open(grid(JUMP + "itemCommandListener='#{shop.hear}' pageIndexChangedListener='#{shop.hear}'", ""));
        assertThat(page.fill(FIELD, "3")
                        .click("Go")
                        .fill(FIELD, "5")
                        .click("Go")
                        .column(1))
                .containsExactly("Milk");
        assertThat(heard).containsExactly("Page 3", 2, "Page 5", 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "6", "1.5", "\"><b>"})
    void badInputStaysInItsFieldWithAnError(String typed) {
        Visit page = open(grid(JUMP, "")).click("Next page").fill(FIELD, typed).click("Go");
        assertThat(page.column(1)).containsExactly("Coffee");
        assertThat(page.field(FIELD).val()).isEqualTo(typed);
        assertThat(page.one("[id='" + page.field(FIELD).attr("aria-describedby") + "']")
                        .text())
                .isEqualTo("There is no such page. Please type a number from 1 to 5.");
    }

    @Test
    void ofTwoPagersTheOneThatWasTypedInLastCounts() {
        Visit page = open(grid(JUMP + "pagerPosition='topAndBottom' allowSorting='true'", ""));
        page = page.type("[id$=jump_top]", "2").click("Name");
        assertThat(page.one("[id$=jump_top]").val()).isEqualTo("2");
        assertThat(page.type("[id$=jump_bottom]", "5")
                        .enter("[id$=jump_bottom]")
                        .column(1))
                .containsExactly("Tea");
        assertThat(page.type("[id$=jump_bottom]", "").click("Go").column(1)).containsExactly("Coffee");
    }

    @Test
    void enterReachesTheSecondControlOfAForm() {
        Visit page = open(grid("allowSorting='true'", "") + "<g:repeater value='#{shop.products}' var='p' " + JUMP
                + "><b>#{p.name}</b></g:repeater>");
        assertThat(page.fill(FIELD, "3").enter(".gw-jump-to").texts("b")).containsExactly("Milk");
    }

    @Test
    void withoutACountAnyPageCanBeAskedFor() {
        RowSource<Shop.Product> all = RowSource.of(shop.products);
        publish("source", (RowSource<Shop.Product>) query ->
                Slice.uncounted(all.fetch(query).rows(query), all.fetch(query).hasMore(query)));
        Visit page = open(grid(JUMP, "").replace("shop.products", "source"));
        assertThat(page.fill(FIELD, "4").click("Go").column(1)).containsExactly("Bread");
        Visit beyond = page.fill(FIELD, "2000000000").click("Go");
        assertThat(beyond.column(1)).containsExactly("Jam");
        assertThat(beyond.texts(".gw-status"))
                .containsExactly("There are not that many pages, so this is the last one.");
        assertThat(page.fill(FIELD, "x").click("Go").texts(".gw-error"))
                .containsExactly("There is no such page. Please type a whole number from 1.");
    }

    @Test
    void anUnsavedEditStopsIt() {
        Visit page = open(grid(JUMP, "<g:boundColumn dataField='quantity'/><g:editCommandColumn/>")
                        .replace("'name'", "'name' readOnly='true'"))
                .click("Edit")
                .typeIn("Tea", "9")
                .fill(FIELD, "3")
                .click("Go");
        assertThat(page.alerts()).singleElement().asString().contains("unsaved");
        assertThat(page.all("[type=text]").eachAttr("value")).containsExactly("9", "3");
    }

    @Test
    void withLinksItLeadsToAUrlAlsoOutsideAForm() {
        String grid = grid(JUMP + "bookmarkable='true'", "");
        assertThat(open(grid).fill(FIELD, "3").click("Go").uri().getQuery()).isEqualTo("g.page=3");
        Visit page = Visit.open(URI.create(application.page("en", grid) + "?g.page=2&other=x"));
        assertThat(page.all("form.gw-jump input").eachAttr("name")).containsExactly("other", "g.page", "g.goto");
        assertThat(page.go(page.uri().getPath() + "?g.page=2&g.goto=%D9%A4").column(1))
                .containsExactly("Bread");
        Visit bad = page.go(page.uri().getPath() + "?g.page=2&g.goto=x");
        assertThat(bad.column(1)).containsExactly("Coffee");
        assertThat(bad.texts(".gw-error")).hasSize(1);
    }

    @Test
    void whileItIsOffItLoadsNothingAndTakesNoNumber() {
        Visit page = open(grid("allowPaging='true' pageSize='1'", ""));
        assertThat(page.html()).doesNotContain("jump");
        assertThat(page.submit(page.one("nav"), Map.of("f:g", "redisplay", "f:g:gw_jump_bottom", "3"))
                        .column(1))
                .containsExactly("Tea");
    }

    @Test
    void eachPagerHasANameOfItsOwn() {
        String list = "<g:dataList value='#{shop.products}' var='q' allowPaging='true' pageSize='2'>%s</g:dataList>";
        assertThat(open(list.formatted("x")).all("nav").eachAttr("aria-label")).containsExactly("Pages");
        Visit page = open(grid(JUMP + "pagerPosition='topAndBottom'", "") + list.formatted(list.formatted("x"))
                + "<ui:repeat value='#{[1, 2]}' var='n'>" + list.formatted("x") + "</ui:repeat>");
        assertThat(page.all("nav").eachAttr("aria-label"))
                .containsExactly(
                        "Pages, above",
                        "Pages",
                        "Pages of list 3.1",
                        "Pages of list 3.2",
                        "Pages of list 2",
                        "Pages of list 4.1",
                        "Pages of list 4.2");
    }
}
