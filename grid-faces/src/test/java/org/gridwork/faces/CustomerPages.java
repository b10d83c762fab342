package org.gridwork.faces;

import java.util.ArrayList;
import java.util.List;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.BeforeEach;

/** Pages that edit two customers: Ann, who lives in Leeds, and Bob, who has no address. */
abstract class CustomerPages extends PageTest {
    final Customer ann = new Customer(1, "Ann", "Leeds");
    final Customer bob = new Customer(2, "Bob", null);
    final List<Customer> customers = new ArrayList<>(List.of(ann, bob));

    @BeforeEach
    void publishCustomers() {
        publish("rows", customers);
    }

    static String customers(String attributes, String columns) {
        return "<g:dataGrid id='g' value='#{rows}' var='p' dataKeyField='id' autoGenerateColumns='false' allowSorting='true' "
                + attributes + "><g:boundColumn dataField='id'/>" + columns + "<g:editCommandColumn/></g:dataGrid>";
    }

    static String editing(String inputs) {
        return "<g:templateColumn><g:editItemTemplate>" + inputs + "</g:editItemTemplate></g:templateColumn>";
    }

    /** Opens Ann's editor. */
    Visit edit(String attributes, String columns) {
        return open(customers(attributes, columns)).click("Edit");
    }

    static boolean isOpen(Visit page) {
        return !page.all(".gw-table button:containsOwn(Update)").isEmpty();
    }
}
