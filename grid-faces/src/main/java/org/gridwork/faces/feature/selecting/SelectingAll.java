package org.gridwork.faces.feature.selecting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.AllSelected;
import org.gridwork.core.selection.FilteredRows;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.selection.RowSelection;
import org.gridwork.core.selection.RowsDigest;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.KeptTexts;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/** "Select all n": the offer, and a selection that lasts only as long as its rows are those that the user saw. Used outside any row. */
final class SelectingAll {
    static final String ATTRIBUTE = "allowSelectingAll";

    private final PlacedControl control;
    private final UserMessages messages;
    private final UsersPage usersPage;
    private final BoundRows rows;
    private final ShownRows shownRows;
    private final KeptTexts kept;
    private final KeptTexts offered;

    private @Nullable AllSelected reading;
    private @Nullable RowSelection readingOf;
    private OptionalLong count = OptionalLong.empty();

    SelectingAll(
            PlacedControl control,
            UserMessages messages,
            BoundAttributes attributes,
            UsersPage usersPage,
            BoundRows rows,
            ShownRows shownRows) {
        this.control = control;
        this.messages = messages;
        this.usersPage = usersPage;
        this.rows = rows;
        this.shownRows = shownRows;
        kept = attributes.kept("selectedAll");
        offered = attributes.kept("selectAllOffer");
    }

    boolean isOn() {
        return control.settings().flag(ATTRIBUTE, false);
    }

    Optional<RowSelection> saved() {
        return RowSelection.restoreAll(kept.get(), Thread.currentThread().getContextClassLoader());
    }

    void save(RowSelection selection) {
        kept.set(selection.saveAll());
    }

    private Optional<FilteredRows> filtered(SortExpression order) {
        return shownRows.filteredNow(order, new Selectable(control).test());
    }

    private Optional<FilteredRows> filteredAsShown() {
        return Optional.ofNullable(usersPage.shown()).flatMap(shown -> filtered(shown.sort()));
    }

    private List<DataKey> shownSelected() {
        return Stream.ofNullable(usersPage.shown())
                .flatMap(shown -> shown.rows().stream())
                .filter(Shown.Row::selected)
                .map(Shown.Row::key)
                .toList();
    }

    /** What the application reads a selection of all through. It keeps to the filter that held when it was first asked for. */
    AllSelected reading(RowSelection selection) {
        if (reading == null || !selection.equals(readingOf)) {
            reading = new AllSelected(selection, filteredAsShown().orElse(null), shownSelected());
            readingOf = selection;
        }
        return reading;
    }

    /** All the rows that were on offer; empty, with an alert, if the filter has other rows by now. */
    Optional<RowSelection> take() {
        Optional<RowsDigest> seen = offered.get().stream().findFirst().flatMap(RowsDigest::parse);
        Optional<RowsDigest> all = filteredAsShown()
                .filter(now -> seen.isPresent() && areAsOffered(now, seen.get()))
                .map(FilteredRows::digest);
        if (all.isEmpty() && !rows.isDown()) {
            messages.alert("stale");
        }
        return all.map(RowSelection::allOf);
    }

    private boolean areAsOffered(FilteredRows now, RowsDigest seen) {
        if (!now.outline(seen.count()).matches(seen)) {
            return false;
        } else if (now.outline(seen.count()).isSameQuery(seen)) {
            return true;
        }
        Shown shown = requireNonNull(usersPage.shown());
        List<Item> left = shownRows.all();
        Set<DataKey> keys = Set.copyOf(new Selectable(control).keysOf(left));
        return left.size() == shown.rows().size()
                && (seen.count() < 0 || now.countWithout(Set.of()).equals(OptionalLong.of(seen.count())))
                && now.hasAll(keys, shown.query());
    }

    /** Notes the rows that a page offers to select, and answers how many they are. */
    OptionalLong offer(LoadedPage page) {
        rows.requireAll(ATTRIBUTE);
        Optional<FilteredRows> all =
                page.items().stream().allMatch(Item::isNew) ? Optional.empty() : filtered(SortExpression.NONE);
        OptionalLong offers =
                all.map(now -> now.countGiven(page.page().total())).orElse(OptionalLong.of(0));
        offered.set(
                all.map(now -> now.outline(offers.orElse(-1)).text()).stream().toList());
        return offers;
    }

    /** A selection of all as a page is to show it: none, and the user is told, if its rows are others by now. */
    RowSelection renewed(RowSelection selection, LoadedPage page) {
        boolean hasRows = !page.items().stream().allMatch(Item::isNew);
        FilteredRows now = isOn() && hasRows ? filtered(page.state().sort()).orElse(null) : null;
        Set<DataKey> leftOut = selection.keys().keys();
        List<DataKey> known =
                Stream.concat(shownSelected().stream(), leftOut.stream()).toList();
        if (now == null || !now.stillAre(requireNonNull(selection.all()), known)) {
            Shown shown = usersPage.shown();
            // A command for all the rows may well have removed them.
            if (!(reading != null
                    && reading.wasRead()
                    && shown != null
                    && shown.filter().equals(page.filter()))) {
                messages.alert("selectionLapsed");
            }
            return RowSelection.NONE;
        }
        KeySet left = now.remaining(selection.keys());
        OptionalLong total = now.countGiven(page.page().total());
        count = total.isEmpty() ? total : OptionalLong.of(Math.max(0, total.getAsLong() - now.countOf(left.keys())));
        RowSelection renewed = new RowSelection(left, now.renew(requireNonNull(selection.all())));
        reading = new AllSelected(renewed, now, List.of());
        readingOf = renewed;
        return count.equals(OptionalLong.of(0)) ? RowSelection.NONE : renewed;
    }

    /** How many rows the selection had when it was renewed; empty if that is not known. */
    OptionalLong count() {
        return count;
    }
}
