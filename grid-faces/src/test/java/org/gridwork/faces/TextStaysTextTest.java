package org.gridwork.faces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.testing.Visit;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

/** One hostile text in every place that data or an attribute reaches. */
class TextStaysTextTest extends PageTest {
    private static final String VISIBLE = "\"'><x-tag x-attr=1></button></textarea>]]>&amp;#{7*7}\\%s{0}$1;😀é";
    private static final String TEXT = VISIBLE.replace("😀", "\0\u0001\u001b\uffff😀");

    private final DataTable table = DataTable.builder()
            .column("id", String.class)
            .column("name", String.class)
            .column(TEXT, String.class)
            .primaryKey("id")
            .build();

    @BeforeEach
    void publishText() {
        table.addValues(TEXT, TEXT, TEXT + "\ud800");
        table.addValues("second", "Second", "");
        publish("t", TEXT);
        publish("table", table);
    }

    private Visit openGrid(String attributes) {
        return open("""
                <g:dataGrid id="g" value="#{table}" var="r" allowSorting="true" allowPaging="true" pageSize="1" %s
                            allowFiltering="true" allowHidingColumns="true" selectionMode="multiple" showFooter="true"
                            allowAdding="true" addText="#{t}" caption="#{t}" emptyText="#{t}" nextPageText="#{t}"
                            prevPageText="#{t}" backImageUrl="#{t}" exportFormats="csv" exportFileName="#{t}"
                            itemCommandListener="#{shop.hear}" itemDataBoundListener="#{shop.hear}">
                  <g:buttonColumn headerText="#{t}" footerText="#{t}" text="#{t}" commandName="#{t}" confirm="#{t}"/>
                  <g:editCommandColumn headerImageUrl="#{t}" headerText="#{t}2" cancelText="#{t}"/>
                  <g:hyperLinkColumn dataTextField="name" dataNavigateUrlField="id" target="#{t}"
                                     dataNavigateUrlFormatString="~/to?id={0}"/>
                  <g:hyperLinkColumn text="#{t}" navigateUrl="#{t}"/>
                  <g:templateColumn>#{r.name}</g:templateColumn>
                  <g:templateColumn>
                    <g:button id="own" text="#{t}" title="#{t}" commandName="Own" commandArgument="#{t}" style="#{t}" styleClass="#{t}"/>
                    <g:imageButton pt:data-own="1" title="#{t}" imageUrl="#{t}" alternateText="#{t}" commandName="Image"/>
                  </g:templateColumn>
                  <g:detailTemplate><g:dataList value="#{[]}" caption="#{t}" emptyText="#{t}"/></g:detailTemplate>
                </g:dataGrid>""".formatted(attributes));
    }

    private static Visit assertText(Visit page) {
        assertThat(page.all("x-tag, [x-attr]")).isEmpty();
        assertThat(page.one("caption").text()).isEqualTo(VISIBLE);
        assertThat(page.html()).doesNotContain("\0", "\u0001", "\uffff");
        return page;
    }

    @Test
    void inPagesAndBackFromThem() {
        List<Object> heard = new ArrayList<>();
        shop.reaction = event -> {
            if (event instanceof CommandEvent command
                    && command.getCommandName().equals("Own")) {
                heard.addAll(List.of(command.getCommandArgument(), command.getKey()));
            } else if (event instanceof ItemDataBoundEvent) {
                event.getItem().setToolTip(TEXT);
                event.getItem().getCells().get(3).append(TEXT);
            }
        };
        Visit page = assertText(openGrid(""));
        assertThat(page.texts("tbody td").subList(6, 11))
                .containsOnly(VISIBLE, page.texts("tbody td").get(7));
        assertThat(page.one("[id$=own]").attr("title")).isEqualTo(VISIBLE);
        assertThat(page.one("[data-gw-confirm]").attr("data-gw-confirm")).isEqualTo(VISIBLE);
        assertThat(URLDecoder.decode(page.one("a[target]").attr("href"), UTF_8)).isEqualTo("/app/to?id=" + TEXT);

        page = assertText(page.click(page.one("[id$=own]")));
        assertThat(heard).containsExactly(TEXT, TEXT);
        page = assertText(page.click("Details"));
        page = assertText(page.click(page.all(".gw-sort").last()).click("Next page"));
        page = assertText(page.click("Edit"));
        assertThat(page.field("Name").val()).isEqualTo(VISIBLE);
        assertText(page.fill("Name", TEXT + "!").click("Update"));
        assertThat(table.getRows().get(0).get("name")).isEqualTo(TEXT + "!");
        assertThat(table.getRows().get(0).get(TEXT))
                .as("what was not touched keeps what no page can hold")
                .isEqualTo(TEXT + "\ud800");
    }

    @Test
    void inFiltersAndUrls() {
        Visit page = assertText(
                openGrid("bookmarkable='true'").fill("Filter Name", TEXT).click("Apply filters"));
        assertThat(page.field("Filter Name").val()).isEqualTo(VISIBLE);
        assertThat(page.all("tbody > tr")).hasSize(1);
        page = assertText(
                page.go(page.uri() + "&" + URLEncoder.encode(TEXT, UTF_8) + "=" + URLEncoder.encode(TEXT, UTF_8)));
        page = assertText(
                page.go(page.uri().getPath() + page.all("a.gw-sort").last().attr("href")));
        assertThat(page.all("[aria-sort=ascending]")).hasSize(1);
    }

    @Test
    void inPartialResponses() throws Exception {
        Visit page = openGrid("");
        for (Element button :
                List.of(page.all(".gw-sort").last(), Visit.button(page.one("tbody"), "Edit"), page.one("[id$=own]"))) {
            String markup = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(
                            new StringReader(page.partial(button, "f:g").html())))
                    .getElementsByTagName("update")
                    .item(0)
                    .getTextContent();
            assertThat(Jsoup.parse(markup).select("x-tag, [x-attr]")).isEmpty();
            assertThat(Jsoup.parse(markup).select("caption").text()).isEqualTo(VISIBLE);
        }
    }

    @Test
    void inMessagesAndFileNames() {
        publish("t", TEXT + "\r\nSet-Cookie: x=1\r\n../../" + "𝒳".repeat(60));
        assertThat(openGrid("").click("Export CSV").header("Content-Disposition"))
                .matches("attachment; filename=\"[\\w ()-]+\\.csv\"; filename\\*=UTF-8''[\\w%-]+\\.csv")
                .doesNotContain("%3F");

        publish("t", TEXT);
        shop.reaction = event -> {
            if (event instanceof UpdateCommandEvent) {
                throw new IllegalStateException(TEXT);
            }
        };
        Visit refused = assertText(openGrid("updateCommandListener='#{shop.hear}'")
                .click("Edit")
                .fill("Name", "x")
                .click("Update"));
        assertThat(refused.alerts()).singleElement().asString().endsWith(VISIBLE);
        assertThat(assertText(openGrid("rowFilter='#{t}'")).alerts()).hasSize(1);
    }

    @Test
    void aCharacterThatThePageLeavesOutDoesNotHideAScriptUrl() {
        publish(
                "urls",
                Stream.of("\uffff", "\ufffe", "\ud800", "\udc00", "\0")
                        .map(gap -> "java" + gap + "script:go()")
                        .toList());
        Visit page = open(
                "<g:dataGrid value='#{urls}' var='u' autoGenerateColumns='false'><g:hyperLinkColumn text='Go' dataNavigateUrlField='!'/><g:hyperLinkColumn text='Go' navigateUrl='#{u}'/></g:dataGrid>");
        assertThat(page.texts("tbody td")).hasSize(10).containsOnly("Go");
        assertThat(page.all("a")).isEmpty();
    }
}
