package org.gridwork.core.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes several statements all or nothing, inside the application's transaction if there is one. */
final class Transactions {
    private static final System.Logger LOG = System.getLogger(Transactions.class.getName());

    private Transactions() {}

    /** Runs work in a transaction of its own if the connection commits automatically, or if {@code commits}. */
    static <T> T atomically(Connection connection, boolean commits, Supplier<T> work) throws SQLException {
        boolean automatic = connection.getAutoCommit();
        if (!automatic && !commits) {
            return guarded(connection, work);
        }
        connection.setAutoCommit(false);
        try {
            T result = work.get();
            connection.commit();
            connection.setAutoCommit(automatic);
            return result;
        } catch (RuntimeException | SQLException failure) {
            try {
                connection.rollback();
                connection.setAutoCommit(automatic);
            } catch (SQLException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }

    /** Undoes work that fails. Without that, one refused statement would end the whole transaction on PostgreSQL. */
    static <T> T guarded(Connection connection, Supplier<T> work) {
        Savepoint start = savepoint(connection);
        try {
            return work.get();
        } catch (RuntimeException failure) {
            try {
                if (start != null) {
                    connection.rollback(start);
                }
            } catch (SQLException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }

    private static @Nullable Savepoint savepoint(Connection connection) {
        try {
            return connection.setSavepoint();
        } catch (SQLException managed) {
            LOG.log(
                    System.Logger.Level.DEBUG,
                    "No savepoint, so undoing a failed change is up to the transaction's owner",
                    managed);
            return null;
        }
    }
}
