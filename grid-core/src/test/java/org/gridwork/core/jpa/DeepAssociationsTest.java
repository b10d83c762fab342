package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.List;
import org.gridwork.core.data.Query;
import org.gridwork.core.field.FieldPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;

/** Associations that are eager, as they are by default, from one entity to the next and the next. */
class DeepAssociationsTest extends PersistenceUnitTests {
    private static final int STOPS = 5;

    static final class Model {
        @Entity(name = "Halt")
        public static class Halt {
            @Id
            public int id;

            @ManyToOne(cascade = CascadeType.PERSIST)
            public Halt onward;
        }

        @Entity(name = "Ferry")
        public static class Ferry {
            @Id
            public int id;

            @ManyToOne
            public Halt halt;
        }

        /** Its ancestors alone would take up all joins. */
        @Entity(name = "Horse")
        public static class Horse {
            @Id
            public int id;

            @ManyToOne
            public Horse dam;

            @ManyToOne
            public Horse sire;
        }

        @Embeddable
        public static class Route {
            @ManyToOne
            public Halt halt;
        }

        @Entity(name = "Coach")
        public static class Coach {
            @Id
            public int id;

            @ManyToOne
            public Horse horse;

            @Embedded
            public Route route = new Route();
        }
    }

    @Override
    Class<?> model() {
        return Model.class;
    }

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void layRoutes() {
        for (int id = 1; id <= 3; id++) {
            Model.Ferry ferry = new Model.Ferry();
            Model.Coach coach = new Model.Coach();
            ferry.id = id;
            coach.id = id;
            for (int stop = 1; stop <= STOPS; stop++) {
                Model.Halt halt = new Model.Halt();
                halt.id = 10 * id + stop;
                halt.onward = ferry.halt;
                ferry.halt = halt;
            }
            coach.route.halt = ferry.halt;
            store(ferry.halt, ferry, coach);
        }
    }

    private void assertOneStatementReachesTheEnd(Class<?> type, String start) {
        factory.getCache().evictAll();
        database.statements();
        List<?> rows = rows(JpaSource.of(factory, type).withoutCount(), Query.all());
        assertThat(rows)
                .map(row -> FieldPath.of(start + ".onward".repeat(STOPS - 1) + ".id")
                        .read(row))
                .isEqualTo(List.of(11, 21, 31));
        assertThat(database.statements()).hasSize(1);
    }

    @Test
    void aLongChainIsJoined() {
        assertOneStatementReachesTheEnd(Model.Ferry.class, "halt");
    }

    @Test
    void whatEclipseLinkCannotBatchBeyondAnEmbeddableIsJoined() {
        assumeTrue(provider == JpaProvider.ECLIPSELINK);
        assertOneStatementReachesTheEnd(Model.Coach.class, "route.halt");
    }
}
