package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tomcat refuses a form with more than 1,000 parameters. */
class LongPageTest extends PageTest {
    @ParameterizedTest
    @ValueSource(ints = {250, 1_000})
    void aPageFullOfTicksStillTakesCommands(int rows) {
        publish(
                "rows",
                IntStream.range(0, rows).mapToObj(id -> Map.of("id", id)).toList());
        Visit page =
                open("<g:dataGrid value='#{rows}' dataKeyField='id' selectionMode='multiple' allowSorting='true'/>")
                        .click("Select page")
                        .click("Id");
        assertThat(page.texts(".gw-selected")).hasSize(rows);
        if (rows > 250) {
            assertThat(page.click("Select row").texts(".gw-count")).containsExactly("999 selected");
        }
    }
}
