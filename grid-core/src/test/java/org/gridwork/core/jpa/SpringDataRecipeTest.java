package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.RowSourceContract;
import org.gridwork.core.data.Slice;
import org.gridwork.core.jpa.Entities.Fruit;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.samples.testing.Database;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;

/** The manual's recipe, on a real repository. */
class SpringDataRecipeTest {
    public interface Fruits extends JpaRepository<Fruit, Integer> {}

    static RowSource<Fruit> sourceOf(Fruits repository) {
        RowSource<Fruit> source = query -> {
            Sort sort = Sort.by(query.sort().fields().stream()
                    .map(f -> f.descending() ? Sort.Order.desc(f.name()) : Sort.Order.asc(f.name()))
                    .toList());
            int index = (int) (query.offset() / query.limit());
            var page = repository.findAll(PageRequest.of(index, query.limit(), sort.and(Sort.by("id"))));
            return Slice.counted(page.getContent(), page.getTotalElements());
        };
        return source.withKey("id", Integer.class, repository::findById);
    }

    @Test
    void itSortsPagesAndFinds() {
        try (Database database = new Database(Database.Engine.H2)
                        .execute(
                                "CREATE TABLE fruit (id INT PRIMARY KEY, name VARCHAR(9))",
                                "INSERT INTO fruit VALUES (1, 'b'), (2, 'c'), (3, 'a')");
                EntityManagerFactory factory = JpaProvider.HIBERNATE.factory(database, Entities.ALL);
                EntityManager manager = factory.createEntityManager()) {
            RowSource<Fruit> source = sourceOf(new JpaRepositoryFactory(manager).getRepository(Fruits.class));
            assertThat(RowSourceContract.ids(
                            source,
                            Query.all()
                                    .sortedBy(SortExpression.parse("name DESC"), Locale.US)
                                    .window(2, 2)))
                    .containsExactly(3);
            assertThat(source.find(new KeyLookup(source.keyFields(), Set.of(DataKey.of(2)), Query.all()))
                            .values())
                    .extracting(Fruit::getName)
                    .containsExactly("c");
        }
    }

    @Test
    void theManualHasThisCode() throws IOException {
        String recipe = Files.readString(Path.of("../docs/jpa.md"))
                .replaceFirst("(?s).*## A Spring Data repository.*?```java(.*?)```.*", "$1");
        assertThat(Files.readString(Path.of("src/test/java/org/gridwork/core/jpa/SpringDataRecipeTest.java")))
                .containsIgnoringWhitespaces(recipe);
    }
}
