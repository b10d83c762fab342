package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridwork.faces.guest.OrderDesk;
import org.gridwork.samples.testing.Conformance;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwoJarsIT {
    private static final String PAGE = """
              <g:dataGrid value="#{orderDesk.orders}" dataKeyField="id" autoGenerateColumns="false" allowSorting="true"
                          allowPaging="true" pageSize="25" itemCommandListener="#{orderDesk.onCommand}">
                <g:boundColumn dataField="id"/>
                <g:boundColumn dataField="country" sortExpression="country DESC, freight DESC"/>
                <g:boundColumn dataField="freight" dataFormatString="{0:c}"/>
                <g:boundColumn dataField="orderDate" dataFormatString="{0:d}"/>
                <g:buttonColumn commandName="Select"/>
                <g:buttonColumn commandName="Ship"/>
              </g:dataGrid>
              <p id="last">#{orderDesk.last}</p>""";

    @TempDir
    Path root;

    private GuestApplication application;

    private URI start() throws Exception {
        Path orders = Conformance.file("orders.tsv");
        application = new GuestApplication(root, OrderDesk.class, "", PAGE);
        return application.start("-Dorders=" + orders);
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (application != null) {
            application.close();
        }
    }

    @Test
    void theOrdersPageSortSelectAndTakeCommands() throws Exception {
        Visit first = Visit.open(start());
        assertThat(first.texts("tbody > tr:first-child > td")).startsWith("10248", "France", "$32.38", "7/4/1996");
        assertThat(first.go(first.one("link[rel=stylesheet]").attr("href")).html())
                .contains(".gw-table");

        Visit page = first.click("10250", "Select").click("Country");
        List<String> ids = new ArrayList<>();
        List<String> selected = new ArrayList<>();
        for (int i = 0; i < 34; i++) {
            page = i == 0 ? page : page.click("Next page");
            ids.addAll(page.column(1));
            selected.addAll(page.texts("tr[aria-current=true] > td:first-child"));
        }
        List<String> reference = Conformance.lines("sorts.tsv").stream()
                .filter(line -> line.get(0).equals("country DESC,freight DESC"))
                .findFirst()
                .orElseThrow();
        assertThat(ids).hasSize(830);
        assertThat(Conformance.crc32(ids)).isEqualTo(reference.get(3));
        assertThat(selected).containsExactly("10250");
        assertThat(page.all("[aria-label='Next page']")).isEmpty();

        Visit shipped = page.click(ids.get(826), "Ship");
        assertThat(shipped.one("#last").text()).isEqualTo("Ship " + ids.get(826));
        assertThat(shipped.column(1)).containsExactly(ids.get(825), ids.get(827), ids.get(828), ids.get(829));
        Visit again = page.click(ids.get(826), "Ship");
        assertThat(again.alerts()).hasSize(1);
        assertThat(again.column(1)).isEqualTo(shipped.column(1));
    }
}
