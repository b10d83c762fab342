package org.gridwork.core.column;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.Urls;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** Gives each row a link. */
public class HyperLinkColumn extends CaptionedColumn {
    private static final long serialVersionUID = 1L;

    public HyperLinkColumn() {}

    public HyperLinkColumn(Settings settings) {
        super(settings);
    }

    @Override
    public Template cells(ColumnContext context) {
        Function<Item, String> caption = caption(context);
        Function<Item, String> url =
                getDataNavigateUrlField().isEmpty() ? item -> getNavigateUrl() : urlFromData(context);
        return (item, out) -> out.link(caption.apply(item), url.apply(item), getTarget());
    }

    private Function<Item, String> urlFromData(ColumnContext context) {
        FieldPath path = field("dataNavigateUrlField", context);
        FormatString format = format("dataNavigateUrlFormatString");
        if (format.isGeneral()) {
            return item -> Optional.ofNullable(path.read(item.row()))
                    .map(Object::toString)
                    .filter(Urls::isOrdinary)
                    .orElse("");
        }
        // A program reads the URL, so its numbers and dates must not vary with the visitor's locale.
        return item -> {
            Object value = path.read(item.row());
            return settings()
                    .blaming("dataNavigateUrlFormatString", () -> format.format(value, Locale.ROOT, Urls::encode));
        };
    }

    @Override
    public boolean hasCommands() {
        return false;
    }

    public String getNavigateUrl() {
        return settings().text("navigateUrl");
    }

    public void setNavigateUrl(@Nullable String navigateUrl) {
        settings().set("navigateUrl", navigateUrl);
    }

    /** A field that gives each row's URL, or with a format string, a value in it. */
    public String getDataNavigateUrlField() {
        return settings().text("dataNavigateUrlField");
    }

    public void setDataNavigateUrlField(@Nullable String dataNavigateUrlField) {
        settings().set("dataNavigateUrlField", dataNavigateUrlField);
    }

    /** A URL with a place for the field's value, which is percent-encoded. */
    public String getDataNavigateUrlFormatString() {
        return settings().text("dataNavigateUrlFormatString");
    }

    public void setDataNavigateUrlFormatString(@Nullable String dataNavigateUrlFormatString) {
        settings().set("dataNavigateUrlFormatString", dataNavigateUrlFormatString);
    }

    /** The frame or window that the link opens in. */
    public String getTarget() {
        return settings().text("target");
    }

    public void setTarget(@Nullable String target) {
        settings().set("target", target);
    }
}
