package org.gridwork.core.store;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The reasons for which a working database will not take a change. Each has a pattern for {@code SQLSTATE/code}, with a
 * line for the standard's, H2's and PostgreSQL's states, and then one each for the codes of MySQL and MariaDB, Oracle,
 * SQL Server and SQLite. SQLite has no states, so the name of its result code stands in.
 */
enum Refusal {
    DUPLICATE(
            "duplicate",
            "duplicateField",
            "23505/.*",
            "23000/(1022|1062|1169|1586|1859)",
            "23000/1",
            "(23|S0).../(2601|2627)",
            "SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY|ROWID)/.*"),
    REQUIRED(
            "constraint",
            "required",
            "(23502|23507|22004)/.*",
            "(23000|HY000)/(1048|1364|1423)",
            "(23000|72000)/(1400|1407)",
            "(23|S0).../515",
            "SQLITE_CONSTRAINT_NOTNULL/.*"),
    REFERENCE(
            "reference",
            "reference",
            "(23001|23503|23506)/.*",
            "23000/(1216|1217|1451|1452)",
            "23000/(2291|2292)",
            "(23|S0).../547 REFERENCE",
            "SQLITE_CONSTRAINT_FOREIGNKEY/.*"),
    /** The value is none of its type. */
    VALUE(
            "constraint",
            "notValid",
            "22.../.*",
            "(01000|HY000)/(1264|1265|1267|1270|1292|1300|1366|1406|1411|1525|3854|3988)",
            "(42000|72000)/(1401|1461|1722|12899)",
            "S0.../(220|232|241|242|244|245|248|2628|8114|8115|8134|8152|8169)",
            "SQLITE_(MISMATCH|TOOBIG|CONSTRAINT_DATATYPE)/.*"),
    /** The user of the connection may not change this, or nobody may. */
    FORBIDDEN(
            "failed",
            "failed",
            "(25006|42501|428C9|90096|90097|90154)/.*",
            "(42000|HY000)/(1036|1142|1143|1288|1348|1471|1906|3105)",
            "(42000|99999)/(1031|1732|1733|32795|32796|41900|54013|54017)",
            "(42|S0).../(229|230|271|272|273|544|3906|8102)",
            "SQLITE_(READONLY|AUTH)/.*"),
    /** A check, an exclusion, a view's check option, or a trigger, which may raise a state of its own making. */
    RULE(
            "constraint",
            "constraint",
            "((09|23|27|44|45|P0)...|40002|54000|90044)/.*|(?!5[3-8]|72|XX|S[01])[5-9I-Z]..../0",
            "...../1644|HY000/(1369|1526|3819|4025)",
            "(40000|72000|99999)/(2091|20\\d\\d\\d|28115)",
            "S0.../(547|550|3609|33504|[5-9]\\d{4}|\\d{6,})",
            "SQLITE_CONSTRAINT\\w*/.*");

    private static final Pattern SQLITE = Pattern.compile("\\[(SQLITE_\\w+)]");
    private static final int SQL_SERVER_CONSTRAINT = 547;

    private final String caption;
    private final String captionOfField;
    private final Pattern errors;

    Refusal(String caption, String captionOfField, String... errors) {
        this.caption = caption;
        this.captionOfField = captionOfField;
        this.errors = Pattern.compile(String.join("|", errors));
    }

    /** Empty for an outage, and for whatever else is not the fault of the change. */
    static Optional<Refusal> of(SQLException error) {
        String message = String.valueOf(error.getMessage());
        Matcher sqlite = SQLITE.matcher(message);
        // SQL Server has one code for a check and for a reference.
        boolean reference = error.getErrorCode() == SQL_SERVER_CONSTRAINT
                && (message.contains("FOREIGN KEY") || message.contains("REFERENCE"));
        // PostgreSQL's parser for a type, such as tsquery, may give the state of an error in the statement.
        if (String.valueOf(error.getSQLState()).startsWith("42") && message.contains("portal parameter $")) {
            return Optional.of(VALUE);
        }
        String name = (sqlite.lookingAt() ? sqlite.group(1) : error.getSQLState()) + "/" + error.getErrorCode()
                + (reference ? " REFERENCE" : "");
        return Arrays.stream(values())
                .filter(refusal -> refusal.errors.matcher(name).matches())
                .findFirst();
    }

    String caption(boolean ofField) {
        return ofField ? captionOfField : caption;
    }
}
