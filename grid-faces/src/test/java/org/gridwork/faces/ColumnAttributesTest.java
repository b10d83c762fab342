package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.event.ComponentSystemEvent;
import java.util.List;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.item.Template;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** The attributes that every column has. */
class ColumnAttributesTest extends PageTest {
    /** A kind of the application's that has had a width of its own all along. */
    public static class Bar extends Column {
        private static final long serialVersionUID = 1L;

        public void setWidth(String width) {
            settings().set("width", width);
        }

        @Override
        public Template cells(ColumnContext context) {
            return (item, out) -> out.text(settings().text("width"));
        }
    }

    public static class Bars {
        public void addTo(ComponentSystemEvent event) {
            Bar bar = new Bar();
            bar.setWidth("wide");
            bar.settings().set("styleClass", "bar");
            ((DataGrid) event.getComponent()).getColumns().add(bar);
        }
    }

    public static class Looks {
        public String of(Shop.Product product) {
            return "p" + product.getId();
        }
    }

    @Test
    void styleAndClassGoOnEveryCellOfEveryKindOfColumn() {
        for (String kind : List.of(
                "boundColumn dataField='price'",
                "buttonColumn text='Go'",
                "editCommandColumn",
                "hyperLinkColumn text='Go' navigateUrl='x'",
                "templateColumn")) {
            Visit page = open(grid(
                    "showFooter='true' allowFiltering='true'", "<g:" + kind + " styleClass='a b' style='color:red'/>"));
            assertThat(page.all("tr > :nth-child(2)"))
                    .as(kind)
                    .hasSize(shop.products.size() + 3)
                    .allMatch(cell -> cell.is(".a.b") && cell.attr("style").equals("color:red"));
            assertThat(page.all("tr > :first-child:is(.a, [style])")).isEmpty();
        }
    }

    @Test
    void aClassMayUseTheRowAndIsThenLeftOutOfTheHeader() {
        publish("looks", new Looks());
        Visit page = open(grid("", "<g:boundColumn dataField='name' styleClass='#{looks.of(p)}'/>"));
        assertThat(page.all("tbody td + td").eachAttr("class"))
                .isEqualTo(shop.products.stream()
                        .map(product -> "p" + product.getId())
                        .toList());
        assertThat(page.one("th + th").hasAttr("class")).isFalse();
    }

    @Test
    void theyStayTextAndAStyleTagComesAfterThem() {
        shop.setText("x\" onclick=\"y");
        Element cell = open(grid(
                        "",
                        "<g:boundColumn dataField='name' styleClass='#{shop.text}' style='color:red'><g:itemStyle foreColor='blue' styleClass='own'/></g:boundColumn>"))
                .all("tbody td + td")
                .first();
        assertThat(cell.attr("class")).isEqualTo("x\" onclick=\"y own");
        assertThat(cell.attr("style")).isEqualTo("color:red;color:blue;");
    }

    @Test
    void aRowHeaderHeadsItsRowAndNamesItsButtons() {
        Visit page = open(grid("", "<g:boundColumn dataField='id' rowHeader='true'/><g:buttonColumn text='Go'/>"));
        assertThat(page.all("tbody th[scope=row]")).hasSameSizeAs(shop.products);
        assertThat(page.all("tbody button").eachAttr("aria-describedby"))
                .isEqualTo(page.all("tbody th").eachAttr("id"));
        assertThat(page.all("thead th").eachAttr("scope")).containsOnly("col");
    }

    @Test
    void aWidthThatIsNoneIsRefused() {
        assertMistake(
                grid("", "<g:boundColumn dataField='id' width='5;color:red'/>"),
                "g:boundColumn",
                "width",
                "Valid choices");
    }

    @Test
    void aColumnCanStayOutOfExports() {
        Visit page = open(grid(
                "exportFormats='csv'",
                "<g:boundColumn dataField='id' exportable='false'/><g:boundColumn dataField='price'/>"));
        assertThat(page.texts("th")).containsExactly("Name", "Id", "Price");
        assertThat(page.click("Export CSV").html().lines().findFirst().orElseThrow())
                .endsWith("\"Name\",\"Price\"");
    }

    @Test
    void aKindOfTheApplicationsKeepsAnAttributeThatItHasAnAccessorFor() {
        publish("bars", new Bars());
        Visit page = open(grid("", "<f:event type='postAddToView' listener='#{bars.addTo}'/>"));
        assertThat(page.texts("td.bar")).containsOnly("wide");
        assertThat(page.all("col")).isEmpty();
    }

    @Test
    void itemsKnowTheFirstAndTheLastRowOfTheirPage() {
        Visit page = open(
                grid(
                        "itemVar='i' allowPaging='true' pageSize='3'",
                        "<g:templateColumn><g:headerTemplate>#{i.first or i.last}</g:headerTemplate><g:itemTemplate>#{i.first} #{i.last}<g:button text='Go' action='#{shop.note(i.last)}'/></g:itemTemplate></g:templateColumn>"));
        assertThat(page.all("tr > :nth-child(2)").stream().map(Element::ownText))
                .containsExactly("false", "true false", "false false", "false true");
        page.click(page.all("tbody button").get(2));
        assertThat(shop.log).containsExactly("true");
    }
}
