package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;
import org.gridwork.core.command.Offer;
import org.gridwork.core.item.ItemType;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Requests that no page offered. None changes data, runs a listener, reveals a value or fails. */
class ForgeryTest extends PageTest {
    private static final String SECRET = "1234.5";

    private Visit page;

    @BeforeEach
    void openGrid() {
        shop.products.forEach(product -> product.setQuantity(product.getId()));
        page = open(
                grid(
                        "allowSorting='true' allowPaging='true' pageSize='2' allowFiltering='true' selectionMode='multiple'"
                                + " rowFilter='id &lt; 5' itemCommandListener='#{shop.hear}' selectedIndexChangedListener='#{shop.hear}'",
                        "<g:boundColumn dataField='price' visible='false'/><g:boundColumn dataField='quantity' readOnly='true' sortable='false'/><g:editCommandColumn/>"
                                + "<g:buttonColumn commandName='Ship' action='#{shop.remove(p)}'/><g:buttonColumn commandName='Purge' rendered='false' action='#{shop.remove(p)}'/>"
                                + "<g:templateColumn><g:button commandName='Refund' rendered='#{p.id eq 1}'/><g:button commandName='Void' disabled='true'/>"
                                + "<h:commandButton id='drop' value='Drop' rendered='#{p.id eq 1}' action='#{shop.remove(p)}'/></g:templateColumn>"));
    }

    private void assertHarmless(Map<String, String> fields) {
        Visit answer = page.submit(page.one(".gw-default"), fields);
        assertThat(shop.log).as("after %s", fields).isEmpty();
        assertThat(shop.quantities()).containsExactly("Tea=1", "Coffee=2", "Milk=3", "Bread=4", "Jam=5");
        assertThat(answer.one("form").text()).doesNotContain("Jam", SECRET, "Milk");
        assertThat(answer.column(2)).containsExactly("Tea", "Coffee");
        page = answer;
    }

    private String valueOf(String row, String caption) {
        return Visit.button(page.row(row), caption).val();
    }

    @Test
    void aKeyThatWasNotShown() {
        String offer = valueOf("Tea", "Ship").replaceFirst(".*\\.", ".");
        for (String token :
                List.of("13", "15", "199", "20", "22", "2", "0", "", "-1", "101", "11 ", "1" + "9".repeat(400), "3é")) {
            assertHarmless(Map.of("f:g", token + offer));
            assertHarmless(Map.of("f:g:gw_selected", token, "f:g:" + token + ":drop", "Drop"));
        }
    }

    @Test
    void aButtonThatThisRowOrUserDidNotGet() {
        assertHarmless(Map.of("f:g", valueOf("Tea", "Refund").replaceFirst("11", "12")));
        assertHarmless(Map.of("f:g:12:drop", "Drop"));
        for (String name : List.of("Purge", "Void", "Delete", "Update", "New", "ToggleDetail")) {
            assertHarmless(Map.of("f:g", "11." + new Offer(ItemType.ITEM, "", name, "", false).id()));
        }
        for (String value : List.of("update", "", ".", "+", "11.", "11", "Ship", "\0")) {
            assertHarmless(Map.of("f:g", value));
        }
    }

    @Test
    void anOrderAPageOrAnExportThatNothingOffers() {
        String next = Visit.button(page.one("nav"), "Next page").val();
        assertThat(next)
                .as("the forger knows how ids are made")
                .isEqualTo("0." + new Offer(ItemType.PAGER, "", "Page", "Next", false).id());
        for (ItemType place : List.of(ItemType.HEADER, ItemType.PAGER)) {
            for (String command : List.of(
                    "Sort price",
                    "Sort class",
                    "Page -1",
                    "Page 0",
                    "Page 99999999999",
                    "PageSize 100",
                    "Export csv",
                    "ToggleColumn price")) {
                assertHarmless(Map.of(
                        "f:g", "0." + new Offer(place, "", command.split(" ")[0], command.split(" ")[1], false).id()));
            }
        }
    }

    @Test
    void valuesForHiddenAndReadOnlyColumns() {
        page = page.click("Tea", "Edit");
        page = page.submit(
                page.one(".gw-default"),
                Map.of("f:g", "update", "f:g:11:gw_quantity", "9", "f:g:11:gw_id", "9", "f:g:12:gw_quantity", "9"));
        page = page.submit(
                page.one(".gw-default"),
                Map.of(
                        "f:g",
                        Visit.button(page.one("form"), "Apply filters").val(),
                        "f:g:gw_filter_price",
                        "> 5",
                        "f:g:gw_filter_id",
                        "2"));
        shop.log.clear();
        assertHarmless(Map.of());
    }

    @Test
    void aSignedFieldThatWasChangedOrIsAnotherPages() {
        assumeTrue(application == TestApplication.STATELESS, "only a stateless view has one");
        String signed = page.one("[name=f:g:state]").val();
        String foreign = open(grid("", "<g:buttonColumn commandName='Ship'/>"))
                .one("[name=f:g:state]")
                .val();
        for (String state : List.of(
                "",
                ".",
                "%%.%%",
                signed.substring(1),
                signed + "A",
                signed.substring(0, signed.indexOf('.') + 1),
                foreign,
                foreign.substring(0, foreign.indexOf('.')) + signed.substring(signed.indexOf('.')))) {
            assertHarmless(Map.of("f:g", valueOf("Tea", "Ship"), "f:g:state", state));
        }
    }

    @Test
    void aUrlWithNonsenseOrHiddenFields() {
        Visit first = open(grid(
                "bookmarkable='true' allowSorting='true' allowPaging='true' pageSize='2' allowFiltering='true' allowHidingColumns='true'",
                "<g:boundColumn dataField='price' visible='false'/>"));
        for (String query : List.of(
                "page=-1",
                "page=0",
                "page=99999999999999999999",
                "size=-5",
                "size=999",
                "sort=price+DESC",
                "sort=%5B",
                "f.price=%3E5",
                "toggled=price&g.sort=price",
                "export=csv")) {
            Visit answer = first.go(first.uri() + "?g." + query);
            assertThat(answer.texts("tbody td")).as(query).containsExactly("Tea", "Coffee");
        }
        assertThat(first.go(first.uri() + "?g.page=999999999").column(1)).containsExactly("Jam");
    }
}
