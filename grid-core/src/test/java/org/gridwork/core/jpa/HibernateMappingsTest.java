package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridwork.core.jpa.PersistenceUnitTests.by;
import static org.gridwork.core.jpa.PersistenceUnitTests.refusedAt;
import static org.gridwork.core.jpa.PersistenceUnitTests.row;
import static org.gridwork.core.jpa.PersistenceUnitTests.thereAndBack;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.UpdateTimestamp;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What only Hibernate maps, and what is left where it cannot be asked. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HibernateMappingsTest {
    @Entity(name = "Post")
    public static class Post {
        @Id
        public int id;

        @CreationTimestamp
        public Instant added;

        @Formula("votes * 2")
        public Integer weight;

        public Integer votes;

        @Column(updatable = false)
        public String author;

        public Trail trail;
    }

    @Embeddable
    public static class Trail {
        public String editor;

        @UpdateTimestamp
        public Instant touched;
    }

    @Entity(name = "Archived")
    @Immutable
    public static class Archived {
        @Id
        public int id;

        public String title;
    }

    private final Database database = new Database(Engine.H2);
    private final EntityManagerFactory factory =
            JpaProvider.HIBERNATE.factoryWithTables(database, List.of(Post.class, Trail.class, Archived.class));

    @AfterAll
    void stop() {
        factory.close();
        database.close();
    }

    @Test
    void whatHibernateFillsHasNoEditor() {
        JpaSource<Post> posts = JpaSource.of(factory, Post.class);
        assertThat(Stream.of("added", "weight", "votes", "trail.editor", "trail.touched")
                        .filter(field -> posts.takesValue(field, false)))
                .containsExactly("votes", "trail.editor");
        assertThat(posts.insert(Map.of("id", 1, "votes", 5)).weight).isEqualTo(10);
        posts.insert(Map.of("id", 2, "votes", 3));
        assertThat(thereAndBack(posts, by("weight"))).map(post -> post.id).containsExactly(2, 1, 2);
    }

    @Test
    void anImmutableEntityIsNotChanged() {
        JpaSource<Archived> archive = JpaSource.of(factory, Archived.class);
        archive.insert(Map.of("id", 1, "title", "First"));
        assertThat(refusedAt(() -> archive.update(row(archive, 1), Map.of("title", "Other"))))
                .isEqualTo("title");
        assertThat(archive.delete(row(archive, 1))).isTrue();
    }

    @Test
    void annotationsAnswerForAVersionWithAnotherApi() {
        Provider unlinked = (Provider) Proxy.newProxyInstance(
                Provider.class.getClassLoader(), new Class<?>[] {Provider.class}, (self, method, arguments) -> {
                    throw new NoSuchMethodError("renamed");
                });
        EntityFields fields = new EntityFields(factory, Providers.ofAnyVersion(unlinked), Post.class);
        assertThat(Stream.of("author", "votes").filter(field -> fields.isSettable(field, false)))
                .containsExactly("votes");
    }
}
