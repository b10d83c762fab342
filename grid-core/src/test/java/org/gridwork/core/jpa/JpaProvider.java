package org.gridwork.core.jpa;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.spi.PersistenceProvider;
import java.util.List;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.hibernate.jpa.HibernatePersistenceProvider;
import org.junit.jupiter.params.provider.Arguments;

/** The providers that the tests run on. */
enum JpaProvider {
    HIBERNATE,
    ECLIPSELINK;

    private static final Logger HIBERNATE_LOG = Logger.getLogger("org.hibernate");

    /** Neither provider makes sound tables on SQLite. */
    static Stream<Arguments> onEachEngine() {
        return Stream.of(values())
                .flatMap(provider -> Stream.of(Engine.values())
                        .filter(engine -> engine != Engine.SQLITE)
                        .map(engine -> Arguments.of(provider, engine)));
    }

    static PersistenceConfiguration unit(List<Class<?>> classes) {
        PersistenceConfiguration unit = new PersistenceConfiguration("test" + UUID.randomUUID())
                .property("eclipselink.weaving", "false")
                .property("eclipselink.locking.timestamp.local.default", "true")
                .property("eclipselink.id-validation", "NULL")
                .property("eclipselink.logging.level", "OFF");
        classes.forEach(unit::managedClass);
        return unit;
    }

    /** EclipseLink asks H2 for a new identity in a way that only this mode still has. */
    void allowIdentities(Database database, Engine engine) {
        if (this == ECLIPSELINK && engine == Engine.H2) {
            database.execute("SET MODE LEGACY");
        }
    }

    /** A factory for tables that are there. */
    EntityManagerFactory factory(Database database, List<Class<?>> classes) {
        return started(unit(classes), database);
    }

    /** A factory that makes its own tables. */
    EntityManagerFactory factoryWithTables(Database database, List<Class<?>> classes) {
        return started(unit(classes).property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create"), database);
    }

    private EntityManagerFactory started(PersistenceConfiguration unit, Database database) {

        EntityManagerFactory factory =
                started(unit.property("jakarta.persistence.nonJtaDataSource", database.dataSource()));
        database.statements();
        return factory;
    }

    /** The provider is called itself, since Hibernate also takes a configuration that names another. */
    EntityManagerFactory started(PersistenceConfiguration unit) {
        HIBERNATE_LOG.setLevel(Level.SEVERE);
        PersistenceProvider provider = this == HIBERNATE
                ? new HibernatePersistenceProvider()
                : new org.eclipse.persistence.jpa.PersistenceProvider();
        EntityManagerFactory factory = provider.createEntityManagerFactory(unit);
        factory.createEntityManager().close();
        return factory;
    }
}
