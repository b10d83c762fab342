package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridRowSafetyTest extends RowSafetyContract {
    @Override
    String control(String attributes, String content) {
        return "<g:dataGrid id='g' value='#{shop.products}' var='p' autoGenerateColumns='false' " + attributes + ">"
                + "<g:boundColumn dataField='name'/><g:buttonColumn commandName='Delete' action='#{shop.remove(p)}'/>"
                + "<g:templateColumn>" + content + "</g:templateColumn></g:dataGrid>";
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataKeyField='id'", ""})
    void sortingCarriesTypedTextWithItsRow(String key) {
        Visit sorted = open(control("allowSorting='true' " + key, "<h:inputText value='#{p.quantity}'/>")
                        + "<h:commandButton value='Save'/>")
                .typeIn("Tea", "1")
                .click("Name");
        sorted.click("Save");
        assertThat(shop.quantities()).containsExactly("Tea=1");
    }

    @Test
    void rowsWithNoKeyGoByTheirPositionInTheOrderShown() {
        open(control("allowSorting='true' allowPaging='true' pageSize='2'", ""))
                .click("Name")
                .click("Next page")
                .click("Milk", "Delete");
        assertThat(shop.log).containsExactly("removed Milk");
    }

    @Test
    void aKeyMeansNothingInAnotherTable() {
        publish("tables", Map.of("a", shop.products, "b", List.of(new Shop.Product(1, "Other", "1"))));
        shop.setText("a");
        Visit page =
                open(control("dataKeyField='id' dataMember='#{shop.text}'", "").replace("shop.products", "tables"));
        shop.setText("b");
        assertThat(page.click("Tea", "Delete").alerts()).hasSize(1);
        assertThat(shop.log).isEmpty();
    }

    @Test
    void aColumnThatIsHiddenByNowTakesNoCommand() {
        Visit page = open(grid(
                "", "<g:buttonColumn commandName='Delete' action='#{shop.remove(p)}' rendered='#{empty shop.text}'/>"));
        shop.setText("no longer allowed");
        assertThat(page.click("Tea", "Delete").alerts()).hasSize(1);
        assertThat(shop.log).isEmpty();
    }

    @Test
    void aGridThatWasNotRenderedTakesNoCommand() {
        Visit page = open(
                control("dataKeyField='id' rendered='#{empty shop.text}'", "") + "<h:commandButton value='Again'/>");
        Element delete = Visit.button(page.row("Tea"), "Delete");
        shop.setText("hidden");
        Visit hidden = page.click("Again");
        shop.setText("");
        hidden.submit(hidden.one("form"), Map.of(delete.attr("name"), delete.val()));
        assertThat(shop.log).isEmpty();
    }

    @Test
    void aTamperedSignatureIsRefused() {
        Assumptions.assumeTrue(application == TestApplication.STATELESS, "only a stateless view has the signed field");
        Visit page = open(control("dataKeyField='id'", ""));
        String signed = page.one("[name=f:g:state]").val();
        String ofAnotherView =
                open(control("dataKeyField='id'", "")).one("[name=f:g:state]").val();
        for (String forged :
                List.of("A" + signed.substring(1), signed + "A", signed.replace(".", ""), "", "%.%", ofAnotherView)) {
            assertThat(page.type("[name=f:g:state]", forged)
                            .click("Tea", "Delete")
                            .alerts())
                    .hasSize(1);
        }
        assertThat(shop.log).isEmpty();
    }

    @Test
    void aDetailFormFollowsTheSelection() {
        shop.setText("Tea");
        shop.task = product -> shop.setText(product.toString());
        Visit page =
                open(grid("selectedIndexChangedListener='#{shop.run(p)}'", "<g:buttonColumn commandName='Select'/>")
                        + "<h:inputText id='t' value='#{shop.text}'/>");
        assertThat(page.click("Milk", "Select").one("#f\\:t").val()).isEqualTo("Milk");
    }

    @Test
    void aStaleClickDoesNotRunTheActionThatHasTakenItsColumnsPlace() {
        List<String> names = new ArrayList<>(List.of("View", "Drop"));
        publish("names", names);
        Visit page = open(
                grid(
                        "",
                        "<c:forEach items='#{names}' var='n'><g:buttonColumn commandName='#{n}' action='#{shop.note(n)}'/></c:forEach>"));
        names.remove("View");
        Visit answer = page.click("Tea", "View");
        // MyFaces rebuilds the columns from the list as it was, and so still has the one that was clicked.
        boolean rebuilt = FacesServer.isMyFaces() && application != TestApplication.STATELESS;
        assertThat(answer.alerts()).hasSize(rebuilt ? 0 : 1);
        assertThat(shop.log).isEqualTo(rebuilt ? List.of("View") : List.of());
    }

    @Test
    void underCustomPagingTextIsKeptAndTheApplicationHearsOfAStepBack() {
        List<Shop.Product> loaded = new ArrayList<>(shop.products.subList(0, 4));
        publish("loaded", loaded);
        shop.reaction = event -> {
            loaded.clear();
            shop.products.stream()
                    .skip(4L * ((PageIndexChangedEvent) event).getNewPageIndex())
                    .limit(4)
                    .forEach(loaded::add);
        };
        Visit last = open(control(
                                "dataKeyField='id' allowPaging='true' allowCustomPaging='true' pageSize='4' pageIndexChangedListener='#{shop.hear}'",
                                "<h:inputText value='#{p.quantity}'/>")
                        .replace("'#{shop.products}'", "'#{loaded}' virtualItemCount='#{shop.products.size()}'"))
                .typeIn("Tea", "1")
                .click("Next page");
        assertThat(last.alerts()).isEmpty();
        assertThat(last.click("Jam", "Delete").all("input[type=text]").eachAttr("value"))
                .containsExactly("1", "0", "0", "0");
    }
}
