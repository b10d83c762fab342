package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ButtonsTest extends PageTest {
    private static final String HEAR = "itemCommandListener='#{shop.hear}'";

    @Test
    void aButtonBubblesItsNameArgumentKeyAndRowFromAnyTemplate() {
        shop.reaction = event -> shop.note(
                event.getKey() + " " + ((CommandEvent) event).getCommandSource().getId() + " "
                        + event.getItem().getItemType());
        open(DataListTest.list(HEAR, """
                <g:headerTemplate><g:button id='h' text='Top' commandName='A'/></g:headerTemplate>
                <b>#{p.name}</b><g:linkButton id='r' text='Row' commandName='B' commandArgument='#{p.price}'/>
                <g:separatorTemplate><g:button id='s' text='Between' commandName='C'/></g:separatorTemplate>
                <g:footerTemplate><g:imageButton id='e' imageUrl='~/x.png' alternateText='End' commandName='D'/></g:footerTemplate>"""))
                .click("Top")
                .click("Coffee", "Row")
                .click("Between")
                .click("End");
        assertThat(shop.log)
                .containsExactly(
                        "ItemCommand A() null",
                        "null h HEADER",
                        "ItemCommand B(7.25) Coffee",
                        "2 r ALTERNATING_ITEM",
                        "ItemCommand C() Tea",
                        "1 s ITEM",
                        "ItemCommand D() null",
                        "null e FOOTER");
    }

    @Test
    void allThreeAreSubmitButtonsAndChildrenCanBeTheCaption() {
        Visit page = open(
                grid(
                        "",
                        "<g:templateColumn><g:button commandName='X' styleClass='big' title='Tip'><b>#{p.id}</b></g:button>"
                                + "<g:linkButton text='&lt;x>' confirm='Sure?'/><g:imageButton imageUrl='~/x.png' alternateText='Go'/></g:templateColumn>"));
        assertThat(page.row("Tea").select("button[type=submit]").stream()
                        .map(button -> button.className() + " " + button.html()))
                .containsExactly(
                        "gw-push big <b>1</b>", "gw-link &lt;x&gt;", "gw-image <img src=\"/app/x.png\" alt=\"Go\">");
        assertThat(page.row("Tea").select("[title=Tip], [data-gw-confirm]")).hasSize(2);
    }

    @Test
    void theArgumentIsTheOneThatWasShown() {
        Visit page = open(DataListTest.list(
                HEAR, "<b>#{p.name}</b><g:button text='Set' commandName='Set' commandArgument='#{p.quantity + 1}'/>"));
        shop.product("Tea").setQuantity(40);
        page.click("Tea", "Set");
        assertThat(shop.log).containsExactly("ItemCommand Set(1) Tea");
    }

    @Test
    void aButtonThatWasNotOnOfferOrIsNoLongerTakesNoCommand() {
        Visit page = open(
                DataListTest.list(
                        HEAR,
                        "<b>#{p.name}</b><g:button commandName='X' rendered='#{p.id != 2}' disabled='#{p.quantity > 0 or p.id == 3}'/>"));
        Element tea = Visit.button(page.row("Tea"), "X");
        assertThat(page.row("Milk").select("button[disabled]")).hasSize(1);
        shop.product("Tea").setQuantity(1);
        for (String token : List.of("11", "12", "13")) {
            assertThat(page.submit(
                                    tea,
                                    Map.of(tea.attr("name"), token + tea.val().substring(2)))
                            .alerts())
                    .hasSize(1);
        }
        assertThat(shop.log).isEmpty();
    }

    @Test
    void aButtonValidatesUnlessItIsToldNotTo() {
        Visit page = open(
                "<h:inputText id='t' value='#{shop.text}' required='true'/>"
                        + DataListTest.list(
                                "",
                                "<b>#{p.name}</b>"
                                        + "<g:button text='With' action='#{shop.note(shop.text)}'/><g:button text='Without' causesValidation='false' action='#{shop.note(shop.text)}'/>"));
        page.click("With").type("#f\\:t", "a").click("Without").click("With");
        assertThat(shop.log).containsExactly("null", "a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataList", "repeater"})
    void anAuthorBuildsAPagerAndASortBarInTheFooter(String tag) {
        Visit page = open("<h:inputHidden required='true'/><g:" + tag
                + " value='#{shop.products}' var='p' itemVar='i' dataKeyField='id' allowPaging='true' pageSize='2'>"
                + """
                <b>#{p.name} #{i.itemIndex} #{i.dataSetIndex} #{i.itemType} #{i.key}</b>
                <g:footerTemplate>
                  <i>#{i.pageIndex + 1} of #{i.pageCount}</i>
                  <g:linkButton text='Back' commandName='Page' commandArgument='Prev' rendered='#{i.pageIndex > 0}'/>
                  <g:linkButton text='On' commandName='Page' commandArgument='next' rendered='#{i.pageIndex + 1 lt i.pageCount}'/>
                  <g:linkButton text='Last' commandName='Page' commandArgument='#{i.pageCount}'/>
                  <g:linkButton text='By name' commandName='Sort' commandArgument='name'/>
                </g:footerTemplate>""" + "</g:" + tag + ">");
        assertThat(page.texts(".gw-link")).doesNotContain("Back");
        page = page.click("By name").click("By name").click("On");
        assertThat(page.texts("b, i")).containsExactly("Jam 0 2 ITEM 5", "Coffee 1 3 ALTERNATING_ITEM 2", "2 of 3");
        assertThat(page.click("Last").texts(".gw-link")).contains("Back").doesNotContain("On");
        assertThat(page.click("Last").click("Back").texts("i")).containsExactly("2 of 3");
    }

    @Test
    void aButtonThatAjaxRedrawsOnItsOwnIsOnOffer() {
        Assumptions.assumeTrue(
                application == TestApplication.SERVER_STATE,
                "only there does the first page's view state follow an ajax request");
        Visit page = open(
                DataListTest.list(
                        HEAR,
                        "<b>#{p.name}</b><h:inputText id='q' value='#{p.quantity}'><f:ajax/></h:inputText><g:button id='b' commandName='X' commandArgument='#{p.quantity}'/>"));
        String answer = page.typeIn("Tea", "6")
                .ajax(page.one("#f\\:g\\:11\\:q"), "f:g:11:q", "f:g:11:b")
                .html();
        page.submit(page.one("form"), Map.of("f:g", answer.replaceAll("(?s).* value=\"(11\\.\\w+)\".*", "$1")));
        assertThat(shop.log).containsExactly("ItemCommand X(6) Tea");
    }

    @Test
    void findComponentGivesThatRowsComponentWithThatRowsValue() {
        shop.reaction = event -> {
            GridItem item = event.getItem();
            GridItem other = event.getComponent().getItems().get(0);
            shop.note(Stream.of(
                                    item.findComponent("q"),
                                    item.findComponent("h"),
                                    item.findComponent("o"),
                                    other.findComponent("q"),
                                    other.findComponent("o"))
                            .map(component -> ((jakarta.faces.component.ValueHolder) component).getValue())
                            .toList()
                    + " " + item.findComponent("top") + " " + item.findComponent("absent"));
        };
        open(grid(
                        HEAR,
                        "<g:templateColumn><g:headerTemplate><h:outputText id='top'/></g:headerTemplate><h:inputText id='q'/><h:inputHidden id='h' value='#{p.quantity}'/><g:button commandName='X'/></g:templateColumn>"
                                + "<g:templateColumn visible='false'><h:outputText id='o' value='#{p.price}' rendered='false'/></g:templateColumn>"))
                .typeIn("Tea", "first")
                .typeIn("Milk", "third")
                .click("Milk", "X");
        assertThat(shop.log).endsWith("[third, 0, 1.10, first, 4.50] null null");
    }

    @Test
    void mistakesNameBothTags() {
        assertMistake("<g:linkButton text='x'/>", "g:linkButton", "h:form", "g:dataGrid, g:dataList or g:repeater");
        assertMistake(
                "<g:repeater><g:selectedItemTemplate/></g:repeater>",
                "g:repeater",
                "g:selectedItemTemplate cannot stand in it",
                "g:alternatingItemTemplate");
        assertMistake("<g:repeater><g:itemStyle/></g:repeater>", "g:repeater", "g:itemStyle");
        assertMistake(grid("", "<g:separatorStyle/>"), "g:dataGrid", "g:separatorStyle");
        assertMistake(grid("", "<g:itemTemplate/>"), "g:dataGrid", "g:itemTemplate");
        assertMistake(
                grid("", "<g:templateColumn><g:separatorTemplate/></g:templateColumn>"),
                "g:templateColumn",
                "g:separatorTemplate");
        assertMistake(DataListTest.list("", "<g:boundColumn dataField='id'/>"), "g:dataList", "g:boundColumn");
        assertMistake("<g:itemTemplate/>", "g:itemTemplate", "h:form");
        assertMistake("<g:pagerStyle/>", "g:pagerStyle", "h:form");
        assertMistake(
                DataListTest.list("", "<g:button commandName='Page' commandArgument='End'/>"),
                "g:button",
                "commandArgument",
                "Next, Prev");
        assertMistake(
                DataListTest.list("", "<g:button commandName='Sort' commandArgument='nmae'/>"),
                "g:button",
                "commandArgument",
                "id, name");
    }

    @Test
    void aButtonMayHaveAFormOfItsOwnAndAParameterIsNoCaption() {
        assumeViewState();
        Visit.open(
                        application.page(
                                "en",
                                "<g:dataList value='#{shop.products}' var='p' dataKeyField='id'><h:form><b>#{p.name}</b>"
                                        + "<g:button commandName='Go' action='#{shop.note(p)}'><f:param name='a' value='1'/></g:button></h:form></g:dataList>"))
                .click("Milk", "Go");
        assertThat(shop.log).containsExactly("Milk");
    }
}
