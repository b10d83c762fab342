package org.gridwork.core.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;

/**
 * One entry of a pager.
 *
 * @param pageIndex the page that it leads to, from 0
 * @param enabled false for the current page, and for a previous or next page that does not exist
 * @hidden
 */
@Internal
public record PagerEntry(Kind kind, int pageIndex, boolean enabled) {

    /** What an entry shows. */
    public enum Kind {
        FIRST,
        PREVIOUS,
        NEXT,
        LAST,
        NUMBER,
        /** The "..." that leads to the page just outside the block of numbers. */
        ELLIPSIS
    }

    /** The entries for page {@code index} of {@code count}; none if there is only one page. */
    public static List<PagerEntry> of(PagerMode mode, int index, int count, int buttons) {
        if (count <= 1) {
            return List.of();
        }
        if (mode == PagerMode.NEXT_PREV) {
            return List.of(
                    new PagerEntry(Kind.PREVIOUS, index - 1, index > 0),
                    new PagerEntry(Kind.NEXT, index + 1, index + 1 < count));
        }
        int end = (int) Math.min(count, (index / buttons + 1L) * buttons);
        int start = Math.max(0, end - buttons);
        List<PagerEntry> entries = new ArrayList<>();
        if (start > 0) {
            entries.add(new PagerEntry(Kind.ELLIPSIS, start - 1, true));
        }
        IntStream.range(start, end).forEach(page -> entries.add(new PagerEntry(Kind.NUMBER, page, page != index)));
        if (end < count) {
            entries.add(new PagerEntry(Kind.ELLIPSIS, end, true));
        }
        return entries;
    }

    /** Entries with the first page before them, and after them the last if it is known. */
    public static List<PagerEntry> withEnds(List<PagerEntry> entries, int index, int count, boolean counted) {
        List<PagerEntry> all = new ArrayList<>(entries);
        if (!entries.isEmpty()) {
            all.add(0, new PagerEntry(Kind.FIRST, 0, index > 0));
            if (counted) {
                all.add(new PagerEntry(Kind.LAST, count - 1, index + 1 < count));
            }
        }
        return all;
    }

    /** The argument of this entry's Page command: {@code First}, {@code Prev}, {@code Next}, {@code Last}, or a page number from 1. */
    public String argument() {
        return switch (kind) {
            case PREVIOUS -> "Prev";
            case NEXT -> "Next";
            case FIRST -> "First";
            case LAST -> "Last";
            case NUMBER, ELLIPSIS -> Integer.toString(pageIndex + 1);
        };
    }

    /**
     * The page that a Page command's argument leads to from page {@code index} of {@code count}, kept within them.
     *
     * @throws IllegalArgumentException if the argument is none of the valid ones
     */
    public static int target(String argument, int index, int count) {
        String text = argument.strip();
        long target;
        if (text.equalsIgnoreCase("Next") || text.equalsIgnoreCase("Prev")) {
            target = index + (text.equalsIgnoreCase("Next") ? 1L : -1L);
        } else if (text.equalsIgnoreCase("First") || text.equalsIgnoreCase("Last")) {
            target = text.equalsIgnoreCase("First") ? 0 : count;
        } else if (text.matches("-?\\d{1,18}")) {
            target = Long.parseLong(text) - 1;
        } else {
            throw new IllegalArgumentException(
                    "'" + argument + "' is no page. Valid choices: Next, Prev, First, Last, or a page number from 1");
        }
        return (int) Math.max(0, Math.min(target, count - 1L));
    }
}
