package org.gridwork.faces.loading;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.field.Schema;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.Page;
import org.gridwork.faces.ControlInRequest;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.UsersPage;
import org.jspecify.annotations.Nullable;

/** The rows that count at this point of a request: during a postback those that the user saw, and after it those to be shown. */
@Internal
public final class CurrentPage implements ControlInRequest.PageAccess {
    private final PlacedControl control;
    private final RowScope scope;
    private final BoundState state;
    private final UsersPage usersPage;
    private final BoundRows rows;
    private final ShownRows shownRows;
    private final PageLoader loader;

    public CurrentPage(
            PlacedControl control,
            RowScope scope,
            BoundState state,
            UsersPage usersPage,
            BoundRows rows,
            ShownRows shownRows,
            PageLoader loader) {
        this.control = control;
        this.scope = scope;
        this.state = state;
        this.usersPage = usersPage;
        this.rows = rows;
        this.shownRows = shownRows;
        this.loader = loader;
    }

    @Override
    public LoadedPage page() {
        LoadedPage rendered = usersPage.rendered();
        return rendered != null ? rendered : scope.outside(loader::load);
    }

    @Override
    public List<Item> items() {
        return usersPage.postedBack() != null ? shownRows.all() : page().items();
    }

    @Override
    public int rowCount() {
        Shown shown = usersPage.postedBack();
        return shown != null ? shown.rows().size() : page().items().size();
    }

    @Override
    public int pageIndex() {
        Shown shown = usersPage.postedBack();
        return shown != null ? shown.pageIndex() : page().page().index();
    }

    @Override
    public int pageCount() {
        Shown shown = usersPage.postedBack();
        return shown != null ? shown.pageCount() : page().page().count();
    }

    @Override
    public int indexOf(@Nullable DataKey key) {
        Shown shown = usersPage.postedBack();
        return shown != null ? shown.indexOf(key) : page().indexOf(key);
    }

    /** The rows that have these keys, on any page and whatever the filter. It has none while the source is down. */
    public Map<DataKey, Object> find(Set<DataKey> keys) {
        Map<DataKey, Object> found = new HashMap<>();
        if (!keys.isEmpty()) {
            Query near = Optional.ofNullable(usersPage.shown())
                    .map(Shown::query)
                    .orElseGet(() -> Query.all().window(0, control.component().getPageSize()));
            rows.withKeys(keys, near).forEach((key, each) -> found.put(key, each.row()));
        }
        return found;
    }

    /** The same, but rows that this postback has found already are not looked up again. */
    public Map<DataKey, Object> findKnown(Set<DataKey> keys) {
        Map<DataKey, Object> found = new HashMap<>();
        if (!control.isRenderPhase()) {
            shownRows.alreadyFound().stream()
                    .filter(item -> keys.contains(item.key()) && item.row() != null)
                    .forEach(item -> found.put(item.key(), item.row()));
        }
        found.putAll(find(keys.stream().filter(key -> !found.containsKey(key)).collect(Collectors.toSet())));
        return found;
    }

    /** The same in the order of the keys. If the source is down, this ends the listener. */
    public List<Object> rowsWith(Set<DataKey> keys) {
        Map<DataKey, Object> found = find(keys);
        if (rows.isDown()) {
            throw new SourceUnavailableException("The selected rows cannot be read", null);
        }
        return keys.stream().flatMap(key -> Stream.ofNullable(found.get(key))).toList();
    }

    /** False while there is no source to say what a row's key is. */
    public boolean knowsKeys() {
        return !rows.keyFields().isEmpty() && rows.source() != null && !rows.isDown();
    }

    /** Those of some rows that have a key, in their order. */
    public Map<DataKey, Object> byKey(List<?> given) {
        List<@Nullable DataKey> keys =
                knowsKeys() ? rows.keyed(requireNonNull(rows.source())).keysOf(given, null) : List.of();
        Map<DataKey, Object> keyed = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            DataKey key = keys.get(i);
            if (key != null) {
                keyed.put(key, given.get(i));
            }
        }
        return keyed;
    }

    /** Whether the user's page has one of these rows selected. */
    public boolean wasShownSelected(Set<DataKey> keys) {
        Shown shown = usersPage.shown();
        return shown != null && shown.rows().stream().anyMatch(row -> row.selected() && keys.contains(row.key()));
    }

    @Override
    public void valueChanged() {
        rows.forget();
    }

    /** The page that {@link #items} are on. That of a postback is made of those of its rows that are left. */
    public LoadedPage pageOfItems() {
        Shown shown = usersPage.postedBack();
        return shown != null ? remainderOf(shown, shownRows.all()) : page();
    }

    private LoadedPage remainderOf(Shown shown, List<Item> items) {
        List<@Nullable Object> left =
                items.stream().filter(item -> !item.isNew()).map(Item::row).toList();
        Schema schema =
                Optional.ofNullable(rows.source()).flatMap(RowSource::schema).orElseGet(() -> Schema.ofRows(left));
        Page page = new Page(
                left, shown.pageIndex(), shown.pageCount(), shown.query(), shown.bookmarks(), OptionalLong.empty());
        return new LoadedPage(
                shown.table(),
                shown.filter(),
                state.get(),
                page,
                shown.query().offset(),
                items,
                schema,
                !rows.keyFields().isEmpty(),
                false);
    }

    /** Whether a visit meets the page of this response. A partial response that leaves the control alone must address the page as it is. */
    public boolean isVisited() {
        return usersPage.rendered() != null
                || (control.isRenderPhase()
                        && !control.context().getPartialViewContext().isPartialRequest());
    }
}
