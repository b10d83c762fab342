package org.gridwork.core.jdbc;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one table whose rows a query gives. Drivers name a column's table but not which use of it, and know nothing of
 * rows that a join repeats, so this is read from the query's text. Whatever is not understood has no origin.
 *
 * @param columns the table's columns that the query gives under their own names
 * @param unrepeated whether it is certain that no row of the table comes twice
 * @param texts the indexes of the parameters that must be text for that
 */
record RowOrigin(Catalogue.@Nullable Name table, Set<String> columns, boolean unrepeated, Set<Integer> texts) {
    private static final RowOrigin NONE = new RowOrigin(null, Set.of(), false, Set.of());
    private static final String PATH = SelectText.PATH;
    private static final Pattern CLAUSES = Pattern.compile(
            "(?!.* (?:UNION|INTERSECT|EXCEPT|MINUS|CONNECT) )SELECT (?<distinct>DISTINCT (?!ON))?(?:DISTINCT ON \\(\\) |ALL )?(?:TOP \\S+ )?"
                    + "(?<items>.+?)(?<! DISTINCT) FROM (?<tables>.+?)(?: WHERE (?<where>.+?))?(?: GROUP BY (?<groups>.+?))?"
                    + "(?: (?:HAVING|WINDOW|QUALIFY|ORDER BY|LIMIT|OFFSET|FETCH|FOR) .*)?");
    private static final Pattern SOURCE = Pattern.compile(
            "(?:^| , | (?:INNER |CROSS |(?<left>LEFT )(?:OUTER )?)?JOIN )(?<table>" + PATH
                    + ")(?: (?:AS )?(?<alias>n\\d+))?(?: WITH \\(\\))?(?: ON (?<on>.+?))?(?=$| , | (?:(?:INNER|CROSS|LEFT|RIGHT|FULL|OUTER|NATURAL) )*(?:JOIN|STRAIGHT_JOIN|APPLY) )");
    private static final Pattern ITEM =
            Pattern.compile("(?<path>" + PATH + ")(?: (?:AS )?(?<label>n\\d+))?|(?:(?<all>" + PATH + ")\\.)?\\*");
    private static final Pattern EQUALITY = Pattern.compile("(" + PATH + ") = (" + PATH + "|" + SelectText.VALUE + ")");

    /** One use of a table in FROM. */
    private record Source(
            Catalogue.Name name,
            String alias,
            List<DeclaredColumn> declared,
            List<String> key,
            boolean optional,
            String on) {
        List<String> columns() {
            return declared.stream().map(DeclaredColumn::name).toList();
        }
    }

    private record Reference(Source source, String column) {
        boolean isText() {
            return source.declared().stream().anyMatch(each -> each.name().equals(column) && each.isText());
        }
    }

    static RowOrigin of(SelectText text, Catalogue catalogue) throws SQLException {
        Matcher clauses = CLAUSES.matcher(text.outline());
        List<Source> sources = clauses.matches() ? sources(clauses.group("tables"), text, catalogue) : List.of();
        if (sources.isEmpty()) {
            return NONE;
        }
        Scope scope = new Scope(text, sources, new HashSet<>());
        Set<Source> shown = new HashSet<>();
        Set<String> own = new HashSet<>();
        List<String> others = new ArrayList<>();
        for (String item : clauses.group("items").split(" , ", -1)) {
            Matcher parts = ITEM.matcher(item);
            if (parts.matches() && parts.group("path") == null) {
                scope.called(parts.group("all")).forEach(source -> {
                    shown.add(source);
                    own.addAll(source.columns());
                });
                continue;
            }
            Optional<Reference> column = parts.matches() ? scope.resolve(parts.group("path")) : Optional.empty();
            column.ifPresent(found -> shown.add(found.source()));
            column.filter(found -> parts.group("label") == null
                            || text.name(parts.group("label")).equalsIgnoreCase(found.column()))
                    .ifPresentOrElse(found -> own.add(found.column()), () -> others.add(item));
        }
        Source target = shown.size() == 1 ? shown.iterator().next() : null;
        if (target == null || target.optional()) {
            return NONE;
        }
        String groups = clauses.group("groups");
        boolean unrepeated = groups != null
                ? scope.isKeyOf(target, groups)
                : (clauses.group("distinct") != null && others.isEmpty())
                        || scope.followFrom(target, Objects.toString(clauses.group("where"), ""));
        boolean calls = others.stream().anyMatch(item -> item.contains("()"))
                || text.outline().matches(".* ORDER BY .*\\(\\).*");
        return new RowOrigin(
                target.name(),
                own,
                unrepeated && !(calls && catalogue.multipliesRows(text.functions())),
                Set.copyOf(scope.texts()));
    }

    /** Empty unless they are all plain tables in inner and left joins. */
    private static List<Source> sources(String from, SelectText text, Catalogue catalogue) throws SQLException {
        List<Source> sources = new ArrayList<>();
        Matcher next = SOURCE.matcher(from).useAnchoringBounds(false);
        for (int at = 0; at < from.length(); at = next.end()) {
            if (!next.region(at, from.length()).lookingAt()) {
                return List.of();
            }
            List<String> path = new ArrayList<>(List.of(""));
            for (String part : next.group("table").split("\\.", -1)) {
                path.add(text.isQuoted(part) ? text.name(part) : catalogue.unquoted(text.name(part)));
            }
            Catalogue.Name name = path.size() > 3
                    ? null
                    : catalogue
                            .find(path.get(path.size() - 2), path.get(path.size() - 1))
                            .orElse(null);
            if (name == null) {
                return List.of();
            }
            sources.add(new Source(
                    name,
                    next.group("alias") == null ? name.table() : text.name(next.group("alias")),
                    catalogue.columns(name),
                    catalogue.primaryKey(name),
                    next.group("left") != null,
                    Objects.toString(next.group("on"), "")));
        }
        return sources;
    }

    /**
     * Tells what the names in a query mean.
     *
     * @param texts collects the parameters that were taken for text
     */
    private record Scope(SelectText text, List<Source> sources, Set<Integer> texts) {
        List<Source> called(@Nullable String path) {
            return sources.stream()
                    .filter(source ->
                            path == null || source.alias().equalsIgnoreCase(text.name(path.replaceFirst(".*\\.", ""))))
                    .toList();
        }

        /** Empty if it is no column, or could be one of several. */
        Optional<Reference> resolve(String path) {
            int dot = path.lastIndexOf('.');
            String token = path.substring(dot + 1);
            List<Reference> found = called(dot < 0 ? null : path.substring(0, dot)).stream()
                    .flatMap(source -> source.columns().stream()
                            .filter(column -> column.equalsIgnoreCase(text.name(token)))
                            .map(column -> new Reference(source, column)))
                    .toList();
            return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
        }

        boolean isKeyOf(Source target, String groups) {
            List<Optional<Reference>> columns = Stream.of(groups.split(" , ", -1))
                    .map(group -> group.matches(PATH)
                            ? resolve(group).filter(found -> found.source().equals(target))
                            : Optional.<Reference>empty())
                    .toList();
            return columns.stream().allMatch(Optional::isPresent)
                    && target.key().stream().allMatch(key -> columns.contains(Optional.of(new Reference(target, key))));
        }

        /** Whether one row of the target leaves at most one of each other table, since each is joined by its whole key. */
        boolean followFrom(Source target, String where) {
            Set<Source> settled = new HashSet<>(Set.of(target));
            for (int round = 1; round < sources.size(); round++) {
                for (Source source : sources) {
                    // The condition of a left join holds only for the rows of its own table.
                    List<String> conditions = Stream.concat(
                                    Stream.of(where),
                                    sources.stream()
                                            .filter(other -> !other.optional() || other.equals(source))
                                            .map(Source::on))
                            .toList();
                    if (!source.key().isEmpty()
                            && source.key().stream()
                                    .allMatch(key -> isFixed(new Reference(source, key), conditions, settled))) {
                        settled.add(source);
                    }
                }
            }
            return settled.size() == sources.size();
        }

        private boolean isFixed(Reference column, List<String> conditions, Set<Source> settled) {
            return conditions.stream()
                    .filter(condition -> !condition.matches(".*(\\b(OR|XOR|CASE)\\b|\\|).*"))
                    .flatMap(condition -> Stream.of(
                            condition.replaceAll("BETWEEN (.*?) AND", "BETWEEN").split(" AND ", -1)))
                    .flatMap(test -> Stream.of(test, test.replaceFirst("(.*) = (.*)", "$2 = $1")))
                    .map(EQUALITY::matcher)
                    .filter(sides -> sides.matches() && resolve(sides.group(1)).equals(Optional.of(column)))
                    .anyMatch(sides -> fixes(sides.group(2), column, settled));
        }

        /** Text beside another type is read as that type, so that the keys '1' and '01' would both match. */
        private boolean fixes(String side, Reference column, Set<Source> settled) {
            if (side.matches(PATH)) {
                return resolve(side)
                        .filter(other -> settled.contains(other.source()) && (other.isText() || !column.isText()))
                        .isPresent();
            } else if (side.startsWith("?") && column.isText()) {
                texts.add(Integer.valueOf(side.substring(1)));
                return true;
            }
            return side.equals(SelectText.TEXT) || !column.isText();
        }
    }
}
