package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

class StylesTest extends PageTest {
    private static final String STYLES = """
            <g:editItemStyle fontItalic='true'/>
            <g:selectedItemStyle foreColor='red' styleClass='chosen'/>
            <g:alternatingItemStyle backColor='#eee' foreColor='gray' styleClass='other'/>
            <g:itemStyle backColor='white' styleClass='plain' fontItalic='false'/>
            <g:headerStyle fontBold='true'/><g:footerStyle styleClass='end'/>""";
    private static final List<String> MERGED = List.of(
            "plain background-color:white;font-style:normal;",
            "other background-color:#eee;color:gray;font-style:normal;",
            "plain background-color:white;font-style:normal;",
            "chosen background-color:#eee;color:red;font-style:italic;",
            "plain background-color:white;font-style:normal;");
    private static final String MARKED = "selectedIndex='3' editItemIndex='3' showFooter='true' ";

    private static List<String> looks(Visit page, String selector) {
        return page.all(selector).stream()
                .map(e -> (e.className().replaceAll("gw-\\S+ ?", "") + " " + e.attr("style")).strip())
                .toList();
    }

    @Test
    void aGridPutsMergedStylesOnItsRows() {
        Visit page = open(grid(MARKED, STYLES));
        assertThat(looks(page, "tbody > tr")).isEqualTo(MERGED);
        assertThat(looks(page, "thead > tr, tfoot > tr")).containsExactly("font-weight:bold;", "end");
    }

    @Test
    void aColumnPutsThemOnItsCells() {
        Visit page = open(grid(MARKED, "<g:templateColumn>x" + STYLES + "</g:templateColumn>"));
        assertThat(looks(page, "tbody td:last-child")).isEqualTo(MERGED);
        assertThat(looks(page, "th, tfoot td")).containsExactly("", "font-weight:bold;", "", "end");
    }

    @Test
    void aListPutsThemOnItsItems() {
        Visit page = open(DataListTest.list(
                MARKED + "repeatLayout='flow'",
                "x<g:headerTemplate/><g:separatorTemplate/><g:separatorStyle width='3em'/>" + STYLES));
        assertThat(looks(page, "span:not(.gw-separator)")).isEqualTo(MERGED);
        assertThat(looks(page, ".gw-separator")).hasSize(4).containsOnly("width:3em;");
        assertThat(looks(page, ".gw-header")).containsExactly("font-weight:bold;");
    }

    @Test
    void thePagerAndTheTableHaveStylesToo() {
        Visit page = open(grid(
                "allowPaging='true' pageSize='2' backColor='ivory' width='100%' fontName='Segoe UI' horizontalAlign='center'",
                "<g:pagerStyle horizontalAlign='Right'/>"));
        assertThat(looks(page, "table, nav"))
                .containsExactly("background-color:ivory;font-family:'Segoe UI';width:100%;", "text-align:right;");
        assertThat(open(grid("allowPaging='true' pageSize='2'", "<g:pagerStyle visible='false'/>"))
                        .all("nav"))
                .isEmpty();
    }

    @Test
    void aValueMayComeFromTheRowButCannotBreakOut() {
        assertThat(looks(open(grid("", "<g:itemStyle foreColor=\"#{p.id == 2 ? 'red' : null}\"/>")), "tr[style]"))
                .containsExactly("color:red;");
        shop.setText("red;background:url(x)");
        assertMistake(
                grid("", "<g:itemStyle foreColor='#{shop.text}'/>"), "g:itemStyle", "attribute foreColor", "#rrggbb");
    }
}
