package org.gridwork.samples.showcase;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;

/** Sorts and pages for itself, as a service over a database would. */
@Named
@ViewScoped
public class ZoneReport implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int PAGE_SIZE = 10;

    private final ArrayList<World.Zone> all;
    private int page;
    private SortExpression sort = SortExpression.by("id");

    @Inject
    ZoneReport(World world) {
        all = new ArrayList<>(world.getZones());
    }

    /** Only the current page. */
    public List<World.Zone> getRows() {
        SortField field = sort.primary().orElseThrow();
        Comparator<World.Zone> order = field.name().equals("id")
                ? Comparator.comparing(World.Zone::id)
                : Comparator.comparing(World.Zone::hoursFromUtc);
        return all.stream()
                .sorted(field.descending() ? order.reversed() : order)
                .skip((long) page * PAGE_SIZE)
                .limit(PAGE_SIZE)
                .toList();
    }

    public int getCount() {
        return all.size();
    }

    public int getPage() {
        return page;
    }

    public void setPage(int page) {
        this.page = page;
    }

    public SortExpression getSort() {
        return sort;
    }

    public void setSort(SortExpression sort) {
        this.sort = sort;
    }
}
