package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridwork.faces.Parcels.editing;
import static org.gridwork.faces.Parcels.exported;
import static org.gridwork.faces.Parcels.filtered;

import java.time.ZoneId;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cell, the editor, the filter and the export name the same day and hour. */
class TimeZoneTest extends PageTest {
    private static final String ZONE = "timeZone='#{parcels.zone}'";
    private static final String SENT = "<g:boundColumn dataField='sent' dataFormatString='{0:dd/MM/yyyy HH:mm}'/>";

    private final Parcels parcels = new Parcels();

    @BeforeEach
    void publishParcels() {
        publish("parcels", parcels);
    }

    @Test
    void eachUserHasTheirOwn() {
        String grid = Parcels.grid(ZONE, SENT);
        parcels.zone = ZoneId.of("America/New_York");
        assertThat(open(grid).column(2)).startsWith("04/03/2031 18:30");
        parcels.zone = "Asia/Tokyo";
        Visit page = filtered(open(grid), "Filter Sent", "05/03/2031");
        assertThat(page.column(2)).containsExactly("05/03/2031 08:30", "05/03/2031 21:00");
        assertThat(exported(page)).startsWith("1,2031-03-05 08:30");
        editing(page, 0).fill("Sent", "05/03/2031 09:00").click("Update");
        assertThat(parcels.rows.get(0).sent).isEqualTo("2031-03-05T00:00:00Z");
    }

    @Test
    void theRepeatedHourStaysTheOneItWas() {
        parcels.zone = TimeZone.getTimeZone("Europe/Berlin");
        Visit page = editing(open(Parcels.grid(ZONE, SENT)), 1);
        page.fill("Sent", page.field("Sent").val().replace(":30", ":31")).click("Update");
        assertThat(parcels.rows.get(1).sent).isEqualTo("2030-10-27T01:31:00Z");
    }

    @Test
    void aConvertersOwnZoneWinsForItsColumn() {
        publish(
                "parcels",
                Map.of(
                        "zone",
                        "Asia/Tokyo",
                        "rows",
                        List.of(Map.of(
                                "id",
                                1,
                                "own",
                                Date.from(parcels.rows.get(0).sent),
                                "other",
                                Date.from(parcels.rows.get(0).sent)))));
        Visit page = open(
                Parcels.grid(
                        ZONE,
                        "<g:boundColumn dataField='own'><f:convertDateTime pattern='d.M.yyyy HH:mm' timeZone='America/New_York'/></g:boundColumn>"
                                + "<g:boundColumn dataField='other'><f:convertDateTime pattern='d.M.yyyy HH:mm'/></g:boundColumn>"));
        page = filtered(page.fill("Filter Own", "4.3.2031"), "Filter Other", "5.3.2031");
        assertThat(page.texts("tbody td")).contains("4.3.2031 18:30", "5.3.2031 08:30");
        assertThat(exported(page)).containsExactly("1,2031-03-04 18:30,2031-03-05 08:30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataList", "repeater"})
    void aRowFiltersDatesAreInTheZone(String tag) {
        String control = "<g:" + tag + " value='#{parcels.rows}' var='p' " + ZONE
                + " rowFilter='sent >= #2031-03-05#'><b>#{p.count}</b></g:" + tag + ">";
        parcels.zone = "Asia/Tokyo";
        assertThat(open(control).texts("b")).containsExactly("1", "3");
        parcels.zone = "UTC";
        assertThat(open(control).texts("b")).containsExactly("3");
    }

    @Test
    void aRefusalNamesItsCauseInTheEditorAndInTheFilter() {
        Visit page = open(Parcels.grid("timeZone='UTC'", SENT));
        assertThat(filtered(page, "Filter Sent", "30/02/2031").texts(".gw-error"))
                .singleElement()
                .asString()
                .contains("February", "does not exist", "ignored");
        assertThat(editing(open(Parcels.grid("", SENT)), 0)
                        .fill("Sent", "30/02/2031 10:00")
                        .click("Update")
                        .texts(".gw-error"))
                .singleElement()
                .asString()
                .contains("February", "does not exist");
    }

    @Test
    void anotherZoneDuringAnEditIsNoConflict() {
        parcels.zone = "UTC";
        Visit page = editing(
                open(Parcels.grid(ZONE, SENT + "<g:boundColumn dataField='code'/>")
                        + "<h:commandButton value='Show'/>"),
                0);
        parcels.zone = "Asia/Tokyo";
        assertThat(page.click("Show").fill("Code", "5").click("Update").alerts())
                .isEmpty();
        assertThat(parcels.rows.get(0).code).isEqualTo(5);
        assertThat(parcels.rows.get(0).sent).isEqualTo("2031-03-04T23:30:00Z");
    }

    @Test
    void aNestedGridHasTheOuterZoneAndEachColumnOfAFieldIsSearched() {
        parcels.zone = "Asia/Tokyo";
        Visit page = open("<g:repeater value='#{[1]}' " + ZONE + ">"
                + Parcels.grid(
                        "",
                        "<g:boundColumn dataField='sent' dataFormatString='{0:d}'/><g:boundColumn dataField='sent' dataFormatString='{0:HH:mm}'/>")
                + "</g:repeater>");
        assertThat(filtered(page, "Search", "08:30").column(2)).containsExactly("3/5/2031");
    }

    public static class Booking {
        public int id = 1;
        public Date day = java.sql.Date.valueOf("2031-03-04");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pacific/Kiritimati", "Pacific/Pago_Pago"})
    void aDayInADateFieldIsInNoZone(String zone) {
        Booking booking = new Booking();
        publish("parcels", Map.of("zone", zone, "rows", List.of(booking)));
        Visit page = filtered(open(Parcels.grid(ZONE, "<g:boundColumn dataField='day'/>")), "Filter Day", "3/4/2031");
        editing(page, 0).fill("Day", "3/5/2031").click("Update");
        assertThat(booking.day).isEqualTo(java.sql.Date.valueOf("2031-03-05"));
    }

    @Test
    void anUnknownZoneIsAMistake() {
        assertMistake(Parcels.grid("timeZone='Europe/Atlantis'", SENT), "timeZone", "Europe/Atlantis", "Europe/Berlin");
    }
}
