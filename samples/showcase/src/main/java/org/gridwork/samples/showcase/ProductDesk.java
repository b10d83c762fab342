package org.gridwork.samples.showcase;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/** One visitor's filter, order and page size, and their form for a new product. */
@Named("desk")
@ViewScoped
public class ProductDesk implements Serializable {
    private static final long serialVersionUID = 1L;

    private ProductStore.Mode mode = ProductStore.Mode.SHARED;
    private int page;
    private String filter = "";
    private SortExpression sort = SortExpression.by("name");
    private int pageSize = 5;
    private @Nullable String name;
    private @Nullable BigDecimal price;

    void addTo(WritableSource<?> products) {
        products.insert(Map.of(
                "name",
                requireNonNull(name).strip(),
                "price",
                requireNonNull(price),
                "added",
                LocalDate.now(ZoneId.systemDefault())));
        name = null;
        price = null;
    }

    public ProductStore.Mode getMode() {
        return mode;
    }

    public void setMode(ProductStore.@Nullable Mode mode) {
        this.mode = requireNonNullElse(mode, this.mode);
    }

    public int getPage() {
        return page;
    }

    public void setPage(int page) {
        this.page = page;
    }

    public boolean isDescending() {
        return sort.fields().get(0).descending();
    }

    public void setDescending(boolean descending) {
        sort = descending == isDescending() ? sort : sort.reversed();
    }

    public String getFilter() {
        return filter;
    }

    public void setFilter(String filter) {
        this.filter = filter;
    }

    public SortExpression getSort() {
        return sort;
    }

    public void setSort(SortExpression sort) {
        this.sort = sort;
    }

    public int getPageSize() {
        return pageSize;
    }

    public void setPageSize(int pageSize) {
        this.pageSize = pageSize;
    }

    public @Nullable String getName() {
        return name;
    }

    public void setName(@Nullable String name) {
        this.name = name;
    }

    public @Nullable BigDecimal getPrice() {
        return price;
    }

    public void setPrice(@Nullable BigDecimal price) {
        this.price = price;
    }
}
