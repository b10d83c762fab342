package org.gridwork.core.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.store.SqlSavepoint;

/** Makes several statements all or nothing, inside the application's transaction if there is one. */
final class Transactions {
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
        SqlSavepoint start = SqlSavepoint.set(connection).orElse(null);
        if (start == null) {
            return work.get();
        }
        try {
            T result = work.get();
            start.release();
            return result;
        } catch (SQLException e) {
            throw new SourceUnavailableException("The database did not answer", e);
        } catch (RuntimeException failure) {
            try {
                start.undo();
                start.release();
            } catch (SQLException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }
}
