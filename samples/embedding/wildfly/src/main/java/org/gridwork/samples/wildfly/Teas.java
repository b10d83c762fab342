package org.gridwork.samples.wildfly;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.gridwork.core.jdbc.JdbcSource;

/** A table in the server's default data source. */
@Named
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // the container fills the fields
public class Teas {
    @Resource
    private DataSource dataSource;

    private JdbcSource table;

    public Teas() {}

    @PostConstruct
    void start() {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE teas (id INT PRIMARY KEY, name VARCHAR(20))");
            statement.execute("INSERT INTO teas VALUES (1, 'Sencha'), (2, 'Assam'), (3, 'Mate'), (4, 'Chai')");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        table = JdbcSource.ofTable(dataSource, "teas");
    }

    public JdbcSource getTable() {
        return table;
    }
}
