package org.gridwork.faces;

import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gridwork.core.table.DataColumn;
import org.gridwork.core.table.DataTable;

/** Rows with every type of field, for the tests of editing. Pages know it as {@code stock}. */
public class Stock {
    final List<Article> articles = new ArrayList<>(
            List.of(new Article(1, "Tea", "4.505"), new Article(2, "Coffee", "7.25"), new Article(3, "Milk", "1.10")));
    final List<String> writes = new ArrayList<>();
    final List<UpdateCommandEvent> updates = new ArrayList<>();
    Consumer<UpdateCommandEvent> reaction = event -> {};

    public enum Kind {
        FOOD,
        DRINK
    }

    public static class Maker {
        private String city = "Oslo";

        public String getCity() {
            return city;
        }

        public void setCity(String city) {
            this.city = city;
        }
    }

    public class Article {
        int id;

        @Size(max = 10)
        String name;

        BigDecimal price;
        int count;
        LocalDate due = LocalDate.of(2030, 1, 2);
        boolean sold;
        Kind kind = Kind.DRINK;
        final Maker maker = new Maker();

        Article(int id, String name, String price) {
            this.id = id;
            this.name = name;
            this.price = new BigDecimal(price);
        }

        public int getId() {
            return id;
        }

        public void setId(int id) {
            this.id = id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            writes.add("name");
            this.name = name;
        }

        public BigDecimal getPrice() {
            return price;
        }

        public void setPrice(BigDecimal price) {
            writes.add("price");
            this.price = price;
        }

        public int getCount() {
            return count;
        }

        public void setCount(int count) {
            if (count == 13) {
                throw new IllegalArgumentException("13 is unlucky");
            }
            this.count = count;
        }

        public LocalDate getDue() {
            return due;
        }

        public void setDue(LocalDate due) {
            this.due = due;
        }

        public boolean isSold() {
            return sold;
        }

        public void setSold(boolean sold) {
            this.sold = sold;
        }

        public Kind getKind() {
            return kind;
        }

        public void setKind(Kind kind) {
            this.kind = kind;
        }

        public Maker getMaker() {
            return maker;
        }

        public String getLabel() {
            return name + " at " + System.nanoTime();
        }

        @Override
        public String toString() {
            return name + " " + price + " " + count;
        }
    }

    public List<Article> getArticles() {
        return articles;
    }

    public Article getFresh() {
        return new Article(9, "", "0");
    }

    public void hear(UpdateCommandEvent event) {
        updates.add(event);
        reaction.accept(event);
    }

    /** Tea, Coffee and Milk, with ids from 1 and unique names. */
    static DataTable table() {
        DataTable table = DataTable.builder()
                .column(DataColumn.of("id", int.class).autoIncrement(1, 1))
                .column(DataColumn.of("name", String.class).notNull().unique())
                .column(DataColumn.of("price", BigDecimal.class).withDefault(BigDecimal.ONE))
                .primaryKey("id")
                .build();
        table.addValues(null, "Tea", new BigDecimal("4.505"));
        table.addValues(null, "Coffee", new BigDecimal("7.25"));
        table.addValues(null, "Milk", new BigDecimal("1.10"));
        table.acceptChanges();
        return table;
    }

    static List<String> rows(DataTable table) {
        return table.getDefaultView().getRows().stream()
                .map(row -> row.get("name") + " " + row.get("price"))
                .toList();
    }
}
