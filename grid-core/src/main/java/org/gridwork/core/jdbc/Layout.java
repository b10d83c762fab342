package org.gridwork.core.jdbc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.jdbc.SqlType.Use;
import org.jspecify.annotations.Nullable;

/**
 * What the metadata says of a table or a query.
 *
 * @param table the table that takes changes, quoted; empty if there is none
 * @param from what follows FROM
 * @param key the names of the columns that identify a row
 * @param own the names of the columns that are plainly those of the one table that the rows come from
 */
record Layout(
        Dialect dialect,
        String quote,
        String table,
        String from,
        List<SqlColumn> columns,
        List<String> key,
        Set<String> own,
        Indexes indexes) {
    static Layout empty(Dialect dialect, String quote) {
        return new Layout(dialect, quote, "", "", List.of(), List.of(), Set.of(), Indexes.UNKNOWN);
    }

    /** The column with exactly this name, or else with it in another case. */
    Optional<SqlColumn> column(String name) {
        return Optional.of(indexOf(name)).filter(index -> index >= 0).map(columns::get);
    }

    int indexOf(@Nullable Object name) {
        int found = -1;
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(name)) {
                return i;
            }
            found = found < 0
                            && name instanceof String text
                            && columns.get(i).name().equalsIgnoreCase(text)
                    ? i
                    : found;
        }
        return found;
    }

    SqlColumn require(String name) {
        return column(name)
                .orElseThrow(() -> new IllegalArgumentException("no column '" + name + "'. Valid choices: "
                        + columns.stream().map(SqlColumn::name).collect(Collectors.joining(", "))));
    }

    String quoted(String identifier) {
        return quote + identifier.replace(quote, quote + quote) + quote;
    }

    boolean isQuery() {
        return from.startsWith("(");
    }

    boolean isReadOnly() {
        return table.isEmpty() || key.isEmpty();
    }

    Layout changing(UnaryOperator<SqlColumn> change) {
        return new Layout(
                dialect, quote, table, from, columns.stream().map(change).toList(), key, own, indexes);
    }

    Layout changing(String name, UnaryOperator<SqlColumn> change) {
        SqlColumn named = require(name);
        return changing(column -> column.equals(named) ? change.apply(column) : column);
    }

    /** The table itself, as far as these rows show it. */
    Layout ofTable() {
        return new Layout(
                dialect,
                quote,
                table,
                table,
                columns.stream().filter(column -> own.contains(column.name())).toList(),
                key,
                own,
                indexes);
    }

    /** The key and one more column. */
    Layout narrowedTo(SqlColumn other) {
        return new Layout(
                dialect,
                quote,
                table,
                from,
                Stream.concat(key.stream().map(this::require), Stream.of(other)).toList(),
                key,
                own,
                indexes);
    }

    Layout withoutKey() {
        return new Layout(dialect, quote, "", from, columns, List.of(), own, indexes);
    }

    /** This layout with a key of the application's, which it has declared to be never null. */
    Layout keyedBy(List<String> names) {
        List<String> given = names.stream().map(name -> require(name).name()).toList();
        return new Layout(
                        dialect,
                        quote,
                        given.equals(key) || !isQuery() ? table : "",
                        from,
                        columns,
                        given,
                        own,
                        indexes)
                .changing(column -> given.contains(column.name())
                        ? column.as(false, column.declared().filling())
                        : column);
    }

    /** This layout with a column that the application says to be of a type. */
    Layout stating(String name, Class<?> type) {
        return changing(
                name,
                column -> column.typed(
                        StandardTypes.stated(column.type(), type, dialect)
                                .orElseThrow(
                                        () -> new IllegalArgumentException(
                                                "the column '" + name + "', a "
                                                        + column.declared().typeName()
                                                        + ", cannot be read as a " + type.getSimpleName()
                                                        + ". Valid choices: a number as a Boolean or another number, and text as an enum, a UUID or a LocalDate"))));
    }

    Schema schema() {
        Schema declared = Schema.declared(columns.stream()
                .map(column -> new Field(column.name(), column.type().shownType()))
                .toList());
        return new Schema() {
            @Override
            public List<Field> fields() {
                return declared.fields();
            }

            @Override
            public void require(FieldPath path) {
                declared.require(path);
            }

            @Override
            public List<String> choices(String path) {
                return column(path)
                        .map(SqlColumn::type)
                        .filter(type -> type.shownType() == String.class)
                        .map(SqlType::labels)
                        .orElse(List.of());
            }

            @Override
            public boolean isComparable(String path) {
                return column(path).map(column -> column.type().can(Use.ORDER)).orElse(true);
            }
        };
    }
}
