package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotNull;
import java.beans.PropertyChangeSupport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

/** The rules that span fields see the row as Update would leave it, and trying them changes nothing. */
class RulesOnACopyTest extends CustomerPages {
    private static final List<String> SENT = new ArrayList<>();

    public static class Line {
        int low = 1;
        int high = 5;

        public int getLow() {
            return low;
        }

        public void setLow(int low) {
            this.low = low;
        }

        public int getHigh() {
            return high;
        }

        public void setHigh(int high) {
            this.high = high;
        }

        @AssertTrue(message = "Out of order")
        public boolean isOrdered() {
            return low <= high;
        }
    }

    public static class Order {
        final List<Integer> history = new ArrayList<>();
        final PropertyChangeSupport listeners = new PropertyChangeSupport(this);
        final Line[] lines = {new Line()};
        final Map<String, Integer> extras = new HashMap<>(Map.of("tip", 0));
        List<Order> all = List.of(this);
        String code = "AB";
        int count = 2;
        int total = 20;

        public int getId() {
            return 1;
        }

        public Line[] getLines() {
            return lines;
        }

        public String getCode() {
            return code;
        }

        public void setCode(String code) {
            this.code = code.toUpperCase(Locale.ROOT);
        }

        public int getTip() {
            return extras.get("tip");
        }

        public void setTip(int tip) {
            extras.put("tip", tip);
        }

        public int getCount() {
            return count;
        }

        public void setCount(int count) {
            this.count = count;
            total = count * 10;
            history.add(count);
            listeners.firePropertyChange("count", null, count);
        }

        @AssertTrue(message = "Wrong total")
        public boolean isSummed() {
            return total == count * 10;
        }

        @AssertTrue(message = "Too much")
        public boolean isWithinLimit() {
            return total + getTip() + lines[0].high <= 100;
        }

        @AssertTrue(message = "Wrong code")
        public boolean isCoded() {
            return code.matches("[A-Z]+") && all.stream().noneMatch(other -> other != this && other.code.equals(code));
        }
    }

    public static class Account {
        @NotNull
        String login = "ann";

        public int getId() {
            return 1;
        }

        public String getPassword() {
            return "";
        }

        public void setPassword(String password) {
            SENT.add(password);
        }
    }

    private final Order order = new Order();

    private Visit update(Object row, String columns, String text) {
        publish("rows", List.of(row));
        return edit("", columns).type("input[type=text]", text).click("Update");
    }

    private static String bound(String field) {
        return "<g:boundColumn dataField='" + field + "'/>";
    }

    @Test
    void theySeeWhatASetterMakesOfTheValue() {
        List<Object> heard = new ArrayList<>();
        order.listeners.addPropertyChangeListener(event -> heard.add(event.getNewValue()));
        assertThat(update(order, bound("count"), "30").alerts()).containsExactly("Too much");
        assertThat(update(order, bound("tip"), "300").alerts()).containsExactly("Too much");
        assertThat(update(order, bound("count"), "3").alerts()).isEmpty();
        assertThat(update(order, bound("code"), "cd").alerts()).isEmpty();
        assertThat(List.of(order.total, order.getTip(), order.code)).containsExactly(30, 0, "CD");
        assertThat(order.history).containsExactly(3);
        assertThat(heard).containsExactly(3);
    }

    @Test
    void theySeeTheElementsOfTheRow() {
        for (String column : List.of(
                bound("lines.0.high"),
                editing("<h:inputText value='#{p.lines[0].high}'/>"),
                editing("<ui:repeat value='#{p.lines}' var='line'><h:inputText value='#{line.high}'/></ui:repeat>"),
                editing("<g:repeater value='#{p.lines}' var='p'><h:inputText value='#{p.high}'/></g:repeater>"))) {
            order.lines[0].high = 5;
            assertThat(update(order, column, "900").alerts()).as(column).containsExactly("Too much");
            assertThat(update(order, column, "0").alerts()).as(column).containsExactly("Out of order");
            assertThat(order.lines[0].high).isEqualTo(5);
            update(order, column, "7");
            assertThat(order.lines[0].high).as(column).isEqualTo(7);
        }
    }

    @Test
    void withoutThemASetterRunsOnce() {
        SENT.clear();
        update(new Account(), bound("password"), "secret");
        assertThat(SENT).containsExactly("secret");
    }
}
