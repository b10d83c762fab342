package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.jpa.JpaSource;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

/** What an expression points at decides what an input or a cell does, never its text. */
class ExpressionTargetsTest extends CustomerPages {
    private static final String CITY = "<h:inputText id='in' value='#{p.address.city}'/>";
    private static final String IN = "[id$=in]";

    /** Ways of saying the same as {@link #CITY}. */
    private List<String> cityInputs() {
        application.write(
                "city.xhtml", "<ui:composition><h:inputText id='in' value='#{row.address.city}'/></ui:composition>");
        application.write("resources/my/field.xhtml", """
            <ui:composition><cc:interface><cc:attribute name='value'/></cc:interface>
            <cc:implementation><h:inputText id='in' value='#{cc.attrs.value}'/></cc:implementation></ui:composition>""");
        application.write("resources/my/place.xhtml", """
            <ui:composition><cc:interface><cc:attribute name='of'/></cc:interface>
            <cc:implementation><my:field value='#{cc.attrs.of.city}'/></cc:implementation></ui:composition>""");
        return List.of(
                CITY,
                "<h:inputText id='in' value=\"#{p['address']['city']}\"/>",
                "<h:inputText id='in' value='#{p.getAddress().city}'/>",
                "<ui:include src='city.xhtml'><ui:param name='row' value='#{p}'/></ui:include>",
                "<c:set var='place' value='#{p.address}'/><h:inputText id='in' value='#{place.city}'/>",
                "<my:field value='#{p.address.city}'/>",
                "<my:place of='#{p.address}'/>");
    }

    @Test
    void aPathIsPartOfTheChangeHoweverItIsWritten() {
        List<Object> changes = new ArrayList<>();
        shop.reaction = event -> {
            changes.add(Map.copyOf(((UpdateCommandEvent) event).getChanges()));
            ((UpdateCommandEvent) event).markSaved();
        };
        for (String input : cityInputs()) {
            for (String row : List.of("1", "2")) {
                changes.clear();
                Visit page = open(customers("updateCommandListener='#{shop.hear}'", editing(input)))
                        .click(row, "Edit")
                        .type(IN, "York")
                        .click("Update");
                assertThat(changes).as("%s in row %s", input, row).containsExactly(Map.of("address.city", "York"));
                assertThat(isOpen(page)).isFalse();
            }
            assertThat(ann.address.city).isEqualTo("Leeds");
        }
    }

    @Test
    void cancelUndoesWhatAjaxHasSent() {

        publish("held", ann.address);
        for (String input : Stream.concat(
                        cityInputs().stream(),
                        Stream.of(
                                "<h:inputText id='in' value='#{held.city}'/>",
                                "<ui:repeat value='#{p.others}' var='o'><h:inputText id='in' value='#{o.city}'/></ui:repeat>"))
                .toList()) {
            Visit page = edit("", editing("<f:ajax>" + input + "</f:ajax>")).type(IN, "York");
            page.ajax(page.one(IN), page.one(IN).id(), "");
            assertThat(List.of(ann.address.city, ann.others.get(0).city))
                    .as(input)
                    .containsExactly("Leeds", "Bath");
            page.click("Update");
            assertThat(List.of(ann.address.city, ann.others.get(0).city))
                    .as(input)
                    .contains("York");
            ann.address.city = "Leeds";
        }
    }

    @Test
    void aListRowWithANullOnTheWayIsSavedOrRefusedButNeverDropped() {
        Visit page = open(customers(
                        "", "<g:boundColumn dataField='name'/>" + editing(CITY + "<h:commandButton value='Look'/>")))
                .click("2", "Edit");
        Visit refused = page.type(IN, "York").click("Look").click("Update");
        assertThat(refused.alerts()).anyMatch(alert -> alert.contains("cannot be changed"));
        assertThat(refused.one(IN).val()).isEqualTo("York");

        assertThat(isOpen(refused.type(IN, "").fill("Name", "Rob").click("Update")))
                .isFalse();
        assertThat(bob.name).isEqualTo("Rob");
    }

    @Test
    void anEmbeddedFieldReachesTheDatabase() {
        try (EntityDatabase database = EntityDatabase.of(Customer.class, customers)) {
            publish("rows", JpaSource.of(database.factory(), Customer.class));
            Visit page = open(customers("", editing(CITY + "<h:inputText id='floor' value='#{p.address.floor}'/>")));

            page = page.click("Edit")
                    .type(IN, "York")
                    .click("Update")
                    .click("2", "Edit")
                    .type(IN, "Kingston upon Hull")
                    .type("[id$=floor]", "3")
                    .click("Update");
            assertThat(page.texts(".gw-error")).singleElement().asString().contains("between 0 and 12");
            assertThat(isOpen(page.type(IN, "Hull").click("Update"))).isFalse();
            List<String> stored = database.store()
                    .createQuery("from Customer order by id", Customer.class)
                    .getResultStream()
                    .map(each -> each.address.city + " " + each.address.floor)
                    .toList();
            assertThat(stored).containsExactly("York null", "Hull 3");
        }
    }

    @Test
    void whatASourceCannotStoreIsRefusedUnlessItKeepsThatVeryObject() {
        DataTable table = DataTable.builder()
                .column("id", Integer.class)
                .column("address", Customer.Address.class)
                .primaryKey("id")
                .build();
        table.addValues(1, ann.address);
        publish("rows", table);
        edit("", editing(CITY)).type(IN, "York").click("Update");
        assertThat(ann.address.city).isEqualTo("York");

        try (EntityDatabase database = EntityDatabase.of(Customer.class, List.of(ann))) {
            publish("rows", JpaSource.of(database.factory(), Customer.class));
            Visit page = edit(
                            "",
                            editing(
                                    "<ui:repeat value='#{p.others}' var='a'><h:inputText id='in' value='#{a.city}'/></ui:repeat>"))
                    .type(IN, "Hull")
                    .click("Update");
            assertThat(page.texts(".gw-error")).containsExactly("City: this cannot be changed.");
        }
    }

    @Test
    void aCellShowsWhatItsExpressionMeansThere() {
        ann.parent = bob;
        bob.parent = ann;

        application.write("name.xhtml", "<ui:composition>#{p.name}</ui:composition>");
        application.write(
                "column.xhtml",
                "<ui:composition><g:templateColumn><h:outputText value='#{p.name}' converter='jakarta.faces.Integer'/></g:templateColumn></ui:composition>");
        String parent = "><ui:param name='p' value='#{p.parent}'/></ui:include>";
        Visit page = open(customers(
                        "",
                        "<g:templateColumn>#{p.name}</g:templateColumn><g:templateColumn><ui:include src='name.xhtml'"
                                + parent + "</g:templateColumn><ui:include src='column.xhtml'" + parent))
                .click("Id");
        assertThat(page.texts("tbody tr:first-child td")).containsExactly("1", "Ann", "Bob", "Bob", "Edit");

        assertMistake(customers("", "<g:templateColumn>#{p.nmae}</g:templateColumn>"), "nmae");
    }
}
