package org.gridwork.samples.showcase;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.SessionScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.jdbc.TableAdapter;
import org.gridwork.core.jdbc.WriteBackException;
import org.gridwork.core.table.DataRowVersion;
import org.gridwork.core.table.DataTable;
import org.jspecify.annotations.Nullable;

/** Where one visitor's products are, in each mode of the page. */
@Named("store")
@SessionScoped
public class ProductStore implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String DOWN = "database-down?faces-redirect=true";

    /** Where the grid's rows come from. */
    public enum Mode {
        SHARED("A shared DataTable"),
        DIRECT("Straight on H2"),
        CACHED("Cached, writing through"),
        BATCH("Until Synchronise");

        private final String title;

        Mode(String title) {
            this.title = title;
        }

        public String getTitle() {
            return title;
        }
    }

    private final EnumMap<Mode, DataTable> tables = new EnumMap<>(Mode.class);

    @Inject
    @SuppressWarnings("serial") // CDI injects a proxy, which is serialisable
    Databases databases;

    @Inject
    @SuppressWarnings("serial")
    Inventory inventory;

    private TableAdapter adapter() {
        return new TableAdapter(databases.getProducts());
    }

    public List<Mode> getModes() {
        return List.of(Mode.values());
    }

    /** Null for the mode that has no table. */
    public synchronized @Nullable DataTable table(Mode mode) {
        return switch (mode) {
            case SHARED -> inventory.getTable();
            case DIRECT -> null;
            default -> tables.computeIfAbsent(mode, first -> adapter().fill());
        };
    }

    public WritableSource<?> rows(Mode mode) {
        DataTable table = table(mode);
        if (table == null) {
            return databases.getProducts();
        }
        return mode == Mode.CACHED ? adapter().writingThrough(table) : table;
    }

    /** Checks that there are rows to show, or else goes to the page that says why not. */
    public @Nullable String open(Mode mode) {
        return attempt(() -> rows(mode).fetch(Query.all().window(0, 1)));
    }

    /** Reads the table again, unless that would drop changes that are not in the database yet. */
    public synchronized @Nullable String refresh(ProductDesk desk) {
        Mode mode = desk.getMode();
        return attempt(() -> {
            if (tables.containsKey(mode) && tables.get(mode).hasChanges()) {
                throw new ChangeRefusedException("Synchronise or reject your changes first.");
            }
            if (tables.containsKey(mode)) {
                tables.put(mode, adapter().fill());
            }
            desk.setPage(0);
        });
    }

    public @Nullable String synchronise() {
        return attempt(() -> adapter().update(requireNonNull(table(Mode.BATCH))));
    }

    public void add(ProductDesk desk) {
        if (attempt(() -> desk.addTo(rows(desk.getMode()))) != null) {
            error("The database is down. Please try again.");
        }
    }

    private static @Nullable String attempt(Runnable work) {
        try {
            work.run();
        } catch (SourceUnavailableException down) {
            return DOWN;
        } catch (WriteBackException failure) {
            failure.conflicts()
                    .forEach(conflict -> error(conflict.row()
                                    .get(
                                            "name",
                                            conflict.row().hasVersion(DataRowVersion.CURRENT)
                                                    ? DataRowVersion.CURRENT
                                                    : DataRowVersion.ORIGINAL)
                            + ": " + conflict.reason().getMessage()));
        } catch (ChangeRefusedException refused) {
            error(String.valueOf(refused.getMessage()));
        }
        return null;
    }

    private static void error(String message) {
        FacesContext.getCurrentInstance()
                .addMessage(null, new FacesMessage(FacesMessage.SEVERITY_ERROR, message, null));
    }
}
