package org.gridwork.core.store;

import java.util.List;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.Term;

/**
 * What one statement reads.
 *
 * @param ranges conditions that exclude each other, of which a row must meet one too; empty if there is no such need
 * @param limit {@link Integer#MAX_VALUE} for none
 * @param fields the hint of {@link Query#fields}
 * @hidden
 */
@Internal
public record Selection(Term where, List<Term> ranges, List<Order> order, long offset, int limit, Set<String> fields) {
    /** One step of the order. {@code nullsFirst} says where nulls come in this direction. */
    public record Order(Term term, boolean descending, boolean nullable, boolean nullsFirst) {}

    /** All rows that meet a condition, in any order. */
    public static Selection of(Term where, Set<String> fields) {
        return new Selection(where, List.of(), List.of(), 0, Integer.MAX_VALUE, fields);
    }

    /** The condition and the ranges as one. */
    public Term condition() {
        return ranges.isEmpty() ? where : Term.allOf(List.of(where, Term.anyOf(ranges)));
    }
}
