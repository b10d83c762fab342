package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.model.SelectItem;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwork.samples.testing.Visit;

/** Rows with codes, references and instants, and the lists that label them. */
public class Parcels {
    public enum Stage {
        NEW,
        IN_PROGRESS,
        DONE
    }

    /** As many entities, it has neither equals nor toString. */
    public static class Maker {
        private final int id;
        private final String name;

        Maker(int id, String name) {
            this.id = id;
            this.name = name;
        }

        public int getId() {
            return id;
        }

        public String getName() {
            return name;
        }
    }

    public static class Parcel {
        public int id;
        public Integer code;
        public Stage stage;
        public Maker maker;
        public Instant sent;
        public BigDecimal price;
        public int count;

        Parcel(int id, Integer code, Stage stage, Maker maker, String sent, String price) {
            this.id = id;
            this.code = code;
            this.stage = stage;
            this.maker = maker;
            this.sent = Instant.parse(sent);
            this.price = new BigDecimal(price);
            count = id;
        }

        public BigDecimal times(int factor) {
            return price.multiply(BigDecimal.valueOf(factor));
        }

        public int getCount() {
            return count;
        }
    }

    final List<Parcel> rows = new ArrayList<>(List.of(
            new Parcel(1, 1, Stage.DONE, new Maker(1, "Zinnia"), "2031-03-04T23:30:00Z", "1.50"),
            new Parcel(2, 2, Stage.NEW, new Maker(2, "Éclair"), "2030-10-27T01:30:00Z", "6.00"),
            new Parcel(3, null, Stage.IN_PROGRESS, null, "2031-03-05T12:00:00Z", "0.25"),
            new Parcel(4, 9, Stage.NEW, new Maker(3, "Aster"), "1965-03-04T12:00:00Z", "2.00")));

    Object zone;

    public List<Parcel> getRows() {
        return rows;
    }

    public Object getZone() {
        return zone;
    }

    /** Other objects than the rows have. */
    public List<Maker> getMakers() {
        return List.of(new Maker(1, "Zinnia"), new Maker(2, "Éclair"), new Maker(3, "Aster"));
    }

    public List<SelectItem> getManyCodes() {
        return IntStream.rangeClosed(1, 60)
                .mapToObj(code -> new SelectItem(code, code >= 59 ? "Twin" : "Dépôt " + (100 - code)))
                .toList();
    }

    public Converter<Object> getNames() {
        return new Names();
    }

    /** Writes a maker's name, and a stage in words. */
    public static class Names implements Converter<Object> {
        @Override
        public String getAsString(FacesContext context, UIComponent component, Object value) {
            return value instanceof Maker maker
                    ? maker.name
                    : List.of("Waiting", "On its way", "Arrived")
                            .get(List.of(Stage.values()).indexOf(value));
        }

        @Override
        public Object getAsObject(FacesContext context, UIComponent component, String text) {
            return new Parcels()
                    .getMakers().stream()
                            .filter(maker -> maker.name.equals(text))
                            .findFirst()
                            .orElseThrow(() -> new ConverterException("No such maker"));
        }
    }

    static String grid(String attributes, String columns) {
        return "<g:dataGrid id='g' value='#{parcels.rows}' var='p' dataKeyField='id' autoGenerateColumns='false' allowSorting='true'"
                + " allowFiltering='true' exportFormats='csv' " + attributes + "><g:boundColumn dataField='id'/>"
                + columns
                + "<g:editCommandColumn/></g:dataGrid>";
    }

    /** The lines of the page's export, after its headings. */
    static List<String> exported(Visit page) {
        return page.click("Export CSV").html().lines().skip(1).toList();
    }

    static Visit filtered(Visit page, String label, String text) {
        return page.fill(label, text).click("Apply filters");
    }

    static Visit editing(Visit page, int row) {
        return page.click(Visit.button(page.all("tbody > tr").get(row), "Edit"));
    }
}
