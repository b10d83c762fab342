package org.gridwork.core.caption;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptionsTest {
    private static Map<String, List<String>> places(String suffix) throws IOException {
        return Files.readAllLines(
                        Path.of("src/main/resources/org/gridwork/core/caption/Captions" + suffix + ".properties"))
                .stream()
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.indexOf('=')),
                        line -> Pattern.compile("\\{\\d}")
                                .matcher(line)
                                .results()
                                .map(place -> place.group())
                                .sorted()
                                .toList()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"_de", "_fr", "_es"})
    void eachLanguageHasEveryCaptionWithItsValues(String suffix) throws IOException {
        assertThat(places(suffix)).isEqualTo(places(""));
    }

    @Test
    void anUnknownLanguageGetsEnglishWhateverTheServerSpeaks() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(new Captions(Locale.forLanguageTag("fi")).get("edit")).isEqualTo("Edit");
            assertThat(new Captions(Locale.CANADA_FRENCH).get("page", 3)).isEqualTo("Page 3");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void anApplicationsBundleWins() throws IOException {
        Captions captions = new Captions(
                Locale.GERMAN, new PropertyResourceBundle(new StringReader("org.gridwork.page=Blatt {0} {7}")));
        assertThat(List.of(captions.get("page", "$1"), captions.get("edit")))
                .containsExactly("Blatt $1 {7}", "Bearbeiten");
    }
}
