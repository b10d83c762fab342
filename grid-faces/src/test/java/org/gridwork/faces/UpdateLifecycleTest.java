package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.context.FacesContext;
import jakarta.validation.constraints.AssertTrue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gridwork.samples.testing.Visit;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Update obeys what Faces' own lifecycle obeys. */
class UpdateLifecycleTest extends CustomerPages {
    private static final String RANGE = "<g:boundColumn dataField='low'/><g:boundColumn dataField='high'/>";
    private static final String INPUTS =
            "<h:inputText id='low' value='#{p.low}'/><h:inputText id='high' value='#{p.high}'/>";
    private static final String NAME = "<g:boundColumn dataField='name'/>";
    private static final String STRICT = "validationGroups='" + Customer.Strict.class.getName() + "'";

    public record Span(int id, int low, int high) {
        @AssertTrue(message = "Low must not be above high")
        public boolean isOrdered() {
            return low <= high;
        }
    }

    @Test
    void everyListenerOnTheWayCanStopIt() {
        String event = "<f:event type='%s' listener='#{shop.run(p)}'/>";
        String input = "<h:inputText id='in' value='#{p.name}' %s>%s</h:inputText>";
        String plain = editing(input.formatted("", ""));
        List<String> pages = new ArrayList<>(List.of(
                customers("updateCommandListener='#{shop.hear}'", plain),
                customers("itemCommandListener='#{shop.hear}'", plain),
                customers("", editing(input.formatted("valueChangeListener='#{shop.run(p)}'", ""))),
                customers("", editing(input.formatted("immediate='true' valueChangeListener='#{shop.run(p)}'", "")))));
        for (String listener : List.of(event.formatted("preValidate"), event.formatted("postValidate"))) {
            pages.add(customers("", editing(input.formatted("", listener))));
            pages.add(customers("", editing(listener + input.formatted("", ""))));
            pages.add(customers("", plain + "<g:boundColumn dataField='low'>" + listener + "</g:boundColumn>"));
            pages.add(customers("", plain + listener));
        }
        for (String content : pages) {
            shop.reaction = heard -> {};
            Visit page = open(content).click("Edit");
            for (Consumer<FacesContext> objection :
                    List.<Consumer<FacesContext>>of(FacesContext::validationFailed, FacesContext::renderResponse)) {
                shop.task = row -> {
                    assertThat(row).isSameAs(ann);
                    objection.accept(FacesContext.getCurrentInstance());
                };
                shop.reaction = heard -> shop.run(heard.getRow());
                page = page.type("[id$=in]", "Anna").click("Update");
                assertThat(ann.name).as(content).isEqualTo("Ann");
                assertThat(page.one("[id$=in]").val()).isEqualTo("Anna");
                assertThat(page.alerts()).isNotEmpty();
            }
            shop.task = row -> {};
            page.click("Update");
            assertThat(ann.name).as(content).isEqualTo("Anna");
            ann.name = "Ann";
        }
    }

    @Test
    void aFailureElsewhereInTheFormNeitherStopsItNorHidesAnObjection() {
        Visit page = open("<h:inputText id='other' immediate='true' required='true'/>"
                        + customers("updateCommandListener='#{shop.hear}'", NAME))
                .click("Edit");
        shop.reaction = event -> FacesContext.getCurrentInstance().validationFailed();
        page = page.fill("Name", "Anna").click("Update");
        assertThat(ann.name).isEqualTo("Ann");
        shop.reaction = event -> {};
        page.click("Update");
        assertThat(ann.name).isEqualTo("Anna");
    }

    @Test
    void aListenerThatTakesTheRowAndFailsValidationLeavesItAsItWas() {
        shop.task = row -> FacesContext.getCurrentInstance().validationFailed();
        assertThat(isOpen(edit("updateCommandListener='#{shop.run(p)}'", NAME)
                        .fill("Name", "Anna")
                        .click("Update")))
                .isTrue();
        assertThat(ann.name).isEqualTo("Ann");
    }

    @Test
    void aRuleOverTwoFieldsRefusesTheRow() {
        for (String columns : List.of(RANGE, editing(INPUTS))) {
            Visit page = edit("updateCommandListener='#{shop.hear}'", columns)
                    .type("[id$=low]", "10")
                    .type("[id$=high]", "3")
                    .click("Update");
            assertThat(page.alerts()).contains("Low must not be above high");
            assertThat(List.of(ann.low, ann.high)).containsExactly(1, 5);
            assertThat(shop.log).isEmpty();
        }
        edit("", RANGE).fill("Low", "10").fill("High", "30").click("Update");
        assertThat(List.of(ann.low, ann.high)).containsExactly(10, 30);
    }

    @Test
    void itHoldsForRecordsAndNewRowsToo() {
        publish("rows", List.of(new Span(1, 1, 5)));
        Visit page = open(customers("allowAdding='true' updateCommandListener='#{shop.hear}'", RANGE));
        assertThat(page.click("Edit").fill("Low", "6").click("Update").alerts()).contains("Low must not be above high");
        assertThat(page.click("Add row")
                        .fill("Id", "2")
                        .fill("Low", "6")
                        .fill("High", "2")
                        .click("Update")
                        .alerts())
                .contains("Low must not be above high");
        assertThat(shop.log).isEmpty();
    }

    @Test
    void aRuleThatWasBrokenBeforeCountsIfTheUserCanMendIt() {
        ann.low = 9;
        assertThat(edit("", RANGE).fill("Low", "8").click("Update").alerts()).contains("Low must not be above high");
        edit("", NAME).fill("Name", "Anna").click("Update");
        assertThat(ann.name + ann.low).isEqualTo("Anna9");
    }

    @Test
    void aPageChoosesTheGroupsOrSwitchesThemOff() {
        publish("ann", ann);
        for (String content : List.of(
                customers("", editing(INPUTS + "<f:validateWholeBean value='#{p}' " + STRICT + "/>")),
                customers("", editing("<f:validateBean " + STRICT + ">" + INPUTS + "</f:validateBean>")),
                customers("", RANGE) + "<f:validateWholeBean value='#{ann}' " + STRICT + "/>")) {
            Visit page = open(content).click("Edit");
            assertThat(page.click("Id").alerts())
                    .as("an untouched editor gives way")
                    .isEmpty();
            assertThat(page.type("[id$=high]", "50").click("Update").alerts())
                    .as(content)
                    .contains("The range is too wide");
            assertThat(ann.high).isEqualTo(5);
        }
        edit("", editing("<f:validateBean disabled='true'>" + INPUTS + "</f:validateBean>"))
                .type("[id$=low]", "50")
                .click("Update");
        assertThat(ann.low).isEqualTo(50);
    }

    @Test
    void onlyTheApplicationsOwnWordsAreShown() {
        Visit page = edit("updateCommandListener='#{shop.hear}'", NAME).fill("Name", "Anna");
        IOException missing = new NoSuchFileException("/srv/secret/report.pdf");
        for (Runnable failure : List.<Runnable>of(
                () -> {
                    throw new UncheckedIOException(missing);
                },
                () -> {
                    throw new IllegalStateException(missing.getMessage(), missing);
                },
                () -> {
                    throw new IllegalStateException("Failed: " + missing, missing);
                },
                () -> Integer.parseInt("secret"),
                () -> List.of().get(3),
                () -> Jsoup.parse("").select("secret["))) {
            shop.reaction = event -> failure.run();
            assertThat(page.click("Update").alerts()).containsExactly("The change could not be saved.");
        }
        for (RuntimeException failure : List.of(
                new UncheckedIOException("The archive is away", missing),
                new IllegalStateException(new IOException("The archive is away")))) {
            shop.reaction = event -> {
                throw failure;
            };
            assertThat(page.click("Update").alerts())
                    .containsExactly("The change could not be saved. The archive is away");
        }
    }
}
