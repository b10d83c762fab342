package org.gridwork.faces.wiring;

import java.util.List;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.feature.cards.CardsFeature;
import org.gridwork.faces.feature.columns.ColumnsFeature;
import org.gridwork.faces.feature.deleting.DeletingFeature;
import org.gridwork.faces.feature.details.DetailsFeature;
import org.gridwork.faces.feature.editing.EditingFeature;
import org.gridwork.faces.feature.exporting.ExportingFeature;
import org.gridwork.faces.feature.filtering.FilteringFeature;
import org.gridwork.faces.feature.links.LinksFeature;
import org.gridwork.faces.feature.paging.PagingFeature;
import org.gridwork.faces.feature.selecting.SelectingFeature;
import org.gridwork.faces.feature.sorting.SortingFeature;
import org.gridwork.faces.feature.totals.TotalsFeature;

/** The features that every control has. */
final class FeatureList {
    /**
     * Where several fill one slot, or could answer one command, this is their order. Sorting comes before paging, which would
     * announce the range, and whose page a URL sets last. Deleting may refuse a command before editing counts it. Editing's bar stands above the pager.
     */
    static final List<FeatureDefinition> ALL = List.of(
            SortingFeature.DEFINITION,
            DeletingFeature.DEFINITION,
            EditingFeature.DEFINITION,
            PagingFeature.DEFINITION,
            FilteringFeature.DEFINITION,
            SelectingFeature.DEFINITION,
            DetailsFeature.DEFINITION,
            ColumnsFeature.DEFINITION,
            CardsFeature.DEFINITION,
            TotalsFeature.DEFINITION,
            ExportingFeature.DEFINITION,
            LinksFeature.DEFINITION);

    private FeatureList() {}
}
