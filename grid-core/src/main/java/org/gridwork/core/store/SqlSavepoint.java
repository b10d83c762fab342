package org.gridwork.core.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.gridwork.core.Internal;

/**
 * A point in a transaction to go back to. It is set in SQL where the syntax is known, since a container and an XA driver
 * forbid JDBC's own savepoints.
 *
 * @hidden
 */
@Internal
public final class SqlSavepoint {
    private static final System.Logger LOG = System.getLogger(SqlSavepoint.class.getName());
    private static final AtomicLong COUNT = new AtomicLong();

    private interface Step {
        void run() throws SQLException;
    }

    private final Step undo;
    private final Step release;

    private SqlSavepoint(Step undo, Step release) {
        this.undo = undo;
        this.release = release;
    }

    /** Empty if the connection takes none. */
    public static Optional<SqlSavepoint> set(Connection connection) {
        try {
            String product = connection.getMetaData().getDatabaseProductName();
            if (!product.matches("PostgreSQL|MySQL|MariaDB|SQLite|H2|Oracle")) {
                Savepoint point = connection.setSavepoint();
                return Optional.of(new SqlSavepoint(() -> connection.rollback(point), () -> {}));
            }
            String name = "SAVEPOINT gridwork_" + COUNT.incrementAndGet();
            run(connection, name);
            return Optional.of(new SqlSavepoint(
                    () -> run(connection, "ROLLBACK TO " + name),
                    product.matches("H2|Oracle") ? () -> {} : () -> run(connection, "RELEASE " + name)));
        } catch (SQLException e) {
            LOG.log(
                    System.Logger.Level.DEBUG,
                    "No savepoint, so undoing a failed change is up to the transaction's owner",
                    e);
            return Optional.empty();
        }
    }

    private static void run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    public void undo() throws SQLException {
        undo.run();
    }

    /** Frees what the database holds for it. */
    public void release() throws SQLException {
        release.run();
    }
}
