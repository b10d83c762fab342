package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

/** The facets that pages bring along from h:dataTable and p:dataTable. */
class FacetsTest extends PageTest {
    public static class Finder {
        public void mark(ItemDataBoundEvent event) {
            event.getItem().setStyleClass(event.getItem().findComponent("sum") == null ? "" : "found");
        }
    }

    private static String facet(String name, String content) {
        return "<f:facet name='" + name + "'>" + content + "</f:facet>";
    }

    private static String list(String content) {
        return "<g:dataList id='g' value='#{shop.products}' var='p' dataKeyField='id'>" + content
                + "#{p.name}</g:dataList>";
    }

    @Test
    void everyKindOfColumnTakesAHeaderAndAFooter() {
        for (String kind : List.of(
                "boundColumn dataField='price'",
                "buttonColumn text='Go'",
                "editCommandColumn",
                "hyperLinkColumn text='Go' navigateUrl='x'",
                "templateColumn")) {
            Visit page = open(grid(
                    "",
                    "<g:" + kind + ">" + facet("header", "<b>Top</b>")
                            + facet("footer", "<h:outputText value='Bottom'/>") + "</g:" + kind.replaceFirst(" .*", "")
                            + ">"));
            assertThat(page.texts("th > b")).as(kind).containsExactly("Top");
            assertThat(page.texts("tfoot td + td")).as(kind).containsExactly("Bottom");
        }
    }

    @Test
    void aHeaderSortsAndItsTextLabelsTheFilterAndHeadsTheExport() {
        shop.setText("R&D <cost>");
        Visit page = open(grid(
                "allowSorting='true' allowFiltering='true' allowHidingColumns='true' exportFormats='csv'",
                "<g:boundColumn dataField='price'>"
                        + facet("header", "<h:outputText value='#{shop.text}'/><br/><small>in #{'€'}</small>")
                        + "</g:boundColumn>"));
        assertThat(page.texts(".gw-sort small")).containsExactly("in €");
        assertThat(page.all(".gw-filters input").eachAttr("aria-label")).contains("Filter R&D <cost> in €");
        assertThat(page.texts(".gw-columns button")).contains("R&D <cost> in €");
        Visit sorted = page.click(page.one(".gw-sort:has(small)"));
        assertThat(sorted.one("th:has(small)").attr("aria-sort")).isEqualTo("ascending");
        assertThat(sorted.click("Export CSV").html().lines().findFirst().orElseThrow())
                .endsWith("\"Name\",\"R&D <cost> in €\"");
    }

    @Test
    void aFieldInAHeaderStandsBesideTheSortButtonAndIsProcessedOnce() {
        Visit page = open(grid(
                "allowSorting='true'",
                "<g:boundColumn dataField='price'>"
                        + facet(
                                "header",
                                "Price <h:inputText value='#{shop.text}' pt:aria-label='Own'/><h:commandButton value='Go' action='#{shop.note(shop.text)}'/>")
                        + "</g:boundColumn>"));
        assertThat(page.all("th + th > .gw-sort")).hasSize(1);
        assertThat(page.all("button input")).isEmpty();
        page.fill("Own", "tea").click("Go");
        assertThat(shop.log).containsExactly("tea");
    }

    @Test
    void aFooterStandsBeforeItsTotal() {
        assertThat(open(grid(
                                "",
                                "<g:boundColumn dataField='id' aggregate='count'>" + facet("footer", "Rows:")
                                        + "</g:boundColumn>"))
                        .texts("tfoot td + td"))
                .containsExactly("Rows: " + shop.products.size());
    }

    @Test
    void aGridAndAListTakeAHeaderAFooterAndACaptionThatWork() {
        String facets = facet("header", "<h:inputText value='#{shop.text}' pt:aria-label='Own'/>")
                + facet("footer", "<g:button text='Go' action='#{shop.note(shop.text)}'/>")
                + facet("caption", "<i>Teas</i><g:button text='More' action='#{shop.note(1)}'/>");
        for (String control : List.of(grid("", facets), list(facets))) {
            shop.log.clear();
            Visit page = open(control);
            assertThat(page.texts("caption > i")).containsExactly("Teas");
            assertThat(page.fill("Own", "tea")
                            .click("Go")
                            .click("More")
                            .one(".gw-facet-header input")
                            .val())
                    .isEqualTo("tea");
            assertThat(shop.log).containsExactly("tea", "1");
        }
    }

    @Test
    void withoutDataTheHeaderStillWorksAndTheEmptyMessageShows() {
        String facets = facet("header", "<h:commandButton value='Search' action='#{shop.note(1)}'/>")
                + facet("emptyMessage", "<i>None</i><h:commandButton value='Add' action='#{shop.note(2)}'/>");
        for (String value : List.of("#{null}", "#{[]}")) {
            for (String control : List.of(grid("", facets), list(facets))) {
                shop.log.clear();
                assertThat(open(control.replace("#{shop.products}", value))
                                .click("Search")
                                .click("Add")
                                .texts(".gw-empty i"))
                        .containsExactly("None");
                assertThat(shop.log).containsExactly("1", "2");
            }
        }
    }

    @Test
    void aNestedControlsFacetIsOfItsOuterRow() {
        Visit page = open(grid(
                        "",
                        "<g:templateColumn><g:dataList value='#{[p]}' var='q' dataKeyField='id'>"
                                + facet("header", "<h:inputText value='#{p.quantity}'/>")
                                + "x</g:dataList></g:templateColumn>")
                + "<h:commandButton value='Save'/>");
        page.typeIn("Coffee", "7").click("Save");
        assertThat(shop.products)
                .filteredOn(product -> product.getQuantity() == 7)
                .extracting(Shop.Product::getName)
                .containsExactly("Coffee");
    }

    @Test
    void ajaxInARowRedrawsAnOutputInAFacet() {
        Visit page = open(
                grid(
                        "",
                        facet("footer", "<h:outputText id='sum' value='#{shop.text}'/>")
                                + "<g:templateColumn><g:button text='Go' action='#{shop.setText(p.name)}'><f:ajax render='sum'/></g:button></g:templateColumn>"));
        assertThat(page.partial(page.all("tbody button").get(1), "f:none")
                        .one("update[id$=':sum']")
                        .text())
                .contains("Coffee");
    }

    @Test
    void aFacetBesideItsTemplateOrOnARepeaterIsRefused() {
        assertMistake(
                grid(
                        "",
                        "<g:templateColumn>" + facet("header", "x")
                                + "<g:headerTemplate>y</g:headerTemplate></g:templateColumn>"),
                "both",
                "g:headerTemplate");
        assertMistake(
                grid("", facet("emptyMessage", "x") + "<g:emptyTemplate>y</g:emptyTemplate>"),
                "both",
                "g:emptyTemplate");
        assertMistake(
                "<g:repeater value='#{shop.products}'>" + facet("header", "x") + "y</g:repeater>",
                "f:facet 'header'",
                "g:headerTemplate");
    }

    @Test
    void aHeadersTextIsAtHandBeforeRenderingToo() {
        shop.products.get(1).setQuantity(7);
        Visit page = open(grid(
                "allowFiltering='true' allowHidingColumns='true'",
                "<g:boundColumn dataField='quantity'>" + facet("header", "<b>Cost</b>")
                        + "</g:boundColumn><g:editCommandColumn/>"));
        page = page.fill("Filter Cost", "7").click("Apply filters");
        assertThat(page.column(1)).containsExactly("Coffee");
        page = page.click("Edit").fill("Cost", "x").click("Update");
        assertThat(page.one(".gw-error").text()).contains("Cost");
        assertThat(page.click("Cancel").click("Cost").texts("th b")).isEmpty();
    }

    @Test
    void aListenerFindsAComponentInAFacetInItsOwnItemAlone() {
        publish("finder", new Finder());
        Visit page = open(grid(
                "itemDataBoundListener='#{finder.mark}'",
                "<g:templateColumn>" + facet("footer", "<h:outputText id='sum' value='x'/>") + "</g:templateColumn>"));
        assertThat(page.all("tr.found")).hasSize(1).allMatch(row -> row.parent().is("tfoot"));
    }
}
