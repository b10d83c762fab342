package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

/** What the user did not change is not written, and what they did is kept. */
class UntouchedInputsTest extends CustomerPages {
    private static final String KINDS = "<f:selectItem itemValue='shop'/><f:selectItem itemValue='bar'/>";

    @Test
    void aLineEndThatABrowserDropsIsNoChange() {
        ann.name = "12 Elm Row\r\nLeeds";
        String input = "<h:inputText id='in' title='#{p.id}' value='#{p.name}'/>";
        Visit page = edit("", editing(input)).type("[id$=in]", "12 Elm RowLeeds");
        assertThat(page.click("Id").alerts()).isEmpty();
        assertThat(isOpen(page.click("Update"))).isFalse();
        open(customers("", "<g:templateColumn>" + input + "</g:templateColumn>") + "<h:commandButton value='Save'/>")
                .type("[title=1]", "12 Elm RowLeeds")
                .click("Save");
        assertThat(ann.name).isEqualTo("12 Elm Row\r\nLeeds");

        page.type("[id$=in]", "12 Elm Row Leeds").click("Update");
        assertThat(ann.name).isEqualTo("12 Elm Row Leeds");
    }

    @Test
    void aStoredValueThatIsNoOptionStaysUnlessAnotherIsChosen() {
        for (String tag : List.of("selectOneMenu", "selectOneListbox", "selectOneRadio")) {
            for (String more : List.of("", "<f:selectItem itemValue='kiosk' itemDisabled='true'/>")) {
                ann.kind = "kiosk";
                Visit page = edit(
                        "", editing("<h:" + tag + " id='in' value='#{p.kind}'>" + KINDS + more + "</h:" + tag + ">"));
                // As a browser, which sends neither a disabled option nor the first of a list.
                if (!more.isEmpty() || !tag.equals("selectOneMenu")) {
                    page.all("select, [type=radio]").remove();
                }
                assertThat(isOpen(page.click("Update"))).isFalse();
                assertThat(ann.kind).as(tag + more).isEqualTo("kiosk");
            }
        }
        String menu = editing("<h:selectOneMenu id='in' value='#{p.kind}'>" + KINDS + "</h:selectOneMenu>");
        Visit page = edit("", menu);
        page.one("[value=bar]").attr("selected", true);
        page.click("Update");
        open(customers("", menu)).click("2", "Edit").click("Update");
        assertThat(List.of(ann.kind, bob.kind)).containsExactly("bar", "shop");
    }

    @Test
    void anEmptyChoiceSurvivesSorting() {
        ann.kind = "bar";
        publish("ann", ann);
        for (String empty : List.of("#{null}", "")) {
            String menu = "<h:selectOneMenu title='%s' value='#{%s.kind}'>" + KINDS + "<f:selectItem itemValue='"
                    + empty + "' itemLabel='None'/></h:selectOneMenu>";
            Visit page = open(menu.formatted("form", "ann")
                    + customers("", "<g:templateColumn>" + menu.formatted("row#{p.id}", "p") + "</g:templateColumn>"));
            page.all("[title=form] option, [title=row1] option")
                    .forEach(option -> option.attr("selected", option.text().equals("None")));
            assertThat(page.click("Id").click("Id").texts("[title=form] [selected], [title=row1] [selected]"))
                    .containsExactly("None", "None");
        }
    }

    @Test
    void typingIsSavedOrSaidWhenAListOfColumnsShrinks() {
        List<String> fields = new ArrayList<>();
        publish("fields", fields);
        for (String column :
                List.of("<g:boundColumn dataField='#{f}'/>", editing("<h:inputText title='#{f}' value='#{p[f]}'/>"))) {
            for (String gone : List.of("low", "name", "kind")) {
                fields.clear();
                fields.addAll(List.of("low", "name", "kind"));
                ann.name = "Ann";
                ann.kind = "bar";
                Visit page = edit("", "<c:forEach items='#{fields}' var='f'>" + column + "</c:forEach>")
                        .type("[aria-label=Name], [title=name]", "Anna");
                fields.remove(gone);
                page = page.click("Update");

                String said =
                        String.join(" ", page.alerts()) + page.all("input").eachAttr("value");
                assertThat(ann.name.equals("Anna")
                                || (said.contains("Anna") && !page.alerts().isEmpty()))
                        .as("%s without %s: %s", column, gone, said)
                        .isTrue();
                assertThat(ann.low + ann.kind).as("%s without %s", column, gone).isEqualTo("1bar");
            }
        }
    }
}
