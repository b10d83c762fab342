package org.gridwork.faces.guest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.gridwork.core.jdbc.JdbcSource;
import org.h2.jdbcx.JdbcDataSource;

/** The one bean of the application in {@code TwoNodesIT}. */
@Named
@ApplicationScoped
public class Db {
    private final JdbcSource teas;

    public Db() {
        JdbcDataSource dataSource = new JdbcDataSource();
        dataSource.setURL(System.getProperty("url"));
        teas = JdbcSource.ofTable(dataSource, "teas");
    }

    public JdbcSource getTeas() {
        return teas;
    }
}
