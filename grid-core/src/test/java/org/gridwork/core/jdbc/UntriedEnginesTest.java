package org.gridwork.core.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.TermCompiler;
import org.gridwork.core.jdbc.DeclaredColumn.Filling;
import org.gridwork.core.jdbc.SqlType.Use;
import org.gridwork.core.store.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle and SQL Server do not run here, so this holds their statements to what their drivers are known to need. */
class UntriedEnginesTest {
    private static SqlColumn column(String name, int code, String type) {
        DeclaredColumn declared = new DeclaredColumn(name, code, type, 0, -1, true, Filling.NOTHING);
        return new SqlColumn(name, declared, VendorTypes.ofSqlServer(declared));
    }

    private static String sql(SqlColumn column, Term condition) {
        Layout layout =
                new Layout(Dialect.SQL_SERVER, "\"", "t", "t", List.of(column), List.of(), Set.of(), Indexes.UNKNOWN);
        return new Sql(layout).where(condition).toString();
    }

    @Test
    void aSearchIsBoundAndFindsAtLeastWhatLikeDoes() {
        SqlColumn name = column("name", Types.NVARCHAR, "nvarchar");
        Term search = TermCompiler.compile(
                Searches.filter("name", "café", "en"), field -> Optional.of(name.term()), List.of(), true);
        Map.of(Dialect.SQL_SERVER, "BIN2 LIKE ?", Dialect.ORACLE, "TRANSLATE(", Dialect.STANDARD, "LOWER(")
                .forEach((dialect, own) -> {
                    Layout layout =
                            new Layout(dialect, "\"", "t", "t", List.of(name), List.of(), Set.of(), Indexes.UNKNOWN);
                    assertThat(new Sql(layout).where(search).toString())
                            .contains(own, "ESCAPE")
                            .doesNotContain("caf");
                });
    }

    @Test
    void metadataIsReadFromLeftToRight() throws SQLException {
        List<String> order = List.of(
                "COLUMN_NAME",
                "DATA_TYPE",
                "TYPE_NAME",
                "COLUMN_SIZE",
                "DECIMAL_DIGITS",
                "NULLABLE",
                "COLUMN_DEF",
                "IS_AUTOINCREMENT",
                "IS_GENERATEDCOLUMN");
        List<Object> read = new ArrayList<>();
        ResultSet row = (ResultSet) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ResultSet.class}, (self, method, arguments) -> {
                    if (arguments == null) {
                        return false;
                    }
                    read.add(arguments[0]);
                    return method.getName().equals("getInt") ? (Object) 0 : "NO";
                });
        assertThat(DeclaredColumn.ofTable(row, Dialect.ORACLE).filling()).isEqualTo(Filling.DEFAULT);
        assertThat(read).isEqualTo(order);
    }

    @Test
    void aDatetimeIsComparedAsOneAndARowversionIsNeverWritten() {
        SqlColumn made = column("made", Types.TIMESTAMP, "datetime");
        LocalDateTime time = LocalDateTime.of(2031, 3, 4, 0, 0);
        assertThat(List.of(
                        made.term(Use.CHECK, time), made.has(time), made.term().is(time)))
                .allSatisfy(test -> assertThat(sql(made, test)).isEqualTo(" WHERE \"made\" = CAST(? AS DATETIME)"));
        assertThat(column("v", Types.BINARY, "timestamp").writable()).isFalse();
    }

    @Test
    void valuesBeyondTheLimitOnParametersAreWrittenAsDigits() {
        SqlColumn name = column("name", Types.NVARCHAR, "nvarchar");
        String sql = sql(name, Term.anyOf(Collections.nCopies(3_000, name.term().is("o'k"))));
        assertThat(sql.chars().filter(c -> c == '?').count()).isLessThan(2_100);
        assertThat(sql).contains("CAST(0x6f0027006b00 AS NVARCHAR(MAX))").doesNotContain("'");
    }

    @ParameterizedTest
    @CsvSource({
        "select a from t order by a, true",
        "select top 5 a from t order by a, false",
        "select a from t order by a offset 5 rows, false",
        "select rank() over (order by a) as r from t -- order by, false"
    })
    void onlyAnOuterOrderWithoutAWindowNeedsOne(String sql, boolean needs) {
        assertThat(new SelectText(sql, Dialect.SQL_SERVER).ordersWithoutWindow())
                .isEqualTo(needs);
    }
}
