package org.gridwork.samples.showcase;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.console.ProductDatabase;
import org.h2.jdbcx.JdbcConnectionPool;
import org.jspecify.annotations.Nullable;

/** The showcase's H2 databases. */
@Named("db")
@ApplicationScoped
public class Databases {
    private final JdbcConnectionPool pool;
    private final Switch plug = new Switch();
    private final JdbcSource products = JdbcSource.ofTable(plug, "products");
    private @Nullable JdbcSource readings;

    /** Gives no connections while it is off. */
    private static final class Switch extends HikariDataSource {
        volatile boolean on = true;

        @Override
        public Connection getConnection() throws SQLException {
            if (!on) {
                throw new SQLException("The database was switched off in the showcase");
            }
            return super.getConnection();
        }
    }

    public Databases() throws SQLException {
        pool = ProductDatabase.open();
        plug.setDataSource(pool);
        plug.setMaximumPoolSize(4);
    }

    @PreDestroy
    void close() {
        plug.close();
        pool.dispose();
    }

    public JdbcSource getProducts() {
        return products;
    }

    public boolean isOn() {
        return plug.on;
    }

    public void turn(boolean on) {
        plug.on = on;
    }

    /** A million rows, made at the first visit. */
    public synchronized JdbcSource getReadings() throws SQLException {
        if (readings == null) {
            JdbcConnectionPool generated = JdbcConnectionPool.create("jdbc:h2:mem:readings;DB_CLOSE_DELAY=-1", "", "");
            try (Connection connection = generated.getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("""
                    CREATE TABLE IF NOT EXISTS readings (id INT PRIMARY KEY, sensor INT, taken DATE, celsius DECIMAL(4, 1))
                    AS SELECT x, MOD(x * 31, 400), DATE '2020-01-01' + CAST(x / 500 AS INT), MOD(x * 7919, 601) / 10.0 - 20
                    FROM SYSTEM_RANGE(1, 1000000)""");
            }
            readings = JdbcSource.ofTable(generated, "readings");
        }
        return readings;
    }
}
