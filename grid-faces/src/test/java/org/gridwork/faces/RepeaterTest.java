package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

class RepeaterTest extends PageTest {
    private static String repeater(String attributes, String templates) {
        return "<g:repeater id='g' value='#{shop.products}' var='p' dataKeyField='id' " + attributes + ">" + templates
                + "</g:repeater>";
    }

    private String body(String content) {
        return Visit.open(application.page("en", "<pre>" + content + "</pre>"))
                .one("pre")
                .html();
    }

    @Test
    void itWritesNothingButItsTemplates() {
        String templates =
                "<g:headerTemplate>[</g:headerTemplate><g:itemTemplate>#{p.id}</g:itemTemplate><g:alternatingItemTemplate>(#{p.id})</g:alternatingItemTemplate>"
                        + "<g:separatorTemplate>#{', '}</g:separatorTemplate><g:footerTemplate>]</g:footerTemplate>";
        assertThat(body(repeater("", templates))).isEqualTo("[1, (2), 3, (4), 5]");
        assertThat(body("<g:repeater>" + templates + "</g:repeater>")).isEmpty();
        shop.products.clear();
        assertThat(body(repeater("", templates))).isEqualTo("[]");
        assertThat(body(repeater("emptyText='none'", templates))).isEqualTo("[none]");
    }

    @Test
    void aHeaderOpensWhatTheFooterClosesAndThePagerStandsOutside() {
        Visit page = open(repeater("allowPaging='true' pageSize='2' sortExpression='name'", """
                <g:headerTemplate><h:outputText value='&lt;ul>' escape='false'/></g:headerTemplate>
                <li>#{p.name}</li>
                <g:footerTemplate><h:outputText value='&lt;/ul>' escape='false'/></g:footerTemplate>"""))
                .click("Next page");
        assertThat(page.texts("ul > *")).containsExactly("Jam", "Milk");
        assertThat(page.all("ul + nav")).hasSize(1);
    }

    @Test
    void selectAndEditAreJustNamesToIt() {
        Visit page = open(
                repeater(
                        "itemVar='i' itemCommandListener='#{shop.hear}'",
                        "<p class='row'><b>#{p.name}</b><i>#{i.itemType}</i><g:button commandName='Select'/><g:button commandName='Edit'/></p>"));
        assertThat(page.click("Tea", "Select").click("Tea", "Edit").texts("i")).startsWith("ITEM");
        assertThat(shop.log).hasSize(2);
    }

    @Test
    void aChildAddedFromJavaStays() {
        assumeViewState();
        shop.task = component -> {
            jakarta.faces.component.html.HtmlOutputText text = new jakarta.faces.component.html.HtmlOutputText();
            text.setValue("!");
            ((Repeater) component).getChildren().add(text);
        };
        Visit page = open(
                "<p>" + repeater("", "#{p.id}")
                        + "</p><h:commandButton value='Run' action=\"#{shop.run(component.findComponent('g'))}\"/><h:commandButton value='Again'/>");
        assertThat(page.click("Run").click("Again").one("p").text()).isEqualTo("1!2!3!4!5!");
    }
}
