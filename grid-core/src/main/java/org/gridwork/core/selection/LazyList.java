package org.gridwork.core.selection;

import java.util.AbstractList;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The rows or keys of a selection of all, read as they are asked for.
 *
 * @hidden
 */
@Internal
public final class LazyList extends AbstractList<Object> implements LazyView {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable AllSelected selected;
    private final boolean ofKeys;
    private transient @Nullable Integer size;

    /** Where {@link #get} has got to, so that a loop over the indexes reads the source once. */
    private transient @Nullable Iterator<Object> cursor;

    private transient int passed;
    private transient @Nullable Object last;

    LazyList(AllSelected selected, boolean ofKeys) {
        this.selected = selected;
        this.ofKeys = ofKeys;
    }

    private AllSelected selected() {
        if (selected == null) {
            throw new IllegalStateException("This selection of all rows has been serialised, and cannot be read until"
                    + " its grid is processed again. Name the grid in the execute of f:ajax, or call its getter");
        }
        return selected;
    }

    @Override
    public Stream<Object> stream() {
        return selected().stream(ofKeys);
    }

    @Override
    public Iterator<Object> iterator() {
        return stream().iterator();
    }

    @Override
    public Spliterator<Object> spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
    }

    @Override
    public int size() {
        if (size == null) {
            size = (int) Math.min(Integer.MAX_VALUE, selected().size(ofKeys));
        }
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == null ? !iterator().hasNext() : size == 0;
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return element != null && selected().contains(element, ofKeys);
    }

    @Override
    public Object get(int index) {
        if (cursor == null || index < passed - 1) {
            cursor = iterator();
            passed = 0;
        }
        for (; passed <= index && cursor.hasNext(); passed++) {
            last = cursor.next();
        }
        if (index < 0 || passed <= index || last == null) {
            throw new IndexOutOfBoundsException(index);
        }
        return last;
    }

    /** Names only the first few, since logs and debuggers call it unasked. */
    @Override
    public String toString() {
        int most = 100;
        List<Object> first =
                selected == null ? List.of() : stream().limit(most + 1L).toList();
        return selected != null && first.size() <= most
                ? first.toString()
                : Stream.concat(first.stream().limit(most), Stream.of("..."))
                        .toList()
                        .toString();
    }

    /** The same for a property that is a set. */
    public Set<Object> asSet() {
        return new AsSet(this);
    }

    private static final class AsSet extends AbstractSet<Object> implements LazyView {
        private static final long serialVersionUID = 1L;

        private final LazyList list;

        AsSet(LazyList list) {
            this.list = list;
        }

        @Override
        public Iterator<Object> iterator() {
            return list.iterator();
        }

        @Override
        public Spliterator<Object> spliterator() {
            return list.spliterator();
        }

        @Override
        public int size() {
            return list.size();
        }

        @Override
        public boolean isEmpty() {
            return list.isEmpty();
        }

        @Override
        public boolean contains(@Nullable Object element) {
            return list.contains(element);
        }

        @Override
        public String toString() {
            return list.toString();
        }
    }
}
