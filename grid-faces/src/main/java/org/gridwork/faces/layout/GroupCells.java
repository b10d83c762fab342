package org.gridwork.faces.layout;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.layout.Span;
import org.gridwork.faces.columns.ColumnGroup;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.html.ComponentTemplate;
import org.gridwork.faces.markup.Markup;

/** The headings and footers that span the columns of groups, and the {@code colgroup}s. */
final class GroupCells {
    private final FacesContext context;
    private final List<PreparedColumn> columns;

    /** For each shown column; empty if the grid has no groups. */
    private final List<List<ColumnGroup>> paths;

    /** A group may have two cells, but its components can be written only once. */
    private final Set<UIComponent> written = new HashSet<>();

    GroupCells(FacesContext context, ShownColumns shown, List<PreparedColumn> columns) {
        this.context = context;
        this.columns = columns;
        paths = shown.hasGroups()
                ? columns.stream()
                        .map(prepared -> shown.groupsOf(prepared.column()))
                        .toList()
                : List.of();
    }

    boolean areAny() {
        return !paths.isEmpty();
    }

    boolean haveWidths() {
        for (PreparedColumn prepared : columns) {
            if (prepared.look().needsCol()) {
                return true;
            }
        }
        return false;
    }

    /** The rows above the columns' own headings, from the top. */
    List<List<Span<ColumnGroup>>> headingRows() {
        List<List<Span<ColumnGroup>>> rows = new ArrayList<>(rows(TemplateKind.HEADER, column -> true));
        Collections.reverse(rows);
        return rows.isEmpty() ? rows : rows.subList(0, rows.size() - 1);
    }

    /** The footer's rows. In the first, a group takes the place of columns that have no footer of their own. Empty without groups. */
    List<List<Span<ColumnGroup>>> footerRows(IntPredicate hasFooter) {
        return rows(TemplateKind.FOOTER, hasFooter);
    }

    private List<List<Span<ColumnGroup>>> rows(TemplateKind kind, IntPredicate ownsCell) {
        return paths.isEmpty()
                ? List.of()
                : Span.rows(
                        paths.stream()
                                .map(path -> path.stream()
                                        .filter(group -> group.has(kind))
                                        .toList())
                                .toList(),
                        ownsCell,
                        at -> !look(at).sharedClasses().equals(look(at - 1).sharedClasses()));
    }

    private ColumnLook look(int at) {
        return columns.get(at).look();
    }

    /** A heading's scope is a {@code colgroup}, so each outermost group has its own. */
    void writeCols(Markup out, int leadingCells) {
        if (!areAny() && !haveWidths()) {
            return;
        }
        out.start("colgroup");
        for (int i = 0; i < leadingCells; i++) {
            out.start("col").end("col");
        }
        for (int at = 0; at < columns.size(); at++) {
            if (at + leadingCells > 0 && !outermost(at).equals(outermost(at - 1))) {
                out.end("colgroup").start("colgroup");
            }
            look(at).writeCol(out);
        }
        out.end("colgroup");
    }

    private Optional<ColumnGroup> outermost(int at) {
        return at < 0 || paths.isEmpty()
                ? Optional.empty()
                : paths.get(at).stream().findFirst();
    }

    /** A row that has only groups and gaps. The control must be at its header or footer. */
    void writeRow(Markup out, List<Span<ColumnGroup>> cells, int leadingCells, TemplateKind kind) {
        for (int i = 0; i < leadingCells; i++) {
            out.start("td").attribute("class", "gw-gap").end("td");
        }
        for (Span<ColumnGroup> cell : cells) {
            if (cell.group() == null) {
                out.start("td")
                        .classes("gw-gap", look(cell.start()).sharedClasses())
                        .attribute("colspan", colspan(cell))
                        .end("td");
            } else {
                writeCell(out, cell, kind);
            }
        }
    }

    private static String colspan(Span<?> cell) {
        return cell.width() > 1 ? Integer.toString(cell.width()) : "";
    }

    void writeCell(Markup out, Span<ColumnGroup> cell, TemplateKind kind) {
        ColumnGroup group = requireNonNull(cell.group());
        boolean heading = kind == TemplateKind.HEADER;
        String element = heading ? "th" : "td";
        List<UIComponent> content = group.content(kind);
        Template template = !content.isEmpty() && written.addAll(content)
                ? new ComponentTemplate(content)
                : (item, same) -> same.text(group.text(context, kind));
        out.commands().source("");
        out.start(element)
                .classes("gw-span", look(cell.start()).sharedClasses())
                .attribute("scope", heading ? "colgroup" : "")
                .attribute("colspan", colspan(cell));
        out.cellContent(template, null);
        out.end(element);
    }
}
