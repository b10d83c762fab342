package org.gridwork.samples.fuzzing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.PagerEntry;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.core.presentation.TypePresentation;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/** Feeds text to the parser that its first byte picks. Each may refuse it in its documented way, and in no other. */
public final class Parsers {
    private static final List<Locale> LOCALES =
            List.of(Locale.US, Locale.GERMANY, Locale.forLanguageTag("ar-EG"), Locale.ROOT);
    private static final List<Object> VALUES = List.of(
            0,
            Long.MIN_VALUE,
            -1.5,
            Double.MAX_VALUE,
            Float.NaN,
            new BigDecimal("0.00004"),
            LocalDate.of(-5, 1, 2),
            LocalTime.NOON,
            LocalDateTime.MAX,
            Instant.EPOCH,
            "text");
    private static final List<Class<?>> TYPES = List.of(
            String.class,
            Integer.class,
            Double.class,
            BigDecimal.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            Instant.class);
    private static final RowSource<Row> ROWS = RowSource.of(List.of(
            new Row(1, "Tea", BigDecimal.TEN, LocalDate.of(2030, 1, 2), 0.5),
            new Row(Integer.MIN_VALUE, "12", BigDecimal.ZERO, null, Double.NaN)));
    private static final Offer SHIP = new Offer(ItemType.ITEM, "", "Ship", "", false);
    private static final Shown SHOWN = new Shown(
            "",
            0,
            1,
            SortExpression.NONE,
            "",
            Query.all(),
            Bookmarks.NONE,
            List.of(),
            List.of(new Shown.Row(DataKey.of(1), false, false, "", List.of(SHIP))));
    private static final List<BiConsumer<String, Locale>> PARSERS =
            List.of(Parsers::sort, Parsers::filter, Parsers::format, Parsers::command, Parsers::typed);

    private record Row(
            int id, String name, BigDecimal price, @Nullable LocalDate due, double ratio) {}

    private Parsers() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            int choice = Byte.toUnsignedInt(input[0]);
            PARSERS.get(choice % PARSERS.size())
                    .accept(new String(input, 1, input.length - 1, UTF_8), LOCALES.get(choice % LOCALES.size()));
        }
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }

    /** Empty for a refusal: an {@link IllegalArgumentException} itself, and not some subclass that the JDK threw. */
    private static <T> Optional<T> unlessRefused(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (IllegalArgumentException refusal) {
            if (refusal.getClass() != IllegalArgumentException.class) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private static void sort(String text, Locale locale) {
        unlessRefused(() -> SortExpression.parse(text))
                .ifPresent(
                        order -> require(SortExpression.parse(order.toString()).equals(order), "an order reads back"));
    }

    private static void filter(String text, Locale locale) {
        try {
            RowFilter filter = RowFilter.parse(text);
            require(!filter.toString().isEmpty(), "a filter prints");
            require(
                    ROWS.fetch(Query.all().sortedBy(SortExpression.NONE, locale).filteredBy(filter))
                                    .rows(Query.all())
                                    .size()
                            <= 2,
                    "a filter adds no row");
        } catch (FilterException refusal) {
            require(String.valueOf(refusal.getMessage()).length() < 1_000, "a refusal is short");
        }
    }

    private static void format(String text, Locale locale) {
        unlessRefused(() -> FormatString.parse(text))
                .ifPresent(format -> VALUES.forEach(value -> unlessRefused(() -> format.format(value, locale))));
    }

    private static void command(String text, Locale locale) {
        require(SHOWN.accept(text).isPresent() == text.equals("11." + SHIP.id()), "only what was offered is accepted");
        unlessRefused(() -> PagerEntry.target(text, 3, 10))
                .ifPresent(index -> require(index >= 0, "no page is before the first"));
        require(DataKey.of(List.of(text, 1)).parts().get(0).as(String.class).equals(text), "a key reads back");
        UrlParameters url = new UrlParameters("g");
        require(url.pageIndex(Map.of("g.page", text)).orElse(0) >= 0, "no page is before the first");
        url.sort(Map.of("g.sort", text), SortExpression.by("name").fields())
                .ifPresent(
                        order -> require(order.toString().matches("name( DESC)?"), "a URL names only what is offered"));
    }

    private static void typed(String text, Locale locale) {
        for (Class<?> type : TYPES) {
            TypedValues.parse(text, type, locale)
                    .ifPresent(value -> require(
                            TypedValues.parse(TypedValues.text(value, locale), type, locale)
                                    .isPresent(),
                            "a value reads back"));
            Presentation plain = Presentation.of(FormatString.GENERAL, locale, ZoneId.systemDefault());
            ShownField field = new ShownField("Name", FieldPath.of("name"), plain, ShownField.RowScope.NONE);
            require(
                    isRefused(() -> new ColumnFilter(field, type, SourceKind.DATABASE, "").parse(text))
                            || TypedValues.stripped(text).length() <= ColumnFilter.MAX_LENGTH,
                    "a long filter is ignored");
            TypePresentation editor = plain.of(type);
            require(
                    isRefused(() -> editor.read(text, null))
                            || !isRefused(() -> editor.read(editor.editorText(editor.read(text, null)), null)),
                    "what an editor has stored can be read again");
        }
    }

    private static boolean isRefused(Runnable reading) {
        try {
            reading.run();
            return false;
        } catch (UnreadableTextException refused) {
            return true;
        }
    }
}
