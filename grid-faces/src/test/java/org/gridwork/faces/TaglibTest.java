package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class TaglibTest {
    private static Document read(String name) throws IOException {
        return Jsoup.parse(Files.readString(Path.of("src/main/resources/META-INF", name)), Parser.xmlParser());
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
                    .containsExactlyInAnyOrderElementsOf(TagComponentHandler.attributesOf(component));
            assertThat(tag.select("description").eachText())
                    .hasSize(tag.select("attribute").size() + 1)
                    .allMatch(text -> text.endsWith("."));
        }
    }
}
