package org.gridwork.samples.showcase;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.jdbc.JdbcSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The table that the command line names. */
public class OwnTable {
    private static final String SQLITE_READ_ONLY = "1";
    private static final String SQLITE_READ_WRITE = "2";

    @Option(names = "--jdbc-url", required = true, description = "Of H2, PostgreSQL, MariaDB, MySQL or SQLite.")
    String url = "";

    @Option(names = "--table", required = true, description = "A table or view, with or without its schema.")
    String table = "";

    @Option(names = "--user", description = "Unless the URL names one.")
    @Nullable
    String user;

    @Option(names = "--writable", description = "Allows editing, adding and deleting.")
    boolean writable;

    private RowSource<?> rows = RowSource.of(List.of());

    /** Reads the metadata now, so that a wrong URL or name shows on the command line. */
    void connect() {
        Logger.getLogger("").setLevel(Level.WARNING);
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setUsername(user);
        pool.setPassword(System.getenv("GRIDWORK_PASSWORD"));
        pool.setReadOnly(!writable);
        if (url.startsWith("jdbc:sqlite:")) {
            // Its driver must know this when it opens the file, and would otherwise make one that is not there.
            pool.addDataSourceProperty("open_mode", writable ? SQLITE_READ_WRITE : SQLITE_READ_ONLY);
            pool.addDataSourceProperty("foreign_keys", "true");
        }
        pool.setMaximumPoolSize(2);
        pool.setConnectionTimeout(5_000);
        JdbcSource source = JdbcSource.ofTable(pool, table);
        try {
            rows = source.isReadOnly() || !writable ? source.readOnly() : source;
        } catch (RuntimeException failure) {
            pool.close();
            throw new IllegalArgumentException(
                    "Cannot open the table: "
                            + requireNonNullElse(failure.getCause(), failure).getMessage(),
                    failure);
        }
    }

    public String getTable() {
        return table;
    }

    public RowSource<?> getRows() {
        return rows;
    }

    public boolean isWritable() {
        return rows instanceof WritableSource;
    }
}
