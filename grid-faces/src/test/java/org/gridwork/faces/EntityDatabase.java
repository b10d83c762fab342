package org.gridwork.faces;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.UUID;
import org.hibernate.cfg.Configuration;

/** Entities in a new H2 database, through calls that Hibernate 5 has too: the page tests also run on Java EE 8. */
record EntityDatabase(EntityManagerFactory factory, EntityManager store) implements AutoCloseable {
    static EntityDatabase of(Class<?> entity, Iterable<?> rows) {
        EntityManagerFactory factory = new Configuration()
                .addAnnotatedClass(entity)
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:" + UUID.randomUUID())
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .buildSessionFactory();
        EntityManager store = factory.createEntityManager();
        store.getTransaction().begin();
        rows.forEach(store::persist);
        store.getTransaction().commit();
        store.clear();
        return new EntityDatabase(factory, store);
    }

    @Override
    public void close() {
        store.close();
        factory.close();
    }
}
