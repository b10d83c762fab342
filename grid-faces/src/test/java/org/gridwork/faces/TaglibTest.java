package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.samples.testing.WebRoot;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class TaglibTest {
    private static Document read(String name) throws IOException {
        return Jsoup.parse(
                Files.readString(WebRoot.home(DataGrid.class).resolve("META-INF/" + name)), Parser.xmlParser());
    }

    @Test
    void theTaglibDescribesEveryTagAndExactlyItsAttributes() throws Exception {
        Map<String, String> classes = read("faces-config.xml").select("component").stream()
                .collect(Collectors.toMap(
                        c -> c.select("component-type").text(),
                        c -> c.select("component-class").text()));
        List<Element> tags = read("gridwork.taglib.xml").select("tag");
        assertThat(tags).hasSameSizeAs(classes.keySet());
        for (Element tag : tags) {
            TagComponent component = (TagComponent)
                    Class.forName(classes.get(tag.select("component-type").text()))
                            .getConstructor()
                            .newInstance();
            component
                    .settings()
                    .set(TagComponent.LOCAL_NAME, tag.select("tag-name").text());

            assertThat(tag.select("attribute > name").eachText())
                    .containsExactlyInAnyOrderElementsOf(TagAttributes.of(component));
            assertThat(tag.select("description").eachText())
                    .hasSize(tag.select("attribute").size() + 1)
                    .allMatch(text -> text.endsWith("."));
        }
    }

    @Test
    void eachAttributeThatIsDescribedIsRead() throws IOException {
        StringBuilder code = new StringBuilder();
        for (String module : List.of("../grid-core", ".")) {
            try (Stream<Path> files = Files.walk(Path.of(module, "src/main/java"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    code.append(Files.readString(file));
                }
            }
        }
        assertThat(read("gridwork.taglib.xml").select("attribute > name").eachText())
                .isNotEmpty()
                .allMatch(name -> code.indexOf('"' + name + '"') >= 0);
    }

    /** With {@code -Drewrite} this writes the page. An attribute stands once, under all the tags that share its description. */
    @Test
    void theTagReferenceSaysWhatTheTaglibDoes() throws IOException {
        StringBuilder text = new StringBuilder("""
                # Tag reference

                Declare `xmlns:g="gridwork"`. Every tag also takes `id`, `rendered` and `binding`, and every attribute takes EL.
                This page is [made from the tag library](development.md#checks).

                | Tag | Purpose |
                |---|---|
                """);
        Map<String, List<String>> tagsByRow = new LinkedHashMap<>();
        for (Element tag : read("gridwork.taglib.xml").select("tag")) {
            String name = "g:" + tag.select("tag-name").text();
            text.append(row(name, tag));
            tag.select("attribute").stream()
                    .filter(attribute -> !Set.of("id", "rendered", "binding")
                            .contains(attribute.select("name").text()))
                    .forEach(attribute -> tagsByRow
                            .computeIfAbsent(row(attribute.select("name").text(), attribute), row -> new ArrayList<>())
                            .add(name));
        }
        Map<List<String>, String> sections = new LinkedHashMap<>();
        tagsByRow.forEach((row, tags) -> sections.merge(tags, row, String::concat));
        sections.forEach((tags, rows) ->
                text.append("\n## " + String.join(", ", tags) + "\n\n| Attribute | Meaning |\n|---|---|\n" + rows));

        Path page = Path.of("../docs/tags.md");
        if (Boolean.getBoolean("rewrite")) {
            Files.writeString(page, text);
        }
        assertThat(page).hasContent(text.toString());
    }

    private static String row(String name, Element described) {
        return "| `" + name + "` | "
                + described
                        .selectFirst("description")
                        .text()
                        .replace("|", "\\|")
                        .replace("<", "&lt;") + " |\n";
    }
}
