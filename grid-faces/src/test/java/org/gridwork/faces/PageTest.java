package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A test through real pages. It runs with server-side state, with client-side state, and with stateless views. */
@ParameterizedClass
@EnumSource(names = {"SERVER_STATE", "CLIENT_STATE", "STATELESS"})
abstract class PageTest {
    @Parameter
    TestApplication application;

    /** Pages know it as {@code shop}. */
    final Shop shop = new Shop();

    @BeforeEach
    void publishShop() {
        publish("shop", shop);
    }

    void publish(String name, Object bean) {
        application.server().publish(name, bean);
    }

    /** Opens a page with this content in a form {@code f}. */
    Visit open(String content) {
        return open("en_US", content);
    }

    Visit open(String locale, String content) {
        return Visit.open(application.page(locale, "<h:form id='f'>" + content + "</h:form>"));
    }

    /** A grid {@code g} of the shop's products by id, with their names in its first column. */
    static String grid(String attributes, String columns) {
        return "<g:dataGrid id='g' value='#{shop.products}' var='p' dataKeyField='id' autoGenerateColumns='false' "
                + attributes + "><g:boundColumn dataField='name'/>" + columns + "</g:dataGrid>";
    }

    void assertMistake(String content, String... words) {
        assertThatThrownBy(() -> open(content))
                .isInstanceOf(Visit.ServerError.class)
                .hasMessageContainingAll(words);
    }

    void assumeViewState() {
        Assumptions.assumeTrue(application != TestApplication.STATELESS, "a stateless view keeps no components");
    }
}
