package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

class ListEditingTest extends EditingContract {
    @Override
    String control(String value, String attributes) {
        return "<g:dataList value='" + value + "' var='a' " + attributes + ">"
                + "<g:headerTemplate><g:button commandName='Sort' commandArgument='id'/></g:headerTemplate>"
                + "<g:itemTemplate><b>#{a.name}</b><g:button commandName='Edit'/><g:button commandName='Delete'/></g:itemTemplate>"
                + "<g:editItemTemplate><p><h:inputText value='#{a.name}' pt:aria-label='Name'/></p>"
                + "<p><h:inputText value='#{a.price}' label='Price' pt:aria-label='Price'><f:convertNumber pattern='0.00'/></h:inputText></p>"
                + "<g:button commandName='Update'/><g:button commandName='Cancel'/></g:editItemTemplate></g:dataList>";
    }

    private Visit editing(String template) {
        return open(
                "<g:dataList value='#{stock.articles}' var='a' dataKeyField='id' editItemIndex='0'><g:itemTemplate>#{a.name}</g:itemTemplate><g:editItemTemplate>"
                        + "<h:inputText value='#{a.count}' pt:aria-label='Count'/>" + template
                        + "<g:button commandName='Update'/></g:editItemTemplate></g:dataList>");
    }

    @Test
    void inputsBoundElsewhereAreWrittenWithTheRowOrNotAtAll() {
        Visit refused = editing("<h:inputText value='#{a.maker.city}' pt:aria-label='City'/>")
                .fill("City", "Bergen")
                .fill("Count", "13")
                .click("Update");
        assertThat(refused.alerts()).singleElement().asString().contains("13 is unlucky");
        assertThat(stock.articles.get(0).maker.getCity()).isEqualTo("Oslo");
        refused.fill("Count", "14").click("Update");
        assertThat(stock.articles.get(0).maker.getCity()).isEqualTo("Bergen");
        assertThat(stock.articles.get(0).count).isEqualTo(14);
    }

    @Test
    void theAuthorsOwnMessageIsNotDoubled() {
        Visit refused = editing(
                        "<h:inputText id='n' value='#{a.name}' required='true' requiredMessage='Name it' pt:aria-label='Name'/><h:message for='n'/>")
                .fill("Name", "")
                .click("Update");
        assertThat(refused.one("form").text()).containsOnlyOnce("Name it");
    }

    @Test
    void whatTheUsersOwnButtonChangesIsNoConflict() {
        shop.task = article -> ((Stock.Article) article).sold = true;
        Visit done = editing("<h:commandButton value='Sell' action='#{shop.run(a)}'/>")
                .click("Sell")
                .fill("Count", "2")
                .click("Update");
        assertThat(done.alerts()).isEmpty();
        assertThat(stock.articles.get(0).count).isEqualTo(2);
    }

    @Test
    void anOuterControlDoesNotPageAwayFromUnsavedChanges() {
        Visit held = open("<g:repeater value='#{shop.products}' dataKeyField='id' allowPaging='true' pageSize='1'>"
                        + control("#{table}", "") + "</g:repeater>")
                .click("Tea", "Edit")
                .fill("Name", "Chai")
                .click("Next page");
        assertThat(held.field("Name").val()).isEqualTo("Chai");
        assertThat(held.alerts()).singleElement().asString().contains("Update or Cancel");
    }

    @Test
    void neitherAButtonNorAjaxInTheRowWritesIt() {
        Visit page = editing("<h:inputText value='#{shop.text}' pt:aria-label='Own'/><h:commandButton value='Look'/>")
                .fill("Count", "7")
                .fill("Own", "mine");
        page.ajax(page.field("Count"), page.field("Count").attr("name"), "@none");
        Visit looked = page.click("Look");
        assertThat(stock.articles.get(0).count).isZero();
        assertThat(shop.getText()).isEqualTo("mine");
        looked.click("Update");
        assertThat(stock.articles.get(0).count).isEqualTo(7);
    }

    @Test
    void aConflictBehindAPathOutlastsARedisplay() {
        Visit page = editing("<h:inputText value='#{a.maker.city}' pt:aria-label='City'/>")
                .fill("City", "Mine")
                .fill("Count", "x");
        stock.articles.get(0).maker.setCity("Theirs");
        assertThat(page.click("Update").fill("Count", "0").click("Update").texts(".gw-stored"))
                .containsExactly("Now stored: Theirs");
    }

    @Test
    void aKeyCannotBeChangedThroughATemplate() {
        assertThat(editing("<h:inputText value='#{a.id}' pt:aria-label='Id'/>")
                        .fill("Id", "2")
                        .click("Update")
                        .texts(".gw-error"))
                .containsExactly("Id: this cannot be changed.");
    }

    @Test
    void aPlainValueIsItsOwnField() {
        publish("words", List.of("Tea"));
        open("<g:dataList value='#{words}' var='w' editItemIndex='0' updateCommandListener='#{stock.hear}'><g:editItemTemplate><h:inputText value='#{w}' pt:aria-label='Word'/><g:button commandName='Update'/></g:editItemTemplate></g:dataList>")
                .fill("Word", "Chai")
                .click("Update");
        assertThat(stock.updates.get(0).getChanges()).isEqualTo(Map.of("Item", "Chai"));
    }

    @Test
    void selectingDoesNotHideAnInnerEditorWithUnsavedChanges() {
        Visit held =
                open("<g:dataList value='#{shop.products}' dataKeyField='id' selectedIndex='0'><g:itemTemplate><g:button commandName='Select'/></g:itemTemplate><g:selectedItemTemplate>"
                                + control("#{table}", "") + "</g:selectedItemTemplate></g:dataList>")
                        .click("Tea", "Edit")
                        .fill("Name", "Chai")
                        .click("Select");
        assertThat(held.field("Name").val()).isEqualTo("Chai");
    }
}
