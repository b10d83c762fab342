package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevelopmentStageTest {
    private static List<String> warnings(TestApplication application, String attributes, String columns) {
        application.server().publish("shop", new Shop());
        return Visit.open(application.page(
                        "en",
                        "<h:form><g:dataGrid value='#{shop.products}' " + attributes + ">" + columns
                                + "</g:dataGrid></h:form>"))
                .texts(".gw-warning");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<g:buttonColumn text='x'/>", "<g:templateColumn><h:commandButton/></g:templateColumn>"})
    void commandsOnRowsWithNoKeyGetAWarning(String column) {
        assertThat(warnings(TestApplication.DEVELOPMENT, "", column))
                .singleElement()
                .asString()
                .contains("g:dataGrid", "dataKeyField");
        assertThat(warnings(TestApplication.DEVELOPMENT, "dataKeyField='id'", column))
                .isEmpty();
        assertThat(warnings(TestApplication.SERVER_STATE, "", column)).isEmpty();
    }

    @Test
    void sortingAndPagingNeedNoKey() {
        assertThat(warnings(TestApplication.DEVELOPMENT, "allowSorting='true' allowPaging='true' pageSize='2'", ""))
                .isEmpty();
    }
}
