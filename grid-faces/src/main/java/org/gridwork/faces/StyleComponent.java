package org.gridwork.faces;

import jakarta.faces.context.FacesContext;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.style.StyleProperty;
import org.gridwork.core.style.Styles;

/** The tag of a style, such as {@code g:itemStyle}. From Java, give a {@link org.gridwork.core.style.Style} to the control or column. */
public class StyleComponent extends TagComponent {
    public StyleComponent() {}

    @Override
    Set<String> extraAttributes() {
        Stream<String> own =
                localName().equals(Styles.settingName(ItemType.PAGER)) ? Stream.of("visible") : Stream.empty();
        return Stream.concat(own, Arrays.stream(StyleProperty.values()).map(StyleProperty::settingName))
                .collect(Collectors.toSet());
    }

    /** Its owner reads it, so Faces comes here only for one that stands elsewhere. */
    @Override
    public void encodeBegin(FacesContext context) {
        throw ChildTags.misplaced(this, "g:dataGrid, g:dataList, a column");
    }
}
