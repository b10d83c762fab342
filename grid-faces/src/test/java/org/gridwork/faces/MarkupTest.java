package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest extends PageTest {
    private static final String NASTY = "<script>alert('&')</script> \"]]> 😀 #{1+1}";

    @Test
    void oneTagShowsATableAndBringsItsStylesheet() {
        Visit page = Visit.open(application.page("de_DE", "<g:dataGrid value='#{shop.products}'/>"));
        assertThat(page.texts("table > thead > tr > th[scope=col]")).containsExactly("Id", "Name", "Price", "Quantity");
        assertThat(page.texts("tbody > tr:last-child > td")).containsExactly("5", "Jam", "1234,50", "0");
        assertThat(page.all("button, nav, tfoot, [style]")).isEmpty();
        assertThat(page.go(page.one("link[rel=stylesheet]").attr("href")).html())
                .contains(".gw-table");
    }

    @Test
    void generatedColumnsFollowTheDeclaredOnes() {
        Visit page = open(
                "<g:dataGrid value='#{shop.products}' allowSorting='true'><!-- a comment --> <g:boundColumn dataField='PRICE' headerText='Cost' dataFormatString='{0:c}' sortable='false'/></g:dataGrid>");
        assertThat(page.headers()).containsExactly("Cost", "Id", "Name", "Price", "Quantity");
        assertThat(page.column(1)).endsWith("$1,234.50");
        assertThat(page.texts("th > button[type=submit]")).containsExactly("Id", "Name", "Price", "Quantity");
    }

    @Test
    void buttonsHaveStaticComputedOrDataBoundText() {
        Visit page = open(grid(
                "",
                "<g:buttonColumn text='Add' buttonType='PushButton' confirm='Add #{p.name}?'/><g:buttonColumn text='No. #{p.id}'/>"
                        + "<g:buttonColumn text='unused' dataTextField='price' dataTextFormatString='Pay {0:N1}'/>"));
        assertThat(page.row("Coffee").select("button[type=submit]").eachText())
                .containsExactly("Add", "No. 2", "Pay 7.3");
        assertThat(page.row("Coffee").select("button").eachAttr("class"))
                .containsExactly("gw-push", "gw-link", "gw-link");
        assertThat(page.row("Coffee").selectFirst("button").attr("data-gw-confirm"))
                .isEqualTo("Add Coffee?");
    }

    @Test
    void linksHaveTargetsAndEncodedValues() {
        shop.products.add(new Shop.Product(6, "Fish & chips", "1"));
        Visit page = open(
                grid(
                        "",
                        "<g:hyperLinkColumn dataTextField='id' dataNavigateUrlField='name' dataNavigateUrlFormatString='~/d.xhtml?n={0}&amp;x=1' target='side'/>"
                                + "<g:hyperLinkColumn text='Help' navigateUrl='https://example.org/#{p.id}'/><g:hyperLinkColumn text='Nowhere'/>"));
        assertThat(page.row("Fish & chips").select("a").eachAttr("href"))
                .containsExactly("/app/d.xhtml?n=Fish%20%26%20chips&x=1", "https://example.org/6");
        assertThat(page.row("Fish & chips").select("a[target=side]").text()).isEqualTo("6");
        assertThat(page.column(4)).containsOnly("Nowhere");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dataNavigateUrlField='!'",
                "navigateUrl='#{u}'",
                "dataNavigateUrlField='!' dataNavigateUrlFormatString='javascript:go({0})'"
            })
    void aScriptUrlIsNotLinked(String attributes) {
        publish("urls", List.of("javascript:alert(1)", " \tJAVA\nscript:alert(1)"));
        Visit page =
                open("<g:dataGrid value='#{urls}' var='u' autoGenerateColumns='false'><g:hyperLinkColumn text='go' "
                        + attributes + "/></g:dataGrid>");
        assertThat(page.column(1)).containsExactly("go", "go");
        assertThat(page.all("a")).isEmpty();
    }

    @Test
    void dataStaysTextEverywhere() {
        shop.setText(NASTY);
        publish("rows", List.of(Map.of(NASTY, NASTY)));
        Visit page = open(
                "<g:dataGrid value='#{rows}' var='r' dataKeyField='#{shop.text}' allowSorting='true' caption='#{shop.text}' showFooter='true' itemCommandListener='#{shop.hear}'>"
                        + "<g:buttonColumn text='#{shop.text}' commandName='#{shop.text}' headerText='#{shop.text}' footerText='#{shop.text}'/></g:dataGrid>");
        assertThat(page.all("body script")).isEmpty();
        assertThat(page.texts("caption, th:first-child, tbody td, tfoot td:first-child"))
                .hasSize(5)
                .containsOnly(NASTY);
        Visit sorted = page.click(page.one("th button"));
        sorted.click(sorted.one("td button"));
        assertThat(shop.log).last().asString().startsWith("ItemCommand " + NASTY);
    }

    @Test
    void aColumnOptsOutOfEscaping() {
        assertThat(open(grid("", "<g:boundColumn dataField='id' dataFormatString='&lt;b>{0}&lt;/b>' escape='false'/>"))
                        .texts("td > b"))
                .startsWith("1", "2");
    }

    @Test
    void headerAndFooterComeFromTextsImagesOrTemplates() {
        Visit page = open(grid("showFooter='true' allowSorting='true'", """
                <g:boundColumn dataField='price' headerImageUrl='~/coin.png' footerText='Sum'/>
                <g:templateColumn sortExpression='id'>
                  <g:headerTemplate><i>Top</i></g:headerTemplate>
                  <!-- neither this nor the white space is content -->
                  <g:itemTemplate>#{p.id} left</g:itemTemplate>
                  <g:footerTemplate><h:inputText id='t' value='#{shop.text}'/><h:commandButton value='Go'/></g:footerTemplate>
                </g:templateColumn>"""));
        assertThat(page.one("th button img[src=/app/coin.png]").attr("alt")).isEqualTo("Price");
        assertThat(page.one("th:last-child").html()).isEqualTo("<i>Top</i>");
        assertThat(page.column(3)).startsWith("1 left");
        assertThat(page.texts("tfoot td")).containsExactly("", "Sum", "");
        page.type("tfoot input[type=text]", "typed").click("Go");
        assertThat(shop.getText()).isEqualTo("typed");
    }

    @Test
    void aRowNamesAComponentOfTheFooterByItsOwnId() {
        Visit page = open(
                grid(
                        "showFooter='true'",
                        "<g:templateColumn><h:inputText value='#{p.quantity}'><f:ajax render='sum'/></h:inputText>"
                                + "<g:footerTemplate><h:outputText id='sum' value='#{shop.products.stream().map(x -> x.quantity).sum()} items'/></g:footerTemplate></g:templateColumn>"));
        Element input = page.typeIn("Milk", "3").row("Milk").selectFirst("input");
        String sum = page.one("tfoot span").id();
        assertThat(input.attr("onchange")).contains(sum);
        assertThat(page.ajax(input, input.attr("name"), sum).html()).contains("3 items");
    }

    @Test
    void theTableTakesItsAttributes() {
        Visit page = open(
                grid(
                        "showHeader='false' gridLines='Horizontal' cellPadding='4' cellSpacing='2' horizontalAlign='center' backImageUrl='a b).png' style='width:50%' styleClass='mine' pt:data-x='y'",
                        "<g:boundColumn dataField='id' visible='false'/><g:boundColumn dataField='unknown' rendered='false'/>"));
        assertThat(page.one("table").classNames())
                .containsExactly("gw-table", "gw-lines-horizontal", "gw-spaced", "gw-at-center", "mine");
        assertThat(page.one("table").attr("style"))
                .isEqualTo("--gw-cell-padding:4px;border-spacing:2px;background-image:url(a%20b%29.png);width:50%");
        assertThat(page.one("#f\\:g").attr("data-x")).isEqualTo("y");
        assertThat(page.all("thead, td + td")).isEmpty();
    }

    @Test
    void emptyDataShowsTheHeaderAndEmptyTextAndNullOnlyThatText() {
        shop.products.clear();
        Visit empty = open(grid("emptyText='No &lt;products>' allowPaging='true'", ""));
        assertThat(empty.one("#f\\:g").text()).isEqualTo("Name No <products>");
        assertThat(empty.all("tbody > tr, nav")).isEmpty();
        assertThat(
                        open("<g:dataGrid id='g' value='#{null}' emptyText='None'><g:boundColumn dataField='x'/></g:dataGrid>#{component.findComponent('f:g').pageCount}")
                                .one("form")
                                .text())
                .isEqualTo("None 0");
    }

    @Test
    void aTemplateOfOnePropertyShowsWhatElAndTheRendererWould() {
        shop.products.add(0, new Shop.Product(9, "<b>&\u0001", "1"));
        String number = "<h:outputText value='#{p.price}' MORE><f:convertNumber pattern='0.0'/></h:outputText>";
        Visit page = open(grid(
                "",
                Stream.of(
                                "#{p.name}",
                                "#{p.name}#{''}",
                                number.replace("MORE", ""),
                                number.replace("MORE", "styleClass='own'"),
                                number.replace("MORE", "rendered='#{p.id != 9}'"))
                        .map(cell -> "<g:templateColumn>" + cell + "</g:templateColumn>")
                        .collect(Collectors.joining())));
        assertThat(page.texts("tbody > tr:first-child > td")).containsExactly("<b>&", "<b>&", "<b>&", "1.0", "1.0", "");
        assertThat(page.all(".own")).hasSize(6);
        assertMistake(grid("", "<g:templateColumn>#{p.nope}</g:templateColumn>"), "nope");
    }
}
