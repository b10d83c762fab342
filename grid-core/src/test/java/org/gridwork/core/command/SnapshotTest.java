package org.gridwork.core.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.sort.SortExpression;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    private static final Offer DELETE = new Offer(ItemType.ITEM, "col", "Delete", "", false);
    private static final Offer NEXT = new Offer(ItemType.PAGER, "", "Page", "Next", false);

    private static Shown shown(String key) {
        SortExpression sort = SortExpression.parse("name DESC");
        return new Shown(
                "/id",
                1,
                3,
                sort,
                "f",
                Query.all().sortedBy(sort, Locale.US).window(2, 2),
                new Bookmarks("p", "s", ""),
                List.of(NEXT),
                List.of(
                        new Shown.Row(DataKey.of(7), true, false, "st", List.of(DELETE)),
                        new Shown.Row(DataKey.of(key), false, true, "", List.of())));
    }

    @Test
    void onlyAnOfferThatWasShownInThatRowIsAccepted() {
        Shown shown = shown("8");
        assertThat(shown.accept("17." + DELETE.id())).contains(new Shown.Taken(DELETE, 0));
        assertThat(shown.accept("0." + NEXT.id())).contains(new Shown.Taken(NEXT, -1));
        String otherArgument = new Offer(ItemType.PAGER, "", "Page", "3", false).id();
        assertThat(List.of(
                        "18." + DELETE.id(),
                        "19." + DELETE.id(),
                        "0." + DELETE.id(),
                        "19." + NEXT.id(),
                        "0." + otherArgument,
                        NEXT.id(),
                        "",
                        "."))
                .allSatisfy(value -> assertThat(shown.accept(value)).isEmpty());
    }

    @Test
    void aSourceThatAnswersWithAnotherRowIsNotBelieved() {
        RowSource<Integer> faulty = new RowSource<>() {
            @Override
            public Slice<Integer> fetch(Query query) {
                return Slice.counted(List.of(), 0);
            }

            @Override
            public Map<DataKey, Integer> find(KeyLookup lookup) {
                return Map.of(DataKey.of(7), 8, DataKey.of(8), 8);
            }
        };
        assertThat(shown("8").find(List.of(0, 1), faulty, KeyFields.parse("!"))).containsOnlyKeys(1);
    }

    @Test
    void pagingAndSortingNeverValidate() {
        assertThat(new Offer(ItemType.FOOTER, "b", "sort", "name", true).validates())
                .isFalse();
        assertThat(new Offer(ItemType.FOOTER, "b", "Add", "", true).validates()).isTrue();
    }

    @Property(seed = "9")
    void aSnapshotComesBackFromItsText(@ForAll String text) {
        Snapshot snapshot = new Snapshot(
                shown(text),
                Map.of("a", new Choice(text, null), "b", new Choice("", text)),
                List.of(new Snapshot.Draft(DataKey.of(1), "id", List.of(text))),
                text,
                new EditSession(DataKey.of(1), text, List.of(new EditSession.Editor(text, "col", text, true, -5))));
        assertThat(Snapshot.parse(snapshot.text()))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*(key|row)\\.value")
                .isEqualTo(snapshot);
    }

    /** Views are saved in this form. A change to it needs a new version, and must go on reading this one. */
    @Test
    void versionOneIsRead() {
        String saved =
                "1:11:13:/id1:11:39:name DESC1:f9:name DESC5:en-US1:21:21:p1:s0:1:31:15:PAGER0:4:Page4:Next1:01:14:ITEM3:col6:Delete0:1:01:0"
                        + "1:21:71:S2:st1:11:81:E0:1:21:116:currentPageIndex1:11:01:11:95:f:g:x1:12:hi"
                        + "12:AAAAAQAAAAI=1:11:82:st1:14:name3:col4:Name1:12:-5";
        Snapshot expected = new Snapshot(
                shown("8"),
                Map.of("currentPageIndex", new Choice("1", null)),
                List.of(new Snapshot.Draft(DataKey.of(9), "f:g:x", List.of("hi"))),
                "AAAAAQAAAAI=",
                new EditSession(DataKey.of(8), "st", List.of(new EditSession.Editor("name", "col", "Name", true, -5))));
        assertThat(Snapshot.parse(saved).text()).isEqualTo(expected.text());
        assertThat(DELETE.id()).isEqualTo("psum4gogn5dw");
    }
}
