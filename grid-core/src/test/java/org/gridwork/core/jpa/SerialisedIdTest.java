package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import java.util.List;
import org.gridwork.core.setting.SettingException;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SerialisedIdTest {
    @Entity(name = "Crate")
    public static class Crate {
        @Id
        public Catalogue.Place place;
    }

    @ParameterizedTest
    @EnumSource
    void anEmbeddableUnderAPlainIdIsAKeyOrIsRefusedWithTheRemedy(JpaProvider provider) {
        try (Database database = new Database(Engine.H2);
                EntityManagerFactory factory =
                        provider.factory(database, List.of(Crate.class, Catalogue.Place.class))) {
            if (provider == JpaProvider.HIBERNATE) {
                assertThat(JpaSource.of(factory, Crate.class).keyFields()).hasToString("place.shelf, place.bay");
            } else {
                assertThatThrownBy(() -> JpaSource.of(factory, Crate.class))
                        .isInstanceOf(SettingException.class)
                        .hasMessageContainingAll("'place' of Crate", "@EmbeddedId");
            }
        }
    }
}
