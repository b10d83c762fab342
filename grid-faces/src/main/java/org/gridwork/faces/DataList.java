package org.gridwork.faces;

import java.util.Locale;
import org.gridwork.core.item.RepeatDirection;

/** {@code g:dataList}: a template for each row, laid out in columns, with selection and editing. */
public class DataList extends TableControl {
    public static final String COMPONENT_TYPE = "org.gridwork.DataList";

    public DataList() {}

    @Override
    protected String localName() {
        return "dataList";
    }

    @Override
    public GridLines getGridLines() {
        return settings().choice("gridLines", GridLines.NONE);
    }

    @Override
    public boolean isShowFooter() {
        return settings().flag("showFooter", true);
    }

    public RepeatLayout getRepeatLayout() {
        return switch (settings().text("repeatLayout").strip().toLowerCase(Locale.ROOT)) {
            case "ul" -> RepeatLayout.UNORDERED_LIST;
            case "ol" -> RepeatLayout.ORDERED_LIST;
            default -> settings().choice("repeatLayout", RepeatLayout.TABLE);
        };
    }

    public void setRepeatLayout(RepeatLayout repeatLayout) {
        settings().set("repeatLayout", repeatLayout);
    }

    public int getRepeatColumns() {
        return settings().number("repeatColumns", 0, 0);
    }

    public void setRepeatColumns(int repeatColumns) {
        settings().set("repeatColumns", repeatColumns);
    }

    public RepeatDirection getRepeatDirection() {
        return settings().choice("repeatDirection", RepeatDirection.VERTICAL);
    }

    public void setRepeatDirection(RepeatDirection repeatDirection) {
        settings().set("repeatDirection", repeatDirection);
    }
}
