package org.gridwork.core.jpa;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.util.List;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.params.provider.Arguments;

/** The providers that the tests run on. */
enum JpaProvider {
    HIBERNATE("org.hibernate.jpa.HibernatePersistenceProvider"),
    ECLIPSELINK("org.eclipse.persistence.jpa.PersistenceProvider");

    private static final Logger HIBERNATE_LOG = Logger.getLogger("org.hibernate");

    private final String className;

    JpaProvider(String className) {
        this.className = className;
    }

    /** EclipseLink has no platform for SQLite. */
    boolean runsOn(Engine engine) {
        return this == HIBERNATE || engine != Engine.SQLITE;
    }

    static Stream<Arguments> onEachEngine() {
        return Stream.of(values())
                .flatMap(provider -> Stream.of(Engine.values())
                        .filter(provider::runsOn)
                        .map(engine -> Arguments.of(provider, engine)));
    }

    PersistenceConfiguration unit(List<Class<?>> classes) {
        HIBERNATE_LOG.setLevel(Level.SEVERE);
        PersistenceConfiguration unit = new PersistenceConfiguration("test" + UUID.randomUUID())
                .provider(className)
                .property("eclipselink.weaving", "false")
                .property("eclipselink.logging.level", "OFF");
        classes.forEach(unit::managedClass);
        return unit;
    }

    /** A factory for tables that are there. */
    EntityManagerFactory factory(Database database, List<Class<?>> classes) {
        return started(unit(classes), database);
    }

    /** A factory that makes its own tables. */
    EntityManagerFactory factoryWithTables(Database database, List<Class<?>> classes) {
        return started(unit(classes).property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create"), database);
    }

    EntityManagerFactory started(PersistenceConfiguration unit, Database database) {
        assumeTrue(this == HIBERNATE || !database.url().startsWith("jdbc:sqlite"), "EclipseLink has no SQLite");
        EntityManagerFactory factory = unit.property("jakarta.persistence.nonJtaDataSource", database.dataSource())
                .createEntityManagerFactory();
        factory.createEntityManager().close();
        database.statements();
        return factory;
    }
}
