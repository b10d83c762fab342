package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityTransaction;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.gridwork.core.setting.SettingException;
import org.gridwork.core.store.SqlSavepoint;
import org.jspecify.annotations.Nullable;

/** The transaction of one change: its own, or the application's, in which a savepoint lets it be undone alone. */
final class WriteTransaction {
    private static final System.Logger LOG = System.getLogger(JpaSource.class.getName());

    private final EntityManager manager;
    private final Provider provider;
    private final boolean joined;
    private @Nullable SqlSavepoint savepoint;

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
        savepoint = provider.connection(manager).flatMap(SqlSavepoint::set).orElse(null);
        try {
            return provider.provisionally(manager, change);
        } finally {
            attempt(SqlSavepoint::release);
        }
    }

    /** Undoes statements that the provider has run without fault, and knows no reason to undo. */
    void undo(Object entity) {
        if (!joined) {
            return;
        }
        if (attempt(SqlSavepoint::undo)) {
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
            attempt(SqlSavepoint::undo);
            manager.clear();
        }
    }

    private interface SavepointCall {
        void on(SqlSavepoint savepoint) throws SQLException;
    }

    /** A provider that has given up on the transaction may have closed its connection. */
    private boolean attempt(SavepointCall call) {
        try {
            if (savepoint != null) {
                call.on(savepoint);
            }
            return savepoint != null;
        } catch (SQLException e) {
            LOG.log(System.Logger.Level.DEBUG, "The savepoint is gone", e);
            return false;
        }
    }
}
