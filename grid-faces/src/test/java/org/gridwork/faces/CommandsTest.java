package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import jakarta.faces.event.AbortProcessingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridwork.core.item.ItemType;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends PageTest {
    @Test
    void aListenerFromJavaCanBeTakenAway() {
        ControlListener<SortCommandEvent> listener = event -> shop.note("sorted");
        shop.task = grid -> {
            ((DataGrid) grid).addListener(SortCommandEvent.class, listener);
            ((DataGrid) grid).removeListener(SortCommandEvent.class, listener);
        };
        Visit page = open(grid(
                        "allowSorting='true'", "<f:event type='postAddToView' listener='#{shop.run(component)}'/>"))
                .click("Name");
        assertThat(page.column(1)).startsWith("Bread");
        assertThat(shop.log).isEmpty();
    }

    private static final String LISTENERS =
            "itemCommandListener='#{shop.hear}' sortCommandListener='#{shop.hear}' pageIndexChangedListener='#{shop.hear}'"
                    + " selectedIndexChangedListener='#{shop.hear}' allowPaging='true' pageSize='2' allowSorting='true'";
    private static final String COLUMNS =
            "<g:buttonColumn id='pick' text='Pick' commandName='select' action='#{shop.note(p)}'/><g:buttonColumn commandName='Add'/>";
    private static final String REQUIRED =
            "<h:inputText id='t' value='#{shop.text}' required='true'/><h:inputText id='n' value='#{shop.key}'/><h:messages id='m'/>";

    @Test
    void itemCommandComesFirstThenTheCommandsOwnEventThenTheAction() {
        open(grid(LISTENERS, COLUMNS))
                .click("Name")
                .click("Next page")
                .click("Milk", "Pick")
                .click("Milk", "Pick")
                .click("Jam", "Add");
        assertThat(shop.log)
                .containsExactly(
                        "ItemCommand Sort(name) null",
                        "SortCommand Sort(name) null",
                        "ItemCommand Page(Next) null",
                        "PageIndexChanged Page(Next) null",
                        "ItemCommand select() Milk",
                        "SelectedIndexChanged select() Milk",
                        "Milk",
                        "ItemCommand select() Milk",
                        "Milk",
                        "ItemCommand Add() Jam");
    }

    @Test
    void anEventDescribesItsRow() {
        Visit page = open(grid(
                        "allowPaging='true' pageSize='2' itemCommandListener='#{shop.hear}'",
                        "<g:boundColumn dataField='price' dataFormatString='{0:c}' visible='false'/>" + COLUMNS))
                .click("Next page");
        List<Object> seen = new ArrayList<>();
        shop.reaction = event -> {
            GridItem item = event.getItem();
            seen.addAll(List.of(
                    event.getKey(),
                    item.getItemIndex(),
                    item.getDataSetIndex(),
                    item.getItemType(),
                    item.getPageIndex(),
                    ((CommandEvent) event).getCommandSource().getId(),
                    item.getCells().stream().map(Cell::getText).toList(),
                    event.getComponent().getDataKeys()));
        };
        shop.products.remove(2);
        page.click("Bread", "Pick");
        assertThat(seen)
                .containsExactly(
                        4,
                        1,
                        3L,
                        ItemType.ALTERNATING_ITEM,
                        1,
                        "pick",
                        List.of("Bread", "$4.50", "Pick", "Add"),
                        Arrays.asList(null, 4));
    }

    @Test
    void thePageEventHasTheNewIndexWhileTheGridHasTheOld() {
        Visit page = open(grid(
                "allowPaging='true' pageSize='2' pagerMode='NumericPages' pageIndexChangedListener='#{shop.hear}'",
                ""));
        shop.reaction = event -> shop.note(
                event.getComponent().getCurrentPageIndex() + " to " + ((PageIndexChangedEvent) event).getNewPageIndex()
                        + " " + event.getItem().getItemType());
        page.click("Page 3");
        assertThat(shop.log).containsExactly("PageIndexChanged Page(3) null", "0 to 2 PAGER");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eitherEventCancels(boolean first) {
        shop.reaction = event -> {
            if (first == event instanceof ItemCommandEvent) {
                ((CommandEvent) event).cancel();
            }
        };
        Visit page = open(grid(LISTENERS + " selectedKey='#{shop.key}'", COLUMNS))
                .click("Name")
                .click("Next page")
                .click("Tea", "Pick");
        assertThat(page.column(1)).containsExactly("Tea", "Coffee");
        assertThat(page.all("tr[aria-current]")).isEmpty();
        assertThat(shop.getKey()).isNull();
        assertThat(shop.log).hasSize(first ? 3 : 6);
    }

    @Test
    void abortProcessingCancelsToo() {
        shop.reaction = event -> {
            throw new AbortProcessingException();
        };
        assertThat(open(grid(LISTENERS, "")).click("Next page").column(1)).containsExactly("Tea", "Coffee");
    }

    @Test
    void aSortListenerReplacesTheOrder() {
        shop.reaction = event -> ((SortCommandEvent) event).setSortExpression("id DESC");
        assertThat(open(grid("allowSorting='true' sortCommandListener='#{shop.hear}'", ""))
                        .click("Name")
                        .column(1))
                .startsWith("Jam", "Bread");
    }

    @Test
    void aListenerTakesNothingOrItsOwnArguments() {
        open(grid("itemCommandListener='#{shop.nothing}'", COLUMNS)).click("Tea", "Add");
        open(grid("itemCommandListener='#{shop.note(p.name += i.itemIndex)}' itemVar='i'", COLUMNS))
                .click("Milk", "Add");
        assertThat(shop.log).containsExactly("nothing", "Milk2");
    }

    @Test
    void forAHeaderCommandVarIsNullEvenInsideARowOfTheSameName() {
        open("<ui:repeat value='#{[1]}' var='p'>"
                        + grid("allowSorting='true' itemCommandListener='#{shop.note(p)}'", "") + "</ui:repeat>")
                .click("Name");
        assertThat(shop.log).containsExactly("null");
    }

    @Test
    void listenersFromJavaHearTheSameEvents() {
        @SuppressWarnings("unchecked")
        ControlListener<SortCommandEvent> listener = mock(ControlListener.class);
        shop.task = grid -> ((DataGrid) grid).addListener(SortCommandEvent.class, listener);
        open(grid(
                        "allowSorting='true' allowPaging='true' pageSize='2'",
                        "<f:event type='postAddToView' listener='#{shop.run(component)}'/>"))
                .click("Next page")
                .click("Name");
        verify(listener)
                .on(org.mockito.ArgumentMatchers.argThat(
                        event -> event.getSortExpression().toString().equals("name")));
        verifyNoMoreInteractions(listener);
    }

    @Test
    void anActionNavigates() {
        String target = application
                .page("en", "<p id='arrived'>#{param.id}</p>")
                .getPath()
                .replace("/app", "");
        Visit page = open(grid(
                "",
                "<g:buttonColumn text='Open' action=\"#{'" + target
                        + "?faces-redirect=true&amp;id='.concat(p.id)}\"/><g:buttonColumn text='Leave' action='"
                        + target + "'/>"));
        assertThat(page.click("Milk", "Open").one("#arrived").text()).isEqualTo("3");
        assertThat(page.click("Milk", "Leave").all("#arrived")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Name", "Next page", "Add"})
    void anInvalidFieldElsewhereNeitherBlocksNorLosesItsText(String button) {
        Visit answer = open(REQUIRED + grid(LISTENERS, COLUMNS) + "<h:inputText id='after' value='#{shop.index}'/>")
                .type("#f\\:n", "twelve")
                .type("#f\\:after", "x")
                .click(button);
        assertThat(shop.log).isNotEmpty();
        assertThat(answer.one("#f\\:n").val()).isEqualTo("twelve");
        assertThat(answer.one("#f\\:after").val()).isEqualTo("x");
        assertThat(answer.texts("#f\\:m li")).isEmpty();
    }

    @Test
    void aCommandThatCausesValidationWaitsForAValidFormAndSeesItsValues() {
        Visit page = open(REQUIRED
                        + grid(
                                "itemCommandListener='#{shop.note(shop.text += p.name)}'",
                                "<g:buttonColumn commandName='Add' causesValidation='true'/>"))
                .click("Tea", "Add");
        assertThat(page.texts("#f\\:m li")).hasSize(1);
        page.type("#f\\:t", "green ").click("Tea", "Add");
        assertThat(shop.log).containsExactly("green Tea");
    }

    @Test
    void theEditColumnRaisesEdit() {
        open(grid("itemCommandListener='#{shop.hear}'", "<g:editCommandColumn/>"))
                .click("Jam", "Edit");
        assertThat(shop.log).containsExactly("ItemCommand Edit() Jam");
    }

    @Test
    void anApplicationButtonBeforeTheGridStaysTheDefault() {
        open("<h:inputText id='t'/><h:commandButton value='Go' action='#{shop.nothing}'/>" + grid(LISTENERS, COLUMNS))
                .enter("#f\\:t");
        assertThat(shop.log).containsExactly("nothing");
    }

    @Test
    void aGridWithNoCommandsLeavesEnterAlone() {
        open(grid("", "<g:templateColumn><h:inputText value='#{p.quantity}'/></g:templateColumn>")
                        + "<h:inputText id='t'/><h:commandButton value='Go' action='#{shop.nothing}'/>")
                .enter("#f\\:t");
        assertThat(shop.log).containsExactly("nothing");
    }

    @Test
    void aStandardButtonInATemplateIsGuardedAgainstEnter() {
        open("<h:inputText id='t'/>"
                        + grid(
                                "",
                                "<g:templateColumn><h:commandButton action='#{shop.remove(p)}'/></g:templateColumn>"))
                .enter("#f\\:t");
        assertThat(shop.log).isEmpty();
    }
}
