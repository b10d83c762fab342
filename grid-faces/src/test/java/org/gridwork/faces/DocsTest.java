package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.event.ComponentSystemEvent;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.format.FormatString;
import org.gridwork.samples.testing.Visit;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples run, and show what it says. */
class DocsTest {
    private static final Pattern FACELET = Pattern.compile("(?s)```xml\\R(<[gh]:.*?)```");
    private static final Pattern FORMAT_ROW =
            Pattern.compile("(?m)^\\| `(\\{0.*?)` \\| (.*?) \\| (.*?) \\| (.*?) \\|$");

    public static class StockColumns {
        public void addTo(ComponentSystemEvent event) {
            ((DataGrid) event.getComponent()).getColumns().add(new BoundColumn("name"));
        }
    }

    static List<String> examples() throws IOException {
        List<String> examples = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            for (Path file : Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
                    .toList()) {
                FACELET.matcher(Files.readString(file)).results().forEach(example -> examples.add(example.group(1)));
            }
        }
        return examples;
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void anExampleShowsTheShopAndTakesItsButtons(String example) {
        TestApplication application = TestApplication.SERVER_STATE;
        String content = example.replaceAll("</?h:form>", "").strip();
        URI uri = application.page(
                "en_US",
                "<h:form>" + (content.matches("(?s)<g:\\w+Column.*") ? PageTest.grid("", content) : content)
                        + "</h:form>");
        application.server().publish("stockColumns", new StockColumns());
        application.server().publish("shop", new Shop());
        Visit page = Visit.open(uri);
        assertThat(page.one("form").text()).contains("Coffee");
        for (Element button : page.all("button")) {
            assertThat(page.click(button).alerts()).isEmpty();
            application.server().publish("shop", new Shop());
        }
    }

    @Test
    void theTablesOfFormatsAreTrue() throws IOException {
        assertThat(FORMAT_ROW
                        .matcher(Files.readString(Path.of("../docs/format-strings.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(row -> {
                    Object value = row.group(2).contains("T")
                            ? LocalDateTime.parse(row.group(2))
                            : new BigDecimal(row.group(2));
                    assertThat(Stream.of(Locale.US, Locale.GERMANY)
                                    .map(locale -> FormatString.parse(row.group(1))
                                            .format(value, locale)
                                            .replace('\u00a0', ' ')))
                            .containsExactly(row.group(3), row.group(4));
                });
    }
}
