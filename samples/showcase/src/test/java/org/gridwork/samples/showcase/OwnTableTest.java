package org.gridwork.samples.showcase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OwnTableTest {
    @ParameterizedTest
    @EnumSource(Database.Engine.class)
    void aTableOfOnesOwnIsReadOnlyUnlessAsked(Database.Engine engine) throws IOException {
        try (Database database = new Database(engine)
                .execute(
                        "CREATE TABLE mine (id INT PRIMARY KEY, word VARCHAR(9))",
                        "INSERT INTO mine VALUES (1, 'hello')")) {
            assertThatThrownBy(() -> Showcase.start("--jdbc-url", database.url(), "--table", "yours"))
                    .message()
                    .containsIgnoringCase("mine");
            for (boolean writable : List.of(false, true)) {
                try (FacesServer own = Showcase.start(
                        "--port=0", "--jdbc-url", database.url(), "--table", "mine", "--writable=" + writable)) {
                    Visit page = Visit.open(own.uri().resolve("own-table.xhtml"));
                    assertThat(page.one("tbody").text()).isEqualTo(writable ? "Edit Delete 1 hello" : "1 hello");
                }
            }
        }
    }
}
