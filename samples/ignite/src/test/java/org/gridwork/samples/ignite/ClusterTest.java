package org.gridwork.samples.ignite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteJdbcThinDataSource;
import org.apache.ignite.Ignition;
import org.apache.ignite.cache.CachePeekMode;
import org.apache.ignite.calcite.CalciteQueryEngineConfiguration;
import org.apache.ignite.configuration.ClientConnectorConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.configuration.SqlConfiguration;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.assertj.core.api.SoftAssertions;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.RowSourceContract;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.samples.testing.Conformance;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The read side on rows that are spread over two nodes, which know only each other and only on loopback. */
class ClusterTest extends RowSourceContract {
    private static final String LOOPBACK = "127.0.0.1";
    private static final List<Ignite> NODES = new ArrayList<>();
    private static final IgniteJdbcThinDataSource CLUSTER = new IgniteJdbcThinDataSource();

    private static JdbcSource orders;

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
            return socket.getLocalPort();
        }
    }

    @BeforeAll
    static void start() throws Exception {
        List<Integer> discovery = List.of(freePort(), freePort());
        for (int port : discovery) {
            int jdbc = freePort();
            NODES.add(Ignition.start(new IgniteConfiguration()
                    .setIgniteInstanceName("node" + port)
                    .setLocalHost(LOOPBACK)
                    .setWorkDirectory(Path.of("target/ignite").toAbsolutePath().toString())
                    .setGridLogger(new NullLogger())
                    .setConnectorConfiguration(null)
                    .setDiscoverySpi(new TcpDiscoverySpi()
                            .setLocalPort(port)
                            .setLocalPortRange(0)
                            .setIpFinder(new TcpDiscoveryVmIpFinder()
                                    .setAddresses(discovery.stream()
                                            .limit(NODES.size() + 1)
                                            .map(each -> LOOPBACK + ":" + each)
                                            .toList())))
                    .setCommunicationSpi(new TcpCommunicationSpi().setLocalPort(freePort()))
                    .setClientConnectorConfiguration(new ClientConnectorConfiguration()
                            .setHost(LOOPBACK)
                            .setPort(jdbc)
                            .setPortRange(0))
                    .setSqlConfiguration(new SqlConfiguration()
                            .setQueryEnginesConfiguration(new CalciteQueryEngineConfiguration().setDefault(true)))));
            CLUSTER.setUrl("jdbc:ignite:thin://" + LOOPBACK + ":" + jdbc);
        }
        orders = table(
                "orders",
                "id INT PRIMARY KEY, customer VARCHAR, employee INT, orderDate DATE, shippedDate DATE, freight DECIMAL(10, 2), shipName VARCHAR, city VARCHAR, region VARCHAR, country VARCHAR, late BOOLEAN",
                Conformance.orders().stream().map(Conformance.Order::values).toList());
    }

    @AfterAll
    static void stop() {
        NODES.forEach(Ignite::close);
    }

    private static JdbcSource table(String name, String columns, List<? extends List<?>> rows) throws SQLException {
        try (Connection connection = CLUSTER.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("DROP TABLE IF EXISTS " + name);
            statement.execute("CREATE TABLE " + name + " (" + columns + ") WITH \"cache_name=" + name + "\"");
            for (List<?> row : rows) {
                try (PreparedStatement insert = connection.prepareStatement(
                        "INSERT INTO " + name + " VALUES (?" + ", ?".repeat(row.size() - 1) + ")")) {
                    for (int i = 0; i < row.size(); i++) {
                        insert.setObject(
                                i + 1, row.get(i) instanceof LocalDate date ? java.sql.Date.valueOf(date) : row.get(i));
                    }
                    insert.execute();
                }
            }
        }
        return JdbcSource.ofTable(CLUSTER, name);
    }

    @Override
    protected RowSource<?> sourceOf(List<Fruit> rows) throws SQLException {
        return table(
                "fruit",
                "id INT PRIMARY KEY, name VARCHAR",
                rows.stream().map(row -> Arrays.asList(row.id(), row.name())).toList());
    }

    @Test
    void nextAndPreviousGoThroughTheRowsOfBothNodes() {
        assertThat(NODES).allMatch(node -> node.cache("orders").localSize(CachePeekMode.PRIMARY) > 100);
        Query query = Query.all().sortedBy(SortExpression.parse("shippedDate DESC, freight"), Locale.US);
        List<Object> all = ids(RowSource.of(Conformance.orders()), query);
        Paging paging = new Paging.Windows(200);
        Page page = paging.load(orders, query, 0);
        for (int index : List.of(1, 2, 3, 4, 3, 2, 1)) {
            page = paging.load(orders, query.at(page.bookmarks().toward(index - page.index())), index);
            assertThat(page.rows().stream().<Object>map(FieldPath.of("id")::read))
                    .containsExactlyElementsOf(all.subList(index * 200, Math.min(830, index * 200 + 200)));
        }
    }

    @Test
    void theReferenceFiltersKeepTheirRowsWhereCollationDoesNotDecide() {
        SoftAssertions.assertSoftly(softly -> Conformance.filtersForAnyCollation().stream()
                .filter(c -> !c.get(1).equals("error"))
                .forEach(c -> softly.assertThatCode(() -> assertThat(Conformance.crc32(
                                        ids(orders, Query.all().filteredBy(RowFilter.parse(c.get(0))))))
                                .isEqualTo(c.get(3)))
                        .as("%s", c)
                        .doesNotThrowAnyException()));
    }
}
