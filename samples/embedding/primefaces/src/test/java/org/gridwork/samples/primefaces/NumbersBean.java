package org.gridwork.samples.primefaces;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/** A model that is itself a bean, so that a page gets a proxy which overrides every method. It has no keys. */
@Named
@SessionScoped
public class NumbersBean extends LazyDataModel<Map<String, Object>> {
    private static final long serialVersionUID = 1L;

    private static IntStream from(Map<String, FilterMeta> filters) {
        FilterMeta filter = filters.get("n");
        return IntStream.rangeClosed(1, 20)
                .filter(n -> filter == null || Integer.toString(n).equals((String) filter.getFilterValue()));
    }

    @Override
    public int count(Map<String, FilterMeta> filters) {
        return (int) from(filters).count();
    }

    @Override
    public List<Map<String, Object>> load(
            int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
        return from(filters)
                .skip(first)
                .limit(size)
                .mapToObj(n -> Map.<String, Object>of("n", n))
                .toList();
    }
}
