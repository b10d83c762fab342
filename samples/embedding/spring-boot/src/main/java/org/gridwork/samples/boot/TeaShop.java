package org.gridwork.samples.boot;

import java.util.List;
import org.gridwork.core.table.DataTable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** The whole application: one Spring bean, which holds a table. */
@SpringBootApplication
public class TeaShop {
    public TeaShop() {}

    public static void main(String[] arguments) {
        SpringApplication.run(TeaShop.class, arguments);
    }

    @Bean
    DataTable teas() {
        DataTable table = DataTable.builder().column("name", String.class).build();
        List.of("Sencha", "Assam", "Mate", "Chai").forEach(table::addValues);
        return table;
    }
}
