package org.gridwork.faces.lifecycle;

import jakarta.faces.component.UIComponent;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.Tags;

/** The templates of a list or a repeater, from its tags or from Java. */
@Internal
public final class TemplateSet {
    private static final Template NOTHING = (item, out) -> {};

    private final DataControl control;
    private final Map<TemplateKind, Template> templates = new EnumMap<>(TemplateKind.class);
    private final Map<TemplateKind, List<UIComponent>> components = new EnumMap<>(TemplateKind.class);

    public TemplateSet(DataControl control) {
        this.control = control;
        for (TemplateKind kind : TemplateKind.values()) {
            kind.in(Tags.settings(control)).ifPresent(template -> templates.put(kind, template));
            components.put(
                    kind,
                    Tags.hasOwnSetting(control, kind.settingName()) ? List.of() : ChildTags.template(control, kind));
        }
    }

    public boolean has(TemplateKind kind) {
        return templates.containsKey(kind);
    }

    /** Whether a template from Java, into which the control cannot look, may write a button. */
    public boolean mayHaveCommands() {
        return templates.keySet().stream().anyMatch(kind -> Tags.hasOwnSetting(control, kind.settingName()));
    }

    public Template of(Item item) {
        return templates.getOrDefault(kindOf(item), NOTHING);
    }

    private TemplateKind kindOf(Item item) {
        return switch (item.type()) {
            case HEADER -> TemplateKind.HEADER;
            case FOOTER -> TemplateKind.FOOTER;
            case SEPARATOR -> TemplateKind.SEPARATOR;
            default -> TemplateKind.forRow(item, templates.keySet());
        };
    }

    private List<UIComponent> components(TemplateKind kind) {
        return components.getOrDefault(kind, List.of());
    }

    /** The components that are shown with {@code rowCount} rows. A separator belongs to the row before it. */
    ShownTemplates shownWith(int rowCount, boolean showHeader, boolean showFooter) {
        List<UIComponent> ofRows = components.keySet().stream()
                .filter(TemplateKind::isPerRow)
                .flatMap(kind -> components(kind).stream())
                .toList();
        List<UIComponent> separator = components(TemplateKind.SEPARATOR);
        return new ShownTemplates(
                showHeader ? components(TemplateKind.HEADER) : List.of(),
                showFooter ? components(TemplateKind.FOOTER) : List.of(),
                ofRows,
                item -> separator.isEmpty() || item.itemIndex() == rowCount - 1
                        ? components(kindOf(item))
                        : Stream.concat(components(kindOf(item)).stream(), separator.stream())
                                .toList());
    }
}
