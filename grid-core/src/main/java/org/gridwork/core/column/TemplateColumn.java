package org.gridwork.core.column;

import java.util.Optional;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** Fills its cells from templates. */
public class TemplateColumn extends Column {
    private static final long serialVersionUID = 1L;

    public TemplateColumn(Template itemTemplate) {
        settings().set("itemTemplate", itemTemplate);
    }

    public TemplateColumn(Settings settings) {
        super(settings);
    }

    @Override
    public Template cells(ColumnContext context) {
        Template normal = TemplateKind.ITEM.in(settings()).orElse((item, out) -> {});
        Template editing = TemplateKind.EDIT_ITEM.in(settings()).orElse(normal);
        return (item, out) -> (item.type() == ItemType.EDIT_ITEM ? editing : normal).write(item, out);
    }

    @Override
    public boolean takesNewRows() {
        return TemplateKind.EDIT_ITEM.in(settings()).isPresent();
    }

    @Override
    public Optional<Template> header() {
        return TemplateKind.HEADER.in(settings());
    }

    @Override
    public Optional<Template> footer() {
        return TemplateKind.FOOTER.in(settings());
    }

    @Override
    public String field() {
        return getDataField();
    }

    /** The field to filter by and to export. */
    public String getDataField() {
        return settings().text("dataField");
    }

    public void setDataField(@Nullable String dataField) {
        settings().set("dataField", dataField);
    }

    /** How the column's filter works. */
    public FilterMode getFilterMode() {
        return settings().choice("filterMode", FilterMode.CONTAINS);
    }

    public void setFilterMode(FilterMode filterMode) {
        settings().set("filterMode", filterMode);
    }

    public void setItemTemplate(@Nullable Template template) {
        settings().set("itemTemplate", template);
    }

    public void setEditItemTemplate(@Nullable Template template) {
        settings().set("editItemTemplate", template);
    }

    public void setHeaderTemplate(@Nullable Template template) {
        settings().set("headerTemplate", template);
    }

    public void setFooterTemplate(@Nullable Template template) {
        settings().set("footerTemplate", template);
    }
}
