package org.gridwork.samples.boot;

import java.net.URI;
import org.gridwork.samples.testing.HostCheck;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class TeaShopTest {
    @Test
    void itSortsPagesEditsAndDeletes() {
        try (ConfigurableApplicationContext shop = SpringApplication.run(TeaShop.class, "--server.port=0")) {
            HostCheck.sortPageEditAndDelete(URI.create(
                    "http://127.0.0.1:" + shop.getEnvironment().getProperty("local.server.port") + "/index.xhtml"));
        }
    }
}
