package org.gridwork.samples.benchmarks;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponentBase;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.ResponseWriter;
import java.io.IOException;
import java.util.List;

/** What a table costs at least: written for this one row type, with direct getters and no component for a cell. */
public class Floor extends UIComponentBase {
    @Override
    public String getFamily() {
        return "floor";
    }

    @Override
    public void encodeEnd(FacesContext context) throws IOException {
        ResponseWriter out = context.getResponseWriter();
        List<?> rows = (List<?>) requireNonNull(getAttributes().get("value"));
        out.write("<table><tbody>");
        for (Object row :
                rows.subList(0, Integer.parseInt(String.valueOf(getAttributes().get("rows"))))) {
            Order order = (Order) row;
            out.startElement("tr", null);
            cell(out, Integer.toString(order.getId()));
            cell(out, Integer.toString(order.getQuantity()));
            cell(out, order.getOrdered().toString());
            cell(out, order.getAmount().toPlainString());
            cell(out, order.getCustomer());
            cell(out, order.getCity());
            cell(out, order.getCountry());
            cell(out, order.getProduct());
            out.endElement("tr");
        }
        out.write("</tbody></table>");
    }

    private static void cell(ResponseWriter out, String text) throws IOException {
        out.startElement("td", null);
        out.writeText(text, null);
        out.endElement("td");
    }
}
