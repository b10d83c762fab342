package org.gridwork.core.store;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.text.SearchText;
import org.gridwork.core.text.Spellings;

/**
 * How each engine looks for a {@link SearchText}. No column's collation has a say, and what was typed is only ever bound.
 *
 * @hidden
 */
@Internal
public final class TextSearch {
    /** Engines limit the size of a pattern, so a longer search is one for each of its pieces. */
    private static final int MAX_PIECE = 32;

    /** MariaDB compiles a pattern into at most 64 KB. */
    private static final int MAX_REGEX = 50_000;

    /** MySQL fails the whole statement if one match takes over 320,000 steps. */
    private static final int MAX_MYSQL_TEXT = 20_000;

    private final Term text;
    private final Term plainly;
    private final SearchPiece whole;
    private final Spellings spellings;

    private TextSearch(Term search) {
        SearchText wanted = (SearchText) requireNonNull(search.operand(1).value());
        text = search.operand(0);
        plainly = search.operand(2);
        whole = new SearchPiece(
                wanted.toString(), wanted.extent().holdsStart(), wanted.extent().holdsEnd());
        spellings = new Spellings(wanted);
    }

    /**
     * A {@link Kind#SEARCH} in terms that an engine has.
     *
     * @param engine starts with its name, in any case
     */
    public static Term on(String engine, Term search) {
        String name = engine.toUpperCase(Locale.ROOT).replace("_", "");
        return new TextSearch(search)
                .on(Stream.of("H2", "POSTGRESQL", "MYSQL", "MARIADB", "SQLITE", "SQLSERVER", "ORACLE")
                        .filter(name::startsWith)
                        .findFirst()
                        .orElse(""));
    }

    private Term on(String engine) {
        return switch (engine) {
            case "H2" -> matching("CAST(? AS VARCHAR_CASESENSITIVE) REGEXP ?", TextSearch::asInPerl);
            case "POSTGRESQL" -> onPostgreSql();
            case "MYSQL", "MARIADB" -> onMySql();
            case "SQLITE" -> eachPiece(piece -> new SearchWildcards(spellings, piece).onSqlite(text));
            case "SQLSERVER" -> orPlainly(piece -> new SearchWildcards(spellings, piece).onSqlServer(text));
            case "ORACLE" -> orPlainly(piece -> new SearchWildcards(spellings, piece).onOracle(text));
            default -> plainly;
        };
    }

    /** A pattern names characters by their numbers in the database's encoding, which only in these two are Unicode's. */
    private Term onPostgreSql() {
        Term unicode = Term.sql("(SELECT current_setting('server_encoding') IN ('UTF8', 'LATIN1'))", List.of());
        return choosing(
                unicode,
                matching(
                        "CAST(? AS TEXT) COLLATE \"C\" ~ ?",
                        point -> point > Character.MAX_VALUE ? "\\U" + hex(point, 8) : "\\u" + hex(point, 4)));
    }

    private Term onMySql() {
        return choosing(
                Term.sql("CHAR_LENGTH(?) <= " + MAX_MYSQL_TEXT, List.of(text)),
                matching("CONVERT(? USING utf8mb4) COLLATE utf8mb4_bin REGEXP ?", TextSearch::asInPerl));
    }

    private Term choosing(Term condition, Term search) {
        return Term.anyOf(List.of(
                Term.allOf(List.of(condition, search)),
                Term.allOf(List.of(Term.condition(Kind.NOT, condition), plainly))));
    }

    private Term orPlainly(Function<SearchPiece, Term> search) {
        return Term.anyOf(List.of(plainly, eachPiece(search)));
    }

    private Term matching(String sql, IntFunction<String> escape) {
        return eachPiece(piece -> matching(sql, escape, piece));
    }

    private Term matching(String sql, IntFunction<String> escape, SearchPiece piece) {
        SearchRegex regex = new SearchRegex(spellings, piece, escape);
        String pattern = regex.toString();
        int length = piece.length();
        if (pattern.length() > MAX_REGEX && length > 1) {
            return eachPiece(piece, (length + 1) / 2, half -> matching(sql, escape, half));
        }
        Term match = Term.sql(sql, List.of(text, Term.constant(pattern)));
        return regex.isComplete() ? match : Term.anyOf(List.of(match, plainly));
    }

    private static String asInPerl(int point) {
        return "\\x{" + hex(point, 1) + "}";
    }

    private static String hex(int point, int digits) {
        String hex = Integer.toHexString(point);
        return "0".repeat(Math.max(0, digits - hex.length())) + hex;
    }

    private Term eachPiece(Function<SearchPiece, Term> search) {
        return eachPiece(whole, MAX_PIECE, search);
    }

    private static Term eachPiece(SearchPiece whole, int most, Function<SearchPiece, Term> search) {
        return Term.allOf(whole.cut(most).stream().map(search).toList());
    }
}
