package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gridwork.faces.guest.Pantry;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UndeployIT {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({"false, false, collected", "true, false, collected", "false, true, pinned"})
    void noClassLoaderStaysBehind(boolean sharedJars, boolean applicationLeaks, String outcome) throws Exception {
        try (GuestApplication application = new GuestApplication(root, Pantry.class, "", """
                <g:dataGrid value="#{ofSession.jars}" var="j" dataKeyField="id" allowSorting="true" allowFiltering="true"
                            rowFilter="id > 0" exportFormats="csv" selectionMode="multiple">
                  <g:editCommandColumn/>
                  <g:boundColumn dataField="id" dataFormatString="{0:N2}" aggregate="sum"/>
                  <g:buttonColumn text="Leak" action="#{ofSession.leak}"/>
                </g:dataGrid>""")) {
            if (sharedJars) {
                application.shareJars();
            }
            Visit page = Visit.open(application.start("-XX:SoftRefLRUPolicyMSPerMB=0"))
                    .click("Name")
                    .click("Rice", "Edit")
                    .fill("Name", "Rye")
                    .click("Update")
                    .tick("Rye", true)
                    .fill("Filter Lid", "ON")
                    .fill("Search", "ry")
                    .click("Apply filters");
            assertThat(page.click("Export CSV").html()).contains("Rye").doesNotContain("Salt");
            if (applicationLeaks) {
                page.click("Leak");
            }
            assertThat(application.undeploy()).isEqualTo(outcome);
        }
    }
}
