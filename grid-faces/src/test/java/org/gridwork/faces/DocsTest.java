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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.format.FormatString;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples run, and show what it says. */
class DocsTest {
    private static final String SUBMITS = "button:not([type=button])";
    private static final Pattern FACELET = Pattern.compile("(?s)```xml\\R(<[gh]:.*?)```");
    private static final Pattern CODE = Pattern.compile("(?s)```(?:java|xml(?=\\R<dependency))\\R(.*?)```");
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");
    private static final Pattern FORMAT_ROW =
            Pattern.compile("(?m)^\\| `(\\{0.*?)` \\| (.*?) \\| (.*?) \\| (.*?) \\|$");

    public static class StockColumns {
        public void addTo(ComponentSystemEvent event) {
            ((DataGrid) event.getComponent()).getColumns().add(new BoundColumn("name"));
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static List<String> snippets(Pattern kind) throws IOException {
        List<String> snippets = new ArrayList<>();
        for (Path file : pages()) {
            kind.matcher(Files.readString(file)).results().forEach(snippet -> snippets.add(snippet.group(1)));
        }
        return snippets;
    }

    static List<String> examples() throws IOException {
        return snippets(FACELET);
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s", "");
    }

    @Test
    void everyOtherSnippetComesFromAFileThatIsBuilt() throws IOException {
        List<String> sources = new ArrayList<>();
        for (String folder : List.of("../grid-core/src/test", "src", "../samples")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(each -> each.toString().matches("(?!.*target.*).*\\.(java|xml)"))
                        .toList()) {
                    sources.add(squeezed(Files.readString(file)));
                }
            }
        }
        assertThat(snippets(CODE))
                .isNotEmpty()
                .allMatch(snippet -> sources.stream()
                        .anyMatch(source -> snippet.lines()
                                .map(DocsTest::squeezed)
                                .allMatch(line -> line.startsWith("//") || source.contains(line))));
    }

    @Test
    void theReadmesExampleIsThatOfTheSeparateProject() throws IOException {
        assertThat(Files.readString(Path.of("../samples/first-example/src/main/webapp/index.xhtml")))
                .contains(examples().get(0));
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("from %s", page).exists();
                if (link.group(2) != null) {
                    assertThat(Files.readAllLines(target))
                            .filteredOn(line -> line.startsWith("#"))
                            .map(heading -> heading.toLowerCase(Locale.ROOT)
                                    .replaceAll("[^\\w -]", "")
                                    .strip()
                                    .replace(' ', '-'))
                            .as("from %s", page)
                            .contains(link.group(2));
                }
            }
        }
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
        // Each from a page of its own, since a session keeps only so many views.
        for (int index = 0; index < page.all(SUBMITS).size(); index++) {
            Visit fresh = Visit.open(uri);
            assertThat(fresh.click(fresh.all(SUBMITS).get(index)).alerts()).isEmpty();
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
