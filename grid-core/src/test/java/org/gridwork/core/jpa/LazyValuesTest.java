package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridwork.core.jpa.PersistenceUnitTests.row;
import static org.gridwork.core.jpa.PersistenceUnitTests.rows;

import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridwork.core.data.Query;
import org.gridwork.core.field.FieldPath;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.internal.BytecodeProviderInitiator;
import org.junit.jupiter.api.Test;

class LazyValuesTest {
    /** Loads one class as Hibernate's build plugin would have left it. */
    private static final class Enhancing extends ClassLoader {
        Enhancing() {
            super(LazyValuesTest.class.getClassLoader());
        }

        Class<?> enhanced(Class<?> type) throws IOException {
            try (InputStream plain = getResourceAsStream(type.getName().replace('.', '/') + ".class")) {
                byte[] code = BytecodeProviderInitiator.buildDefaultBytecodeProvider()
                        .getEnhancer(new DefaultEnhancementContext())
                        .enhance(type.getName(), plain.readAllBytes());
                return defineClass(type.getName(), code, 0, code.length);
            }
        }
    }

    @Test
    void aLazyLobIsReadOnlyForAColumnThatShowsIt() throws IOException {
        Class<?> type = new Enhancing().enhanced(Scan.class);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(type.getClassLoader());
        try (Database database = new Database(Engine.H2);
                EntityManagerFactory factory = JpaProvider.HIBERNATE.started(JpaProvider.unit(List.of(type))
                        .property("hibernate.classLoader.tccl_lookup_precedence", "before")
                        .property("hibernate.hbm2ddl.auto", "create")
                        .property("jakarta.persistence.nonJtaDataSource", database.dataSource()))) {
            database.execute("INSERT INTO Scan (id, image, transcript) VALUES (1, X'01', 'one'), (2, X'02', 'two')");
            check(database, JpaSource.of(factory, type));
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static <T> void check(Database database, JpaSource<T> scans) {
        assertThat(rows(scans, Query.all().reading(Set.of("title")))).hasSize(2);
        assertThat(scans.update(row(scans, 1), Map.of("title", "First"))).isTrue();
        assertThat(database.statements()).noneMatch(sql -> sql.contains("image") || sql.contains("transcript"));
        assertThat(rows(scans, Query.all().reading(Set.of("transcript"))))
                .map(FieldPath.of("transcript")::read)
                .containsExactly("one", "two");
        assertThat(database.statements()).singleElement().asString().doesNotContain("image");
        assertThat(scans.update(row(scans, 2), Map.of("transcript", "deux"))).isTrue();
        assertThat(database.rows("SELECT title, transcript, LENGTH(image) FROM Scan ORDER BY id"))
                .containsExactly("First one 1", "null deux 1");
    }
}
