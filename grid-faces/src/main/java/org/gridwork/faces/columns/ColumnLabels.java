package org.gridwork.faces.columns;

import jakarta.faces.context.FacesContext;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;
import org.gridwork.core.item.TemplateKind;

/** Names columns where the headings of their groups are not to be seen. Those that would be alike name their groups. */
@Internal
public final class ColumnLabels {
    private final ShownColumns columns;
    private final Function<Column, String> own;
    private final List<String> all;

    public ColumnLabels(ShownColumns columns, List<Column> among, Function<Column, String> own) {
        this.columns = columns;
        this.own = own;
        all = columns.hasGroups() ? among.stream().map(own).toList() : List.of();
    }

    public String get(Column column) {
        String label = own.apply(column);
        return label.isBlank() || Collections.frequency(all, label) < 2
                ? label
                : Stream.concat(
                                columns.groupsOf(column).stream()
                                        .map(group ->
                                                group.text(FacesContext.getCurrentInstance(), TemplateKind.HEADER)),
                                Stream.of(label))
                        .filter(part -> !part.isBlank())
                        .collect(Collectors.joining(" · "));
    }
}
