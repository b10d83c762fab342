package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoreJarsTest {
    @Test
    void aCoreForTheOtherPlatformIsNamedInTheLog(@TempDir Path other) throws IOException {
        Path folder = Files.createDirectories(other.resolve("org/gridwork/core"));
        Files.writeString(folder.resolve("platform.txt"), "other.persistence\n");
        List<String> warnings = new ArrayList<>();
        Logger log = Logger.getLogger(CoreJars.class.getName());
        log.setLevel(Level.WARNING);
        log.setFilter(entry -> !warnings.add(entry.getMessage()));
        ClassLoader own = getClass().getClassLoader();
        try (URLClassLoader both = new URLClassLoader(new URL[] {other.toUri().toURL()}, own)) {
            CoreJars.review(own);
            assertThat(warnings).isEmpty();
            CoreJars.review(both);
        } finally {
            log.setFilter(null);
        }
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains(other.getFileName().toString(), "classifier javax");
    }
}
