package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityTransaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.function.Supplier;
import org.gridwork.core.setting.SettingException;
import org.jspecify.annotations.Nullable;

/** The transaction of one change: its own, or the application's, in which a savepoint lets it be undone alone. */
final class WriteTransaction {
    private static final System.Logger LOG = System.getLogger(JpaSource.class.getName());

    private final EntityManager manager;
    private final Provider provider;
    private final boolean joined;
    private @Nullable Connection connection;
    private @Nullable Savepoint savepoint;

    WriteTransaction(EntityManager manager, Provider provider) {
        this.manager = manager;
        this.provider = provider;
        joined = manager.isJoinedToTransaction();
    }

    <R> R run(Supplier<R> change) {
        return joined ? inApplications(change) : inOwn(change);
    }

    private <R> R inOwn(Supplier<R> change) {
        EntityTransaction own;
        try {
            own = manager.getTransaction();
        } catch (IllegalStateException managed) {
            throw new SettingException(
                    "JpaSource: a change needs a transaction, and the container's entity manager has none. Valid choices: call inTransactions",
                    managed);
        }
        own.begin();
        try {
            R result = change.get();
            own.commit();
            return result;
        } finally {
            if (own.isActive()) {
                own.rollback();
            }
        }
    }

    private <R> R inApplications(Supplier<R> change) {
        manager.flush(); // what the application has changed is not to be undone with this
        connection = provider.connection(manager).orElse(null);
        attempt(own -> savepoint = own.setSavepoint());
        try {
            return provider.provisionally(manager, change);
        } finally {
            if (savepoint != null) {
                attempt(own -> own.releaseSavepoint(savepoint));
            }
        }
    }

    /** Undoes statements that the provider has run without fault, and knows no reason to undo. */
    void undo(Object entity) {
        if (!joined) {
            return;
        }
        if (backToSavepoint()) {
            provider.retract(manager, entity);
            manager.detach(entity);
        } else {
            provider.markForRollback(manager);
            manager.clear();
        }
    }

    /**
     * Lets reading go on after a flush has failed. The provider has marked the transaction for rollback, as it must, but
     * would try the statement again before each query, and PostgreSQL would answer none.
     */
    void recover() {
        if (joined) {
            backToSavepoint();
            manager.clear();
        }
    }

    private boolean backToSavepoint() {
        return savepoint != null && attempt(own -> own.rollback(savepoint));
    }

    private interface SavepointCall {
        void on(Connection connection) throws SQLException;
    }

    /** Some containers forbid savepoints, and some drivers cannot release one. */
    private boolean attempt(SavepointCall call) {
        try {
            if (connection != null) {
                call.on(connection);
            }
            return connection != null;
        } catch (SQLException e) {
            LOG.log(System.Logger.Level.DEBUG, "The connection refused a savepoint", e);
            return false;
        }
    }
}
