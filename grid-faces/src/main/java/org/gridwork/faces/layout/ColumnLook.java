package org.gridwork.faces.layout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwork.core.item.Item;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.style.Style;
import org.gridwork.core.style.StyleProperty;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.columns.ColumnAttributes;
import org.gridwork.faces.markup.Markup;
import org.jspecify.annotations.Nullable;

/** What a column's own {@code style}, {@code styleClass}, {@code width} and {@code rowHeader} make of its cells for one page, with what features add. */
final class ColumnLook {
    private static final String SIZED = "gw-sized";
    private static final Pattern PIXELS = Pattern.compile("width:([1-9]\\d*)px;");
    private static final String STYLE = "style";
    private static final String STYLE_CLASS = "styleClass";

    private final ColumnAttributes attributes;
    private final DataControl control;
    private final String ownClass;
    private final String width;
    private final boolean rowHeader;
    private final @Nullable FilledColumnSlots filled;

    /** Null if it is an expression, and so is read for each cell. */
    private final @Nullable String fixedClasses;

    private final @Nullable String fixedStyle;

    ColumnLook(ColumnAttributes attributes, Settings settings, DataControl control, String kindClass) {
        this.attributes = attributes;
        this.control = control;
        filled = null;
        String given = attributes.text("width");
        width = given.isEmpty()
                ? ""
                : settings.blaming(
                        "width",
                        () -> Style.NONE.with(StyleProperty.WIDTH, given).css().replace("width:auto;", ""));
        ownClass = joined(kindClass, width.isEmpty() ? "" : SIZED);
        rowHeader = attributes.flag("rowHeader", false);
        fixedClasses = attributes.isBound(STYLE_CLASS)
                ? null
                : joined(ownClass, attributes.text(STYLE_CLASS).strip());
        fixedStyle = attributes.isBound(STYLE) ? null : attributes.text(STYLE).strip();
    }

    private ColumnLook(ColumnLook plain, FilledColumnSlots filled) {
        this.filled = filled;
        attributes = plain.attributes;
        control = plain.control;
        width = plain.width;
        rowHeader = plain.rowHeader;
        fixedStyle = plain.fixedStyle;
        String added = joined(filled.width > 0 && width.isEmpty() ? SIZED : "", sharedClasses());
        ownClass = joined(plain.ownClass, added);
        fixedClasses = plain.fixedClasses == null ? null : joined(plain.fixedClasses, added);
    }

    ColumnLook with(FilledColumnSlots given) {
        return new ColumnLook(this, given);
    }

    private static String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + " " + second;
    }

    boolean needsCol() {
        return !width.isEmpty() || (filled != null && filled.width >= 0);
    }

    /** A width in pixels needs no inline style. Any other has the attribute too, in case a policy forbids that. */
    void writeCol(Markup out) {
        Matcher pixels = PIXELS.matcher(width);
        out.start("col");
        if (filled != null && filled.width > 0) {
            out.attribute("width", Integer.toString(filled.width));
        } else if (pixels.matches()) {
            out.attribute("width", pixels.group(1));
        } else if (!width.isEmpty()) {
            // Without the minimum, a crowded table would narrow it.
            out.attribute("width", "160")
                    .attribute("style", width + (width.contains("%") ? "min-width:0;" : "min-" + width));
        }
        out.end("col");
    }

    /** The features' classes, which a cell that spans this column has too. */
    String sharedClasses() {
        return filled == null ? "" : String.join(" ", filled.classes);
    }

    boolean hasCellAttributes() {
        return filled != null && !filled.cellAttributes.isEmpty();
    }

    /** Gives the started cell the features' attributes. */
    void writeAttributes(Markup out, boolean heading) {
        if (filled != null) {
            (heading ? filled.headingAttributes : filled.cellAttributes).forEach(out::attribute);
        }
    }

    void writeAfterHeading(Markup out) {
        if (filled != null) {
            filled.afterHeading.forEach(content -> content.accept(out));
        }
    }

    boolean isRowHeader() {
        return rowHeader;
    }

    /** The classes of a cell. The control must be at its item. */
    String classes(Item item) {
        return fixedClasses != null ? fixedClasses : joined(ownClass, text(STYLE_CLASS, item));
    }

    /** Those of a cell in one more row of the head, which shows no value and so has no class of the column's kind. */
    String classesInHead(Item header) {
        boolean sized = !width.isEmpty() || (filled != null && filled.width > 0);
        return joined(joined(sized ? SIZED : "", sharedClasses()), text(STYLE_CLASS, header));
    }

    String style(Item item) {
        return fixedStyle != null ? fixedStyle : text(STYLE, item);
    }

    /** An expression over the row is left out where there is none. */
    private String text(String name, Item item) {
        boolean lacksRow = !item.type().isRow() && attributes.uses(name, control.getVar());
        return lacksRow ? "" : attributes.text(name).strip();
    }

    /** The start tag of its data cells, if nothing here can vary that or needs escaping; else empty. */
    String plainTag() {
        String classes = fixedClasses;
        if (rowHeader || classes == null || !"".equals(fixedStyle) || hasCellAttributes()) {
            return "";
        }
        if (classes.isEmpty()) {
            return "<td>";
        }
        for (int at = 0; at < classes.length(); at++) {
            char c = classes.charAt(at);
            if (c != '-' && c != ' ' && !(c < 128 && Character.isLetterOrDigit(c))) {
                return "";
            }
        }
        return "<td class=\"" + classes + "\">";
    }
}
