package org.gridwork.faces.feature.cards;

import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.columns.ColumnLabels;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.TableSlots;

/** With {@code responsive}, a grid in a narrow place shows each row as a card of labelled values. Its stylesheet does that; this gives the labels. */
@Internal
public final class CardsFeature implements Feature {
    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(CardsFeature::new);

    private final PlacedControl control;
    private final ShownColumns columns;

    private CardsFeature(ControlServices services) {
        control = services.control();
        columns = services.columns();
    }

    private boolean isOn() {
        return control.component() instanceof DataGrid grid && grid.isResponsive();
    }

    @Override
    public void fillTable(TableSlots slots) {
        if (isOn()) {
            slots.boxClass("gw-responsive");
            List<Column> shown = slots.shownColumns();
            ColumnLabels labels = new ColumnLabels(columns, shown, this::headingOf);
            for (int at = 0; at < shown.size(); at++) {
                slots.column(at).cellAttribute("data-gw-heading", labels.get(shown.get(at)));
            }
        }
    }

    private String headingOf(Column column) {
        return !column.getHeaderText().isBlank()
                ? column.getHeaderText()
                : columns.tagOf(column)
                        .map(tag -> ChildTags.textOf(control.context(), ChildTags.content(tag, TemplateKind.HEADER)))
                        .orElse("");
    }

    @Override
    public void fillControl(ControlSlots slots) {
        if (isOn()) {
            slots.stylesheet("cards");
        }
    }
}
