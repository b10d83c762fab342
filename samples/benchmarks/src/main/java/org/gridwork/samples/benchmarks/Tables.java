package org.gridwork.samples.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The same eight columns in each component's tags. {@code rows} is the page size, or 0 for no paging. */
final class Tables {
    private static final List<String> FIELDS =
            List.of("id", "quantity", "ordered", "amount", "customer", "city", "country", "product");
    private static final Map<String, String> CONVERTERS = Map.of(
            "ordered",
            "<f:convertDateTime type='localDate' pattern='yyyy-MM-dd'/>",
            "amount",
            "<f:convertNumber pattern='0.00'/>");
    private static final Map<String, String> FORMATS = Map.of("ordered", "{0:yyyy-MM-dd}", "amount", "{0:F2}");

    private Tables() {}

    /** Each column with FIELD and CELL filled in, and then one with the extra content if there is any. */
    private static String columns(String pattern, String extra) {
        return FIELDS.stream()
                        .map(field -> pattern.replace("FIELD", field)
                                .replace(
                                        "CELL",
                                        CONVERTERS.containsKey(field)
                                                ? "<h:outputText value='#{o." + field + "}'>" + CONVERTERS.get(field)
                                                        + "</h:outputText>"
                                                : "#{o." + field + "}"))
                        .collect(Collectors.joining())
                + (extra.isEmpty() ? "" : pattern.replace("FIELD", "more").replace("CELL", extra));
    }

    static String dataTable(String value, int rows, String extra) {
        return "<h:dataTable value='" + value + "' var='o' rows='" + rows + "'>"
                + columns("<h:column><f:facet name='header'>FIELD</f:facet>CELL</h:column>", extra) + "</h:dataTable>";
    }

    static String repeat(String value, int rows, String extra) {
        return "<table><tbody><ui:repeat value='" + value + "' var='o'" + (rows > 0 ? " end='" + (rows - 1) + "'" : "")
                + "><tr>" + columns("<td>CELL</td>", extra) + "</tr></ui:repeat></tbody></table>";
    }

    static String primeFaces(String value, int rows, String extra) {
        return "<p:dataTable value='" + value + "' var='o'" + (rows > 0 ? " paginator='true' rows='" + rows + "'" : "")
                + ">" + columns("<p:column headerText='FIELD'>CELL</p:column>", extra) + "</p:dataTable>";
    }

    static String floor(String value, int rows) {
        return "<floor:table value='" + value + "' rows='" + rows + "'/>";
    }

    private static String grid(String value, int rows, String columns) {
        return "<g:dataGrid id='g' value='" + value + "' var='o' dataKeyField='id' autoGenerateColumns='false'"
                + (rows > 0 ? " allowPaging='true' pageSize='" + rows + "'" : "") + ">" + columns + "</g:dataGrid>";
    }

    static String bound(String value, int rows, String extra) {
        return grid(
                value,
                rows,
                FIELDS.stream()
                                .map(field -> "<g:boundColumn dataField='" + field + "'"
                                        + (FORMATS.containsKey(field)
                                                ? " dataFormatString='" + FORMATS.get(field) + "'"
                                                : "")
                                        + "/>")
                                .collect(Collectors.joining())
                        + (extra.isEmpty() ? "" : "<g:templateColumn>" + extra + "</g:templateColumn>"));
    }

    static String bound(String value, String attributes) {
        return bound(value, 50, "").replace("id='g'", "id='g' " + attributes);
    }

    static String templates(String value) {
        return grid(value, 0, columns("<g:templateColumn headerText='FIELD'>CELL</g:templateColumn>", ""));
    }
}
