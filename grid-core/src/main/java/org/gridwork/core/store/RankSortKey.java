package org.gridwork.core.store;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridwork.core.data.SortValues;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.filter.TermCompiler;
import org.gridwork.core.format.Decimals;

/**
 * The order of a column by where its value stands in a list of keys. Null comes before them, and any other value after.
 * No index has that order, so a seek would save nothing and repeat the list several times: pages go by their offset.
 */
record RankSortKey(Term term) implements SortKey {
    /** The most branches of one CASE over numbers. SQL Server nests no more than ten. */
    private static final int BRANCHES = 16;

    private static final Set<Class<?>> EXACT_NUMBERS =
            Set.of(Short.class, Integer.class, Long.class, BigInteger.class, BigDecimal.class);

    private record Ranked(Term key, int rank) {
        BigDecimal number() {
            return Decimals.of((Number) Objects.requireNonNull(key.value()));
        }
    }

    static RankSortKey of(Store.Column column, List<Object> keys) {
        if (keys.size() > SortValues.MAX_KEYS) {
            throw new IllegalArgumentException("the database cannot sort '" + column.name() + "' by " + keys.size()
                    + " labels. Valid choices: at most " + SortValues.MAX_KEYS
                    + ", or a sortExpression that names a column of labels");
        }
        List<Ranked> ranked = new ArrayList<>();
        for (Object key : keys) {
            asValueOf(column, key).ifPresent(value -> ranked.add(new Ranked(value, ranked.size() + 1)));
        }
        Term others = Term.constant(ranked.size() + 1);
        Term rank = EXACT_NUMBERS.contains(column.term().type())
                ? narrowing(
                        column.term(),
                        ranked.stream()
                                .sorted(Comparator.comparing(Ranked::number))
                                .toList(),
                        others)
                : oneByOne(column.term(), ranked, others);
        return new RankSortKey(cases(List.of(column.term().is(null), Term.constant(0), rank)));
    }

    /** Converted as a filter would. Empty for a key that the column cannot hold. */
    private static Optional<Term> asValueOf(Store.Column column, Object key) {
        try {
            Object value = column.term().isText() ? key.toString() : key;
            Term test = TermCompiler.compile(
                    RowFilter.field(column.name()).is(value), name -> Optional.of(column.term()), List.of(), false);
            return test.kind() == Kind.EQUAL ? Optional.of(test.operand(1)) : Optional.empty();
        } catch (FilterException ofAnotherType) {
            return Optional.empty();
        }
    }

    private static Term oneByOne(Term column, List<Ranked> keys, Term others) {
        List<Term> cases = new ArrayList<>();
        for (Ranked each : keys) {
            cases.add(
                    column.isText()
                            ? Term.condition(
                                    Kind.EQUAL,
                                    column.then(Kind.EXACT),
                                    each.key().then(Kind.EXACT))
                            : Term.condition(Kind.EQUAL, column, each.key()));
            cases.add(Term.constant(each.rank()));
        }
        cases.add(others);
        return cases(cases);
    }

    /** Narrows rising numbers down, so that a row is not compared with each of thousands. */
    private static Term narrowing(Term column, List<Ranked> keys, Term others) {
        if (keys.size() <= BRANCHES) {
            return oneByOne(column, keys, others);
        }
        int size = Math.max(BRANCHES, (keys.size() + BRANCHES - 1) / BRANCHES);
        List<Term> cases = new ArrayList<>();
        for (int from = 0; from < keys.size(); from += size) {
            List<Ranked> some = keys.subList(from, Math.min(keys.size(), from + size));
            cases.add(Term.condition(
                    Kind.LESS_OR_EQUAL, column, some.get(some.size() - 1).key()));
            cases.add(narrowing(column, some, others));
        }
        cases.add(others);
        return cases(cases);
    }

    private static Term cases(List<Term> cases) {
        return cases.size() == 1 ? cases.get(0) : Term.of(Kind.CASE, Integer.class, cases);
    }

    @Override
    public Term isNull() {
        return Term.FALSE;
    }

    @Override
    public Optional<String> placeOf(Object row) {
        return Optional.empty();
    }

    @Override
    public Term valueAt(String place) {
        throw new IllegalArgumentException("no place: " + place);
    }
}
