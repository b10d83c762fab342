package org.gridwork.core.command;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.Query;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/**
 * All that one control keeps between requests. It is saved as text, which is immutable, holds no row, and does not
 * grow with the data set.
 *
 * @param shown null if the control was not on the page
 * @param choices by attribute name
 * @param drafts what was typed into rows that have left the page
 * @param texts the {@link ShownTexts} of the inputs in its templates
 * @param edit null unless an editor was shown
 * @hidden
 */
@Internal
public record Snapshot(
        @Nullable Shown shown,
        Map<String, Choice> choices,
        List<Draft> drafts,
        String texts,
        @Nullable EditSession edit) {
    /** The state of a control that has done nothing yet. */
    public static final Snapshot EMPTY = new Snapshot(null, Map.of(), List.of(), "", null);

    private static final String VERSION = "1";

    /** What was typed into one input of one row. */
    public record Draft(DataKey row, String inputId, List<String> values) {}

    /** What is left for a control that the user no longer sees: it takes no commands, but keeps its page, order and selection. */
    public Snapshot offPage() {
        return new Snapshot(null, choices, drafts, "", null);
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        Fields.Writer out = new Fields.Writer().add(VERSION);
        out.addAll(Stream.ofNullable(shown).toList(), page -> write(page, out));
        out.addAll(
                new TreeMap<>(choices).entrySet(),
                choice -> out.add(choice.getKey())
                        .add(choice.getValue().value())
                        .addAll(Stream.ofNullable(choice.getValue().over()).toList(), out::add));
        out.addAll(drafts, draft -> out.add(draft.row()).add(draft.inputId()).addAll(draft.values(), out::add));
        out.add(texts).addAll(Stream.ofNullable(edit).toList(), session -> write(session, out));
        return out.toString();
    }

    private static void write(EditSession session, Fields.Writer out) {
        out.add(session.key())
                .add(session.stamp())
                .addAll(
                        session.editors(),
                        editor -> out.add(editor.field())
                                .add(editor.source())
                                .add(editor.label())
                                .add(editor.required() ? 1 : 0)
                                .add(editor.shown()));
    }

    private static void write(Shown shown, Fields.Writer out) {
        Query query = shown.query();
        out.add(shown.table())
                .add(shown.pageIndex())
                .add(shown.pageCount())
                .add(shown.sort())
                .add(shown.filter());
        out.add(query.sort())
                .add(query.locale().toLanguageTag())
                .add(query.offset())
                .add(query.limit());
        out.add(shown.bookmarks().previous())
                .add(shown.bookmarks().same())
                .add(shown.bookmarks().next());
        // Rows mostly offer the same commands, so each distinct list of them is written once.
        Map<List<Offer>, Integer> lists = new LinkedHashMap<>();
        lists.put(shown.offers(), 0);
        List<Integer> numbers = new ArrayList<>();
        shown.rows().forEach(row -> numbers.add(lists.computeIfAbsent(row.offers(), first -> lists.size())));
        Iterator<Integer> number = numbers.iterator();
        out.addAll(
                lists.keySet(),
                offers -> out.addAll(
                        offers,
                        offer -> out.add(offer.place())
                                .add(offer.source())
                                .add(offer.name())
                                .add(offer.argument())
                                .add(offer.validates() ? 1 : 0)));
        out.addAll(
                shown.rows(),
                row -> out.add(row.key())
                        .add((row.selected() ? "S" : "") + (row.edited() ? "E" : ""))
                        .add(row.stamp())
                        .add(number.next()));
    }

    /**
     * Reads the result of {@link #text}. It does not guard against forgery: that is for the view state or a signature.
     *
     * @throws IllegalArgumentException if the text is of a version that this release does not know
     */
    public static Snapshot parse(String text) {
        Fields.Reader in = new Fields.Reader(text);
        String version = in.text();
        if (!version.equals(VERSION)) {
            throw new IllegalArgumentException(
                    "saved state of version " + version + " needs a later release of Gridwork");
        }
        Shown shown = in.optional(() -> shown(in)).orElse(null);
        Map<String, Choice> choices =
                in
                        .list(() -> Map.entry(
                                in.text(),
                                new Choice(in.text(), in.optional(in::text).orElse(null))))
                        .stream()
                        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        return new Snapshot(
                shown,
                choices,
                in.list(() -> new Draft(DataKey.ofText(in.text()), in.text(), in.list(in::text))),
                in.text(),
                in.optional(() -> edit(in)).orElse(null));
    }

    private static EditSession edit(Fields.Reader in) {
        return new EditSession(
                DataKey.ofText(in.text()),
                in.text(),
                in.list(() -> new EditSession.Editor(in.text(), in.text(), in.text(), in.number() == 1, in.number())));
    }

    private static Shown shown(Fields.Reader in) {
        String table = in.text();
        int pageIndex = in.number();
        int pageCount = in.number();
        SortExpression sort = SortExpression.parse(in.text());
        String filter = in.text();
        Query query = Query.all()
                .sortedBy(SortExpression.parse(in.text()), Locale.forLanguageTag(in.text()))
                .window(Long.parseLong(in.text()), in.number());
        Bookmarks bookmarks = new Bookmarks(in.text(), in.text(), in.text());
        List<List<Offer>> lists = in.list(() -> in.list(
                () -> new Offer(ItemType.valueOf(in.text()), in.text(), in.text(), in.text(), in.number() == 1)));
        List<Shown.Row> rows = in.list(() -> {
            DataKey key = DataKey.ofText(in.text());
            String marks = in.text();
            return new Shown.Row(key, marks.contains("S"), marks.contains("E"), in.text(), lists.get(in.number()));
        });
        return new Shown(table, pageIndex, pageCount, sort, filter, query, bookmarks, lists.get(0), rows);
    }
}
