package org.gridwork.faces;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The bean of the test pages. It writes down what it hears. */
public class Shop {
    final List<Product> products = new ArrayList<>(List.of(
            new Product(1, "Tea", "4.50"),
            new Product(2, "Coffee", "7.25"),
            new Product(3, "Milk", "1.10"),
            new Product(4, "Bread", "4.50"),
            new Product(5, "Jam", "1234.50")));
    final List<String> log = new ArrayList<>();
    int reads;
    Consumer<ControlEvent> reaction = event -> {};
    Consumer<Object> task = argument -> {};

    private Integer page;
    private String sort;
    private Integer key;
    private Integer index;
    private String text;

    public static class Product {
        private final int id;
        private final String name;
        private final BigDecimal price;
        private int quantity;

        Product(int id, String name, String price) {
            this.id = id;
            this.name = name;
            this.price = new BigDecimal(price);
        }

        public int getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public BigDecimal getPrice() {
            return price;
        }

        public int getQuantity() {
            return quantity;
        }

        public void setQuantity(int quantity) {
            this.quantity = quantity;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    Product product(String name) {
        return products.stream()
                .filter(product -> product.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Such as "Tea=2", for the products whose quantity is not 0. */
    List<String> quantities() {
        return products.stream()
                .filter(product -> product.quantity != 0)
                .map(product -> product.name + "=" + product.quantity)
                .toList();
    }

    public List<Product> getProducts() {
        reads++;
        return products;
    }

    public void hear(ControlEvent event) {
        String detail = event instanceof CommandEvent command
                ? command.getCommandName() + "(" + command.getCommandArgument() + ")"
                : event.getItem().getItemType().toString();
        log.add(event.getClass().getSimpleName().replace("Event", "") + " " + detail + " " + event.getRow());
        reaction.accept(event);
    }

    public void note(Object value) {
        log.add(String.valueOf(value));
    }

    public void nothing() {
        log.add("nothing");
    }

    public void run(Object argument) {
        task.accept(argument);
    }

    public void remove(Product product) {
        log.add("removed " + product);
        products.remove(product);
    }

    public Integer getPage() {
        return page;
    }

    public void setPage(Integer page) {
        this.page = page;
    }

    public String getSort() {
        return sort;
    }

    public void setSort(String sort) {
        this.sort = sort;
    }

    public Integer getKey() {
        return key;
    }

    public void setKey(Integer key) {
        this.key = key;
    }

    public Integer getIndex() {
        return index;
    }

    public void setIndex(Integer index) {
        this.index = index;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }

    public String getReadOnlySort() {
        return sort;
    }
}
