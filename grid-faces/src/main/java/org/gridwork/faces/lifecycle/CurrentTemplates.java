package org.gridwork.faces.lifecycle;

import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.DataList;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.AddsRowTemplate;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.tags.Facets;
import org.jspecify.annotations.Nullable;

/** Finds the components that the user has before them, or is about to have. */
@Internal
public final class CurrentTemplates {
    private final PlacedControl control;
    private final RowScope scope;
    private final UsersPage usersPage;
    private final CurrentPage current;
    private final ShownColumns columns;
    private final List<AddsRowTemplate> adders;

    private @Nullable LoadedPage foundFor;
    private @Nullable ShownTemplates found;

    public CurrentTemplates(
            PlacedControl control,
            RowScope scope,
            UsersPage usersPage,
            CurrentPage current,
            ShownColumns columns,
            List<AddsRowTemplate> adders) {
        this.control = control;
        this.scope = scope;
        this.usersPage = usersPage;
        this.current = current;
        this.columns = columns;
        this.adders = adders;
    }

    /** They are kept only for a page that is rendered: before that, listeners may change them. */
    @SuppressWarnings("ReferenceEquality")
    public ShownTemplates shown() {
        LoadedPage rendered = usersPage.rendered();
        if (found == null || rendered == null || rendered != foundFor) {
            found = scope.outside(this::find);
            foundFor = rendered;
        }
        return found;
    }

    private ShownTemplates find() {
        DataControl component = control.component();
        Shown shown = usersPage.shown();
        LoadedPage page = current.isVisited() && component.isRendered() ? current.page() : null;
        int rowCount = page != null
                ? page.items().size()
                : shown != null ? shown.rows().size() : 0;
        boolean bound = page != null ? page.isBound() : shown == null || shown.pageCount() > 0;
        ShownTemplates all = withRows(component, rowCount);
        all = rowCount > 0 ? all : all.whenEmpty(ChildTags.template(component, TemplateKind.EMPTY), bound);
        if (component.getFacetCount() == 0) {
            return all;
        }
        // A control's own header and footer are shown without data too: the first often has the search that brings
        // some.
        return all.with(
                bound
                        ? Facets.components(component, Facets.HEADER, Facets.CAPTION)
                        : Facets.components(component, Facets.HEADER),
                Facets.components(component, Facets.FOOTER));
    }

    private ShownTemplates withRows(DataControl component, int rowCount) {
        if (component instanceof DataGrid grid) {
            return GridTemplates.of(grid, columns, adders);
        } else if (component instanceof DataList list) {
            return new TemplateSet(list).shownWith(rowCount, list.isShowHeader(), list.isShowFooter());
        }
        return new TemplateSet(component).shownWith(rowCount, true, true);
    }
}
