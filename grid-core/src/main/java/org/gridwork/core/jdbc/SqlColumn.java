package org.gridwork.core.jdbc;

import java.math.BigDecimal;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.format.Decimals;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.jdbc.DeclaredColumn.Filling;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table or a query.
 *
 * @param name what the rows call it, which a query may spell otherwise than the table does
 */
record SqlColumn(String name, DeclaredColumn declared, SqlType type) {
    /** PostgreSQL's driver gives a negative scale with this added. */
    private static final int SCALE_WRAP = 2_048;

    boolean nullable() {
        return declared.nullable();
    }

    boolean autoIncrement() {
        return declared.filling() == Filling.COUNTER;
    }

    /** Whether it is the table's, and the database does not fill it. */
    boolean holdsInput() {
        return declared.filling() == Filling.NOTHING || declared.filling() == Filling.DEFAULT;
    }

    boolean writable() {
        return holdsInput() && type.can(Use.WRITE);
    }

    SqlColumn as(boolean takesNull, Filling filling) {
        return new SqlColumn(name, declared.as(takesNull, filling), type);
    }

    SqlColumn typed(SqlType other) {
        return new SqlColumn(name, declared, other);
    }

    /** The column in a filter. */
    Term term() {
        return Term.column(name, type.shownType());
    }

    Term term(Use use) {
        return Fragment.of(type.sql(use), this);
    }

    Term term(Use use, Object stored) {
        return Fragment.of(type.sql(use), this, stored);
    }

    Term isNull() {
        return Fragment.of("{0} IS NULL", this);
    }

    /** The condition that the column has a stored value, in a form that its index serves. */
    Term has(@Nullable Object stored) {
        if (stored == null) {
            return isNull();
        }
        return type.can(Use.ORDER)
                ? type.place(stored)
                        .map(place -> Term.condition(Kind.EQUAL, term(Use.ORDER), term(Use.SEEK, place)))
                        .orElseGet(() -> term(Use.CHECK, stored))
                : term().is(type.shown(stored));
    }

    /** The value as this column's type. It refuses what a database would round or cut without a word. */
    Object checked(Object given) {
        Object value = type.shownType() == String.class && given instanceof Enum<?> constant
                ? constant.name()
                : TypedValues.fit(given, type.shownType())
                        .orElseThrow(() -> ChangeRefusedException.captioned(name, "notValid", ""));
        int size = type.is(Trait.SIZED) ? declared.size() : 0;
        int scale = declared.scale() > SCALE_WRAP / 2 ? declared.scale() - SCALE_WRAP : declared.scale();
        if (value instanceof String text && size > 0 && text.codePointCount(0, text.length()) > size) {
            throw ChangeRefusedException.captioned(name, "tooLong", size);
        }
        if (value instanceof Number number
                && size > 0
                && declared.scale() >= 0
                && Decimals.isFinite(number)
                && Decimals.of(number).signum() != 0) {
            BigDecimal decimal = Decimals.of(number);
            if (decimal.stripTrailingZeros().scale() > scale) {
                throw ChangeRefusedException.captioned(name, scale < 0 ? "notValid" : "tooPrecise", scale);
            }
            if (decimal.precision() - decimal.scale() > size - scale) {
                throw ChangeRefusedException.captioned(name, "tooLarge", "");
            }
        }
        return value;
    }
}
