package org.gridwork.faces.wiring;

import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.feature.deleting.DeletingFeature;
import org.gridwork.faces.feature.details.DetailsFeature;
import org.gridwork.faces.feature.editing.EditingFeature;
import org.gridwork.faces.feature.selecting.SelectingFeature;
import org.gridwork.faces.feature.totals.TotalsFeature;

/** The features that every control has. */
@Internal
public final class FeatureList {

    /** Where several fill one slot, or could answer one command, this is their order. */
    public static final List<FeatureDefinition> ALL = List.of(
            DeletingFeature.DEFINITION,
            EditingFeature.DEFINITION,
            SelectingFeature.DEFINITION,
            DetailsFeature.DEFINITION,
            TotalsFeature.DEFINITION);

    private FeatureList() {}
}
