package org.gridwork.core.item;

import java.util.Optional;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.core.setting.Settings;

/** The templates that a control or a column can have. */
public enum TemplateKind {
    HEADER,
    ITEM,
    ALTERNATING_ITEM,
    SELECTED_ITEM,
    EDIT_ITEM,
    SEPARATOR,
    FOOTER,
    EMPTY,
    DETAIL,
    TOOLBAR;

    private final String settingName = Settings.camelCase(this) + "Template";

    /**
     * The name of the template's tag and setting, such as {@code editItemTemplate}.
     *
     * @hidden
     */
    @Internal
    public String settingName() {
        return settingName;
    }

    /**
     * The kind with this {@link #settingName}.
     *
     * @hidden
     */
    @Internal
    public static Optional<TemplateKind> named(String settingName) {
        for (TemplateKind kind : values()) {
            if (kind.settingName.equals(settingName)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    /**
     * Whether the template is written once for each row.
     *
     * @hidden
     */
    @Internal
    public boolean isPerRow() {
        return this != HEADER && this != FOOTER && this != EMPTY && this != TOOLBAR;
    }

    /**
     * The template for a data row: the first that exists and applies of edit, selected and alternating, or else item.
     *
     * @hidden
     */
    @Internal
    public static TemplateKind forRow(Item item, Set<TemplateKind> existing) {
        if (item.type() == ItemType.EDIT_ITEM && existing.contains(EDIT_ITEM)) {
            return EDIT_ITEM;
        }
        if (item.selected() && existing.contains(SELECTED_ITEM)) {
            return SELECTED_ITEM;
        }
        return item.isOdd() && existing.contains(ALTERNATING_ITEM) ? ALTERNATING_ITEM : ITEM;
    }

    /**
     * This template among an owner's settings.
     *
     * @hidden
     */
    @Internal
    public Optional<Template> in(Settings settings) {
        return Optional.ofNullable((Template) settings.get(settingName));
    }
}
