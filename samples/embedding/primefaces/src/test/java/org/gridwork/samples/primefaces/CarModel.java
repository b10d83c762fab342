package org.gridwork.samples.primefaces;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.gridwork.core.field.FieldPath;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/** A model as applications write them, without keys. It writes down what it is asked. */
class CarModel extends LazyDataModel<Car> {
    private static final long serialVersionUID = 1L;

    final transient List<Car> stored;
    final transient List<String> calls = new CopyOnWriteArrayList<>();
    transient volatile List<Car> loaded;
    transient volatile Map<String, SortMeta> sortBy;
    transient volatile Map<String, FilterMeta> filterBy;

    CarModel(List<Car> stored) {
        this.stored = stored;
    }

    boolean passes(Car car, FilterMeta filter) {
        Object value =
                filter.isGlobalFilter() ? car : FieldPath.of(filter.getField()).read(car);
        return filter.getConstraint().isMatching(null, value, filter.getFilterValue(), Locale.ROOT);
    }

    Stream<Car> filtered(Map<String, FilterMeta> filters) {
        return stored.stream().filter(car -> filters.values().stream().allMatch(filter -> passes(car, filter)));
    }

    @Override
    public int count(Map<String, FilterMeta> filters) {
        calls.add("count");
        return (int) filtered(filters).count();
    }

    @Override
    @SuppressWarnings("unchecked")
    public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
        calls.add("load " + first + " " + size);
        sortBy = order;
        filterBy = filters;
        Comparator<Car> sorter = (one, other) -> 0;
        for (SortMeta meta : order.values()) {
            Comparator<Car> next = Comparator.comparing(
                    car -> (Comparable<Object>) FieldPath.of(meta.getField()).read(car));
            sorter = sorter.thenComparing(meta.getOrder().isAscending() ? next : next.reversed());
        }
        List<Car> all = filtered(filters).sorted(sorter).toList();
        int start = first / size * size; // as a model does that asks Spring Data for a page number
        loaded = all.subList(start, Math.min(all.size(), start + size)).stream()
                .map(Car::copy)
                .toList();
        return loaded;
    }

    /** One whose {@code getRowData} asks the store, and throws for a row that is gone. */
    static class Keyed extends CarModel {
        private static final long serialVersionUID = 1L;

        Keyed(List<Car> stored) {
            super(stored);
        }

        List<Car> searched() {
            return stored;
        }

        @Override
        public String getRowKey(Car car) {
            return "car#" + car.getId();
        }

        @Override
        public Car getRowData(String key) {
            calls.add("row " + key);
            return searched().stream()
                    .filter(car -> getRowKey(car).equals(key))
                    .findFirst()
                    .orElseThrow()
                    .copy();
        }
    }

    /** One whose {@code getRowData} knows only the rows that it has loaded last. */
    static class Remembering extends Keyed {
        private static final long serialVersionUID = 1L;

        Remembering(List<Car> stored) {
            super(stored);
        }

        @Override
        List<Car> searched() {
            return loaded;
        }
    }
}
