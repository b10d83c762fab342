package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridwork.core.jpa.PersistenceUnitTests.refusedAt;
import static org.gridwork.core.jpa.PersistenceUnitTests.row;
import static org.gridwork.core.jpa.PersistenceUnitTests.rows;

import com.arjuna.ats.arjuna.common.arjPropertyManager;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceUnitTransactionType;
import jakarta.transaction.SystemException;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import javax.sql.XAConnection;
import org.eclipse.persistence.transaction.JTATransactionController;
import org.gridwork.core.data.Query;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jpa.Entities.Thing;
import org.gridwork.core.setting.SettingException;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.postgresql.xa.PGXADataSource;

/** Under JTA, on the engine where one refused statement ends a transaction, through a driver that forbids savepoints. */
@ParameterizedClass
@EnumSource(JpaProvider.class)
class ContainerTransactionTest {
    @Parameter
    JpaProvider provider;

    private final Map<Transaction, Connection> enlisted = new HashMap<>();
    private final List<XAConnection> opened = new ArrayList<>();
    private Database database;
    private EntityManagerFactory factory;

    /** How EclipseLink finds the transaction manager. */
    public static class Controller extends JTATransactionController {
        @Override
        protected TransactionManager acquireTransactionManager() {
            return transactions();
        }
    }

    private static TransactionManager transactions() {
        return com.arjuna.ats.jta.TransactionManager.transactionManager();
    }

    @BeforeEach
    void start() {
        database = new Database(Engine.POSTGRESQL)
                .execute(
                        "CREATE TABLE things (id INT PRIMARY KEY, name VARCHAR(9) UNIQUE, n INT, price DECIMAL(6, 2), due DATE, sold BOOLEAN)",
                        "INSERT INTO things (id, name, n) VALUES (1, 'a', 1), (2, 'b', 1)");
        arjPropertyManager.getCoordinatorEnvironmentBean().setTransactionStatusManagerEnable(false);
        arjPropertyManager.getObjectStoreEnvironmentBean().setObjectStoreDir("target/transactions");
        arjPropertyManager.getCoreEnvironmentBean().setProcessImplementation(() -> 1);
        DataSource pool = proxy(
                DataSource.class,
                (self, method, arguments) -> method.getName().equals("getConnection")
                        ? connection()
                        : method.getDeclaringClass() == Object.class ? method.invoke(this, arguments) : null);
        factory = provider.started(JpaProvider.unit(List.of(Thing.class))
                .transactionType(PersistenceUnitTransactionType.JTA)
                .property("jakarta.persistence.transactionType", "JTA")
                .property("jakarta.persistence.jtaDataSource", pool)
                .property("hibernate.transaction.jta.platform", "Narayana")
                .property("hibernate.jpa.compliance.transaction", "true")
                .property("eclipselink.target-server", Controller.class.getName()));
    }

    /** As a container's pool does, it gives one connection to each transaction. */
    private Connection connection() throws Exception {
        Transaction transaction = transactions().getTransaction();
        if (transaction == null) {
            return DriverManager.getConnection(database.url());
        } else if (!enlisted.containsKey(transaction)) {
            PGXADataSource server = new PGXADataSource();
            server.setUrl(database.url());
            XAConnection connection = server.getXAConnection();
            opened.add(connection);
            enlisted.put(transaction, connection.getConnection());
            transaction.enlistResource(connection.getXAResource());
        }
        return proxy(Connection.class, (self, method, arguments) -> {
            try {
                return method.getName().equals("close") ? null : method.invoke(enlisted.get(transaction), arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(
                ContainerTransactionTest.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    @AfterEach
    void stop() throws SQLException, SystemException {
        if (factory != null) {
            if (transactions().getTransaction() != null) {
                transactions().rollback();
            }
            factory.close();
        }
        for (XAConnection connection : opened) {
            connection.close();
        }
        if (database != null) {
            database.close();
        }
    }

    @Test
    void readsGoOnAfterARefusedWrite() throws Exception {
        transactions().begin();
        try (EntityManager manager = factory.createEntityManager()) {
            JpaSource<Thing> things = JpaSource.of(manager, Thing.class);
            assertThat(refusedAt(() -> things.update(row(things, 1), Map.of("name", "b"))))
                    .isEqualTo("name");
            assertThat(rows(things, Query.all())).map(Thing::getName).containsExactly("a", "b");
            assertThat(rows(JpaSource.of(factory, Thing.class), Query.all())).hasSize(2);
        }
    }

    @Test
    void aChangeOutOfBoundsIsUndoneAndTheRestIsCommitted() throws Exception {
        transactions().begin();
        JpaSource<Thing> things = JpaSource.of(factory, Thing.class).where(RowFilter.parse("n = 1"));
        assertThat(things.update(row(things, 1), Map.of("name", "c"))).isTrue();
        assertThat(refusedAt(() -> things.update(row(things, 2), Map.of("n", 2))))
                .isEqualTo("n");
        transactions().commit();
        assertThat(database.rows("SELECT name, n FROM things ORDER BY id")).containsExactly("c 1", "b 1");
    }

    @Test
    void aChangeOutsideATransactionSaysWhatToCall() {
        JpaSource<Thing> things = JpaSource.of(factory, Thing.class);
        assertThatThrownBy(() -> things.delete(row(things, 1)))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("inTransactions");
    }
}
