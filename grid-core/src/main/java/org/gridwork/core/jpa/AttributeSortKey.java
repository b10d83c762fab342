package org.gridwork.core.jpa;

import java.sql.Time;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.store.FieldSortKey;
import org.gridwork.core.store.SortKey;
import org.gridwork.core.store.Store;
import org.jspecify.annotations.Nullable;

/** The order of an attribute that has only a few values: an enum as it is declared, or false before true. */
record AttributeSortKey(AttributePath attribute, Store.Column column) implements SortKey {
    static SortKey of(AttributePath attribute, Store.Column column, boolean folded, boolean seeks) {
        return column.type().isEnum() || column.type() == Boolean.class
                ? new AttributeSortKey(attribute, column)
                : new FieldSortKey(
                        column,
                        folded && attribute.comparing() == Comparing.FULLY,
                        seeks,
                        row -> as(column.type(), attribute.read(row)));
    }

    /** A provider may give any class of date for any kind of column. */
    @SuppressWarnings("JavaUtilDate")
    private static @Nullable Object as(Class<?> type, @Nullable Object value) {
        if (!(value instanceof Date date) || type.isInstance(value)) {
            return value;
        }
        return type == Time.class
                ? new Time(date.getTime())
                : type == Timestamp.class ? new Timestamp(date.getTime()) : new java.sql.Date(date.getTime());
    }

    private List<?> values() {
        return column.type().isEnum() ? List.of(column.type().getEnumConstants()) : List.of(false, true);
    }

    /** The column itself where it has that order, so that its index serves. What a converter alone understands comes last. */
    @Override
    public Term term() {
        if (attribute.comparing() != Comparing.BY_RANK) {
            return column.term().then(Kind.EXACT);
        }
        List<Term> cases = new ArrayList<>();
        for (Object value : values()) {
            cases.addAll(List.of(column.term().is(value), Term.constant(cases.size() / 2)));
        }
        cases.addAll(List.of(
                Term.condition(Kind.NOT, isNull()),
                Term.constant(values().size()),
                new Term(Kind.CONSTANT, Integer.class, null, List.of(), 1)));
        return Term.of(Kind.CASE, Integer.class, cases);
    }

    @Override
    public Term isNull() {
        return column.term().is(null);
    }

    @Override
    public Optional<String> placeOf(Object row) {
        Object value = attribute.read(row);
        return value == null ? Optional.of(NULL) : FieldSortKey.write(value, column.type());
    }

    @Override
    public Term valueAt(String place) {
        Object value = FieldSortKey.read(place, column.type());
        return Term.constant(attribute.comparing() == Comparing.BY_RANK ? values().indexOf(value) : value);
    }
}
