package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.metamodel.Metamodel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.store.DatabaseErrors;

/** How the database behind an entity differs from others, such as where an ordinary index has the order that is wanted. */
final class DatabaseTraits {
    /** For each persistence unit, since an application may make a source for each request. */
    private static final Map<Metamodel, Map<String, Boolean>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final EntityFields fields;
    private volatile boolean hasLargeObjects;
    private final Map<String, Boolean> known;
    private final EntityIndexes indexes;

    DatabaseTraits(EntityFields fields, Metamodel unit) {
        this.fields = fields;
        known = KNOWN.computeIfAbsent(unit, key -> new ConcurrentHashMap<>());
        indexes = new EntityIndexes(fields, unit, is("PostgreSQL"), is("MySQL|MariaDB"));
    }

    EntityIndexes indexes() {
        return indexes;
    }

    /** PostgreSQL gives large objects only within a transaction. Once it has said so, a read starts with one. */
    <R> R reading(Supplier<R> plainly, Supplier<R> inTransaction) {
        try {
            return hasLargeObjects ? inTransaction.get() : plainly.get();
        } catch (RuntimeException failure) {
            if (!DatabaseErrors.hasState(failure, "25P01")) {
                throw failure;
            }
            hasLargeObjects = true;
            return inTransaction.get();
        }
    }

    private boolean is(String engines) {
        return fields.provider().dialect().matches("(" + engines + ").*");
    }

    /** Whether any number but 0 is true. */
    boolean hasNumbersForBooleans() {
        return is("MySQL|MariaDB|SQLite");
    }

    /** Whether a column of floats is compared as the doubles that they are not. */
    boolean widensFloats() {
        return is("MySQL|MariaDB");
    }

    /** Whether {@code LENGTH} counts bytes, and not characters. */
    boolean measuresBytes() {
        return is("MySQL|MariaDB");
    }

    /** Whether an enum, a UUID or the like, which an entity may read as a String, must be cast for a function of text. */
    boolean castsToText() {
        return is("PostgreSQL");
    }

    /** Whether nulls come first in a rising order, and last in a falling one. */
    boolean sortsNullsLow(EntityManager manager) {
        if (!is("H2")) {
            return is("MySQL|MariaDB|SQLite|SQLServer");
        }
        return known.computeIfAbsent(
                "",
                key -> manager.createNativeQuery(
                                "SELECT SETTING_VALUE FROM INFORMATION_SCHEMA.SETTINGS WHERE SETTING_NAME = 'DEFAULT_NULL_ORDERING'")
                        .getResultList()
                        .equals(List.of("LOW")));
    }

    /** The same condition. Where it looks for a text in any case, it also names the stretch of an index that holds it. */
    Term indexed(EntityManager manager, Term condition) {
        if (condition.kind() == Kind.AND || condition.kind() == Kind.OR) {
            return Term.of(
                    condition.kind(),
                    Boolean.class,
                    condition.operands().stream()
                            .map(part -> indexed(manager, part))
                            .toList());
        } else if (condition.kind() == Kind.STRICTLY) {
            return Term.allOf(List.of(indexed(manager, condition.operand(0)), withSameAccents(condition.operand(0))));
        } else if (condition.kind() != Kind.EQUAL && condition.kind() != Kind.IN) {
            return condition;
        }
        Term column = CriteriaTerms.bare(condition.operand(0));
        List<Term> texts =
                condition.operands().stream().skip(1).map(CriteriaTerms::bare).toList();
        if (column.kind() != Kind.COLUMN
                || !condition.operand(0).equals(column.then(Kind.FOLD).then(Kind.EXACT))
                || column.type() != String.class
                || !texts.stream().allMatch(text -> text.kind() == Kind.CONSTANT)
                || fields.entity()
                                .along(String.valueOf(column.value()))
                                .mapping()
                                .converter()
                        != null
                || !ignoresCase(manager, String.valueOf(column.value()))) {
            return condition;
        }
        // A space sorts before a digit, so this takes in the text with any number of them.
        return Term.allOf(List.of(
                Term.anyOf(texts.stream()
                        .map(text -> String.valueOf(text.value()).replaceFirst("(?<! ) ++$", ""))
                        .map(text -> Term.condition(
                                Kind.AND,
                                Term.condition(Kind.GREATER_OR_EQUAL, column, Term.constant(text)),
                                Term.condition(Kind.LESS_OR_EQUAL, column, Term.constant(text + "0"))))
                        .toList()),
                condition));
    }

    /** Whether the usual collations take texts with other accents for equal. */
    boolean ignoresAccents() {
        return is("MySQL|MariaDB");
    }

    /** What an {@code IN} of texts needs besides, to tell accents apart. */
    private Term withSameAccents(Term among) {
        Term column = CriteriaTerms.bare(among.operand(0));
        if (!ignoresAccents()
                || among.operand(0).kind() != Kind.EXACT
                || fields.basic(String.valueOf(column.value()))
                        .filter(found -> found.comparing() == Comparing.FULLY)
                        .isEmpty()) {
            return Term.TRUE;
        }
        String bytes = "CAST(LOWER(RTRIM(CONVERT(? USING utf8mb4))) AS BINARY)";
        return Term.sql(
                bytes + " IN ("
                        + String.join(", ", Collections.nCopies(among.operands().size() - 1, bytes)) + ")",
                among.operands().stream().map(CriteriaTerms::bare).toList());
    }

    /** Whether a text attribute's column is an ENUM or a SET, which MySQL orders as it is declared but compares as text. */
    boolean ordersAsDeclared(EntityManager manager, AttributePath text) {
        if (!is("MySQL|MariaDB") || text.type() != String.class) {
            return false;
        }
        String name = "declared " + fields.entity().type().getName() + "." + text.path();
        Boolean declared = known.get(name);
        if (declared == null) {
            String column = text.mapping().column().replace("`", "");
            declared = fields.provider().table(text).stream()
                    .flatMap(table -> listedColumns(manager, table))
                    .anyMatch(column::equalsIgnoreCase);
            known.put(name, declared);
        }
        return declared;
    }

    private static Stream<String> listedColumns(EntityManager manager, String table) {
        List<?> rows = manager.createNativeQuery(
                        "SHOW COLUMNS FROM " + table + " WHERE Type LIKE 'enum(%' OR Type LIKE 'set(%'")
                .setFlushMode(FlushModeType.COMMIT)
                .getResultList();
        return rows.stream().map(row -> String.valueOf(((Object[]) row)[0]));
    }

    /** Whether the collation of a text attribute ignores case. */
    boolean ignoresCase(EntityManager manager, String path) {
        if (!is("MySQL|MariaDB")) {
            return false;
        }
        String name = fields.entity().type().getName() + "." + path;
        Boolean ignores = known.get(name);
        if (ignores == null) {
            CriteriaBuilder builder = manager.getCriteriaBuilder();
            CriteriaQuery<String> query = builder.createQuery(String.class);
            CriteriaTerms terms =
                    new CriteriaTerms(builder, query.from(fields.entity().type()), fields, this);
            List<String> collations = manager.createQuery(
                            query.select(builder.function("collation", String.class, terms.path(path))))
                    .setMaxResults(1)
                    .getResultList();
            if (collations.isEmpty()) {
                return false;
            }
            ignores = String.valueOf(collations.get(0)).endsWith("_ci");
            known.put(name, ignores);
        }
        return ignores;
    }
}
