package org.gridwork.core.store;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridwork.core.filter.Term;
import org.gridwork.core.text.Spellings;

/**
 * Finds a folded text where there are no regular expressions, or only short ones. Each letter is one of a class of
 * characters, so whatever changes the number of characters is replaced first, or not found.
 */
record SearchWildcards(Spellings spellings, SearchPiece piece) {
    /** The common accents, the soft hyphen, and characters without width. */
    private static final String IGNORED =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0309\u030a\u030b\u030c\u031b\u0323\u0326\u0327\u0328\u00ad\u200b\u200c\u200d\u200e\u200f\ufeff";

    private static final String SPACES = "\t\n\r\u00a0\u2009\u202f\u3000";

    /** SQLite lets an expression be 1,000 deep, and a JPA provider walks it by recursion. */
    private static final int MAX_REPLACED = 200;

    /** Stands for a letter that is not looked for. No search has a control character. */
    private static final String ANOTHER_LETTER = "\u0003";

    /** Marks the two ends of a text. */
    private static final String EDGE = "\u0001";

    private static final int BOTH_CASES = 2;
    private static final int COMMON_MARKS = 8;

    /** Each space becomes a pair of brackets, those that meet cancel out, and what is left of a run is one space. */
    private static final String SINGLE_SPACES =
            "REPLACE(REPLACE(REPLACE(%s, ' ', CHAR(1, 2)), CHAR(2, 1), ''), CHAR(1, 2), ' ')";

    /** Most texts are plain ASCII with single spaces, and need nothing replaced. */
    Term onSqlite(Term text) {
        List<List<String>> pairs = replacements();
        List<Term> operands = new ArrayList<>(List.of(text, text, text));
        pairs.forEach(pair -> pair.forEach(each -> operands.add(Term.constant(each))));
        operands.add(text);
        operands.add(Term.constant(piece.between("*", classes("]", "-^"))));
        String replaced = "REPLACE(".repeat(pairs.size()) + "?" + ", ?, ?)".repeat(pairs.size());
        return Term.sql(
                "TRIM(CASE WHEN ? GLOB '*[^ -~]*' OR INSTR(?, '  ') THEN " + SINGLE_SPACES.replace("%s", replaced)
                        + " ELSE ? END) GLOB ?",
                operands);
    }

    /** What to replace with what, the more important first. */
    private List<List<String>> replacements() {
        List<List<String>> marked = markedLetters();
        BitSet ignored = spellings.ignoredAsTyped();
        IGNORED.chars().forEach(ignored::set);
        // Other accents may stand between a letter and its mark, so they go first.
        Map<Boolean, List<List<String>>> dropped = ignored.stream()
                .mapToObj(point -> List.of(Character.toString(point), ""))
                .collect(Collectors.partitioningBy(
                        drop -> marked.stream().anyMatch(pair -> pair.get(0).contains(drop.get(0)))));
        List<List<String>> pairs = new ArrayList<>(dropped.getOrDefault(false, List.of()));
        pairs.addAll(marked);
        pairs.addAll(dropped.getOrDefault(true, List.of()));
        if (piece.folded().contains(" ") || piece.isAnchored()) {
            SPACES.chars().forEach(space -> pairs.add(List.of(Character.toString(space), " ")));
        }
        spellings.ligatures().entrySet().stream()
                .flatMap(entry ->
                        entry.getValue().stream().mapToObj(point -> List.of(Character.toString(point), entry.getKey())))
                .sorted(Comparator.comparing(
                                (List<String> pair) -> !piece.folded().contains(pair.get(1)))
                        .thenComparing(pair -> pair.get(0)))
                .forEach(pairs::add);
        return pairs.subList(0, Math.min(pairs.size(), MAX_REPLACED));
    }

    /** Letters in several characters: those that are looked for, and those that only start as one of them. */
    private List<List<String>> markedLetters() {
        List<List<String>> pairs = new ArrayList<>();
        int[] letters = piece.folded().codePoints().distinct().toArray();
        for (int letter : letters) {
            for (List<BitSet> parts : spellings.inParts(letter)) {
                spelt(parts).forEach(text -> pairs.add(List.of(text, Character.toString(letter))));
            }
        }
        for (int letter : letters) {
            spelt(List.of(spellings.of(letter), spellings.changing(letter)))
                    .forEach(text -> pairs.add(List.of(text, ANOTHER_LETTER)));
        }
        return pairs;
    }

    /** With the plainest characters for each part: a letter in both cases, and then its first marks. */
    private static List<String> spelt(List<BitSet> parts) {
        List<String> texts = List.of("");
        for (BitSet part : parts) {
            texts = texts.stream()
                    .flatMap(start -> part.stream()
                            .limit(start.isEmpty() ? BOTH_CASES : COMMON_MARKS)
                            .mapToObj(point -> start + Character.toString(point)))
                    .toList();
        }
        return texts;
    }

    Term onSqlServer(Term text) {
        return Term.sql(
                "LTRIM(RTRIM(?)) COLLATE Latin1_General_BIN2 LIKE ?",
                List.of(text, Term.constant(piece.between("%", classes("-", "^")))));
    }

    /** A class has no escapes, so a character that has a meaning in it must come first, or last, to be itself. */
    private String classes(String first, String last) {
        return piece.folded()
                .codePoints()
                .mapToObj(letter -> {
                    List<String> members = spellings.of(letter).stream()
                            .mapToObj(Character::toString)
                            .sorted(Comparator.comparing(
                                    member -> first.contains(member) ? -1 : last.contains(member) ? 1 : 0))
                            .toList();
                    return "[" + String.join("", members) + "]";
                })
                .collect(Collectors.joining());
    }

    /** Oracle takes no regular expression of over 512 bytes. Its TRANSLATE drops what it has no replacement for. */
    Term onOracle(Term text) {
        StringBuilder from = new StringBuilder();
        StringBuilder to = new StringBuilder();
        piece.folded()
                .codePoints()
                .distinct()
                .forEach(letter -> spellings.of(letter).stream().forEach(point -> {
                    from.appendCodePoint(point);
                    to.appendCodePoint(letter);
                }));
        return Term.sql(
                "INSTR(CHR(1) || TRIM(REGEXP_REPLACE(TRANSLATE(TO_NCHAR(?), ?, ?), ' +', ' ')) || CHR(1), ?) > 0",
                List.of(
                        text,
                        Term.constant(from + IGNORED),
                        Term.constant(to.toString()),
                        Term.constant((piece.atStart() ? EDGE : "") + piece.folded() + (piece.atEnd() ? EDGE : ""))));
    }
}
