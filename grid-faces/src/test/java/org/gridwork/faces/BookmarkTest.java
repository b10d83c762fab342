package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookmarkTest extends PageTest {
    private static final String GRID = grid(
            "bookmarkable='true' allowSorting='true' allowFiltering='true' allowPaging='true' pageSize='2' exportFormats='csv'",
            "<g:boundColumn dataField='price' visible='false'/><g:boundColumn dataField='id' sortable='false' filterable='false'/>");

    private Visit at(String body, String query) {
        return Visit.open(URI.create(application.page("en_US", body) + query));
    }

    @Test
    void twoGridsAndTheApplicationShareAUrlWithoutAForm() {
        Visit page = at(
                        GRID
                                + "<g:dataList value='#{shop.products}' var='p' bookmarkable='true' allowPaging='true' pageSize='1'><i>#{p.name}</i></g:dataList>",
                        "?tag=a%26b&tag=c&grid.page=3")
                .follow("Name")
                .follow("Next page");
        assertThat(page.uri().getRawQuery()).isEqualTo("tag=a%26b&tag=c&grid.page=3&g.sort=name&g.page=2");
        assertThat(page.texts(".gw-grid tbody td:first-child, i")).containsExactly("Jam", "Milk", "Milk");
        assertThat(page.follow("Export CSV").html()).hasLineCount(6).endsWith("\"Tea\",1\r\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g.sort=price",
                "g.sort=id+DESC",
                "g.sort=%5B",
                "g.f.price=%3E5",
                "g.f.id=3",
                "g.page=-1",
                "g.page=99999999999",
                "g.size=5",
                "g.export=pdf"
            })
    void whatNoColumnOffersFallsBackToTheDefaults(String query) {
        assertThat(at(GRID, "?" + query).column(1)).containsExactly("Tea", "Coffee");
    }

    @Test
    void aFilterInAFormGoesToItsUrlAndCommandsKeepTheState() {
        Visit filtered = at(
                        "<h:form id='f'>" + GRID.replace("</g:dataGrid>", "<g:editCommandColumn/></g:dataGrid>")
                                + "</h:form>",
                        "?tag=1&g.page=2")
                .fill("Filter Name", "a")
                .click("Apply filters");
        assertThat(filtered.uri().getRawQuery()).isEqualTo("tag=1&g.f.name=a");
        Visit editing = filtered.click("Edit");
        assertThat(editing.all(".gw-grid a")).as("no link leaves an editor").isEmpty();
        assertThat(editing.click("Cancel").follow("Next page").column(1)).containsExactly("Jam");
    }

    @Test
    void aColumnThatTheUserHasShownCanBeFiltered() {
        Visit page = at(
                "<h:form>"
                        + grid(
                                "bookmarkable='true' allowFiltering='true' allowHidingColumns='true'",
                                "<g:boundColumn dataField='price' hidden='true'/>")
                        + "</h:form>",
                "");
        Visit filtered = page.click("Price").fill("Filter Price", "> 100").click("Apply filters");
        assertThat(filtered.uri().getRawQuery()).isEqualTo("g.f.price=%3E+100&g.toggled=price");
        assertThat(filtered.column(1)).containsExactly("Jam");
    }
}
