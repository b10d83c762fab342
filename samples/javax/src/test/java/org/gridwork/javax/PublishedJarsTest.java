package org.gridwork.javax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.el.MethodExpression;
import javax.faces.component.ActionSource;
import org.gridwork.core.data.RowSource;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.DataGrid;
import org.gridwork.samples.testing.WebRoot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedJarsTest {
    @ParameterizedTest
    @ValueSource(classes = {RowSource.class, DataGrid.class})
    void nothingInAJarNamesJakarta(Class<?> type) throws IOException {
        Path file = WebRoot.home(type);
        assertThat(file.toString()).endsWith("-javax.jar");
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.getName().startsWith("META-INF/maven/")) {
                    assertThat(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1))
                            .as(entry.getName())
                            .doesNotContainPattern("jakarta[./\\\\]");
                }
            }
        }
    }

    @Test
    void aButtonsActionIsItsOwnAndItHasNoMethodBinding() throws Exception {
        CommandButton button = new CommandButton();
        MethodExpression action = mock(MethodExpression.class);
        button.setAction(action);
        assertThat(button.getAction()).isSameAs(action);
        assertThat(((ActionSource) button).getAction()).isNull();
        assertThat(button.getAttributes().get("action")).isSameAs(action);
    }
}
