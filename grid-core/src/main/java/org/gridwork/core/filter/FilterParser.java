package org.gridwork.core.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridwork.core.filter.FilterTokens.Token;
import org.gridwork.core.filter.RowFilter.Constant;
import org.gridwork.core.filter.RowFilter.FieldName;
import org.gridwork.core.filter.RowFilter.Operation;

/** Builds a filter's tree, one method for each level of precedence. */
final class FilterParser {
    private static final int MAX_LENGTH = 10_000;
    private static final int MAX_NESTING = 100;

    /** A run such as {@code a + b + c} deepens the tree too, and whatever walks the tree recurses. */
    private static final int MAX_DEPTH = 300;

    /** The binary operators below IN and LIKE, loosest first. */
    private static final List<List<Operator>> LEVELS = List.of(
            List.of(
                    Operator.EQUAL,
                    Operator.NOT_EQUAL,
                    Operator.LESS,
                    Operator.LESS_OR_EQUAL,
                    Operator.GREATER,
                    Operator.GREATER_OR_EQUAL),
            List.of(Operator.ADD, Operator.SUBTRACT),
            List.of(Operator.MODULO),
            List.of(Operator.MULTIPLY, Operator.DIVIDE));

    private final List<Token> tokens;
    private final IdentityHashMap<RowFilter, Integer> depths = new IdentityHashMap<>();
    private int at;
    private int nesting;

    private FilterParser(List<Token> tokens) {
        this.tokens = tokens;
    }

    static RowFilter parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new FilterException("the filter passes its limit of 10,000 characters", MAX_LENGTH + 1);
        }
        FilterParser parser = new FilterParser(FilterTokens.of(text));
        if (parser.tokens.size() == 1) {
            return RowFilter.all();
        }
        RowFilter filter = parser.or();
        if (!parser.next().text().isEmpty()) {
            throw parser.expected("an operator or the end");
        }
        if (filter instanceof Operation operation && !operation.operator().mayBeCondition()) {
            throw new FilterException(
                    "the filter is a value and not a condition", operation.position(), "compare it with something");
        }
        return filter;
    }

    private RowFilter or() {
        return run(Operator.OR, () -> run(Operator.AND, this::not));
    }

    /** A run of AND or OR is one node, however long. */
    private RowFilter run(Operator operator, Supplier<RowFilter> operand) {
        List<RowFilter> operands = new ArrayList<>(List.of(operand.get()));
        int position = next().position();
        while (take(operator.symbol())) {
            operands.add(operand.get());
        }
        return operands.size() == 1 ? operands.get(0) : node(operator, position, operands);
    }

    private RowFilter not() {
        int position = next().position();
        if (take("NOT")) {
            return node(Operator.NOT, position, List.of(nested(this::not)));
        }
        RowFilter left = match();
        for (position = next().position(); take("IS"); position = next().position()) {
            boolean negated = take("NOT");
            expect("NULL");
            left = negatedIf(negated, node(Operator.IS_NULL, position, List.of(left)), position);
        }
        return left;
    }

    private RowFilter match() {
        RowFilter left = binary(0);
        while (true) {
            int position = next().position();
            boolean negated = take("NOT");
            List<RowFilter> operands = new ArrayList<>(List.of(left));
            Operator operator;
            if (take("LIKE")) {
                operator = Operator.LIKE;
                operands.add(binary(0));
            } else if (take("BETWEEN")) {
                operator = Operator.BETWEEN;
                operands.add(binary(1));
                expect("AND");
                operands.add(binary(1));
            } else if (take("IN")) {
                operator = Operator.IN;
                expect("(");
                operands.addAll(list(this::constant));
            } else if (negated) {
                throw expected("IN, LIKE or BETWEEN");
            } else {
                return left;
            }
            left = negatedIf(negated, node(operator, position, operands), position);
        }
    }

    private RowFilter binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        RowFilter left = binary(level + 1);
        while (true) {
            Token token = next();
            Optional<Operator> operator = LEVELS.get(level).stream()
                    .filter(known -> known.symbol().equals(token.text()))
                    .findFirst();
            if (operator.isEmpty()) {
                return left;
            }
            at++;
            left = node(operator.get(), token.position(), List.of(left, binary(level + 1)));
        }
    }

    private RowFilter unary() {
        Token token = next();
        if (take("+")) {
            return nested(this::unary);
        } else if (take("-")) {
            RowFilter operand = nested(this::unary);
            return operand instanceof Constant constant && constant.value() instanceof Number number
                    ? new Constant(Arithmetic.negate(number))
                    : node(Operator.NEGATE, token.position(), List.of(operand));
        } else if (take("(")) {
            RowFilter inner = nested(this::or);
            expect(")");
            return inner;
        } else if (token.operand() == null) {
            throw expected("a field or a value");
        }
        at++;
        return token.operand() instanceof FieldName name && name.name().equals(token.text()) && take("(")
                ? function(name)
                : token.operand();
    }

    private RowFilter function(FieldName name) {
        List<Operator> functions =
                Arrays.stream(Operator.values()).filter(Operator::isFunction).toList();
        Operator function = functions.stream()
                .filter(known -> known.symbol().equalsIgnoreCase(name.name()))
                .findFirst()
                .orElseThrow(() -> FilterException.unknown(
                        "function",
                        name.name(),
                        name.position(),
                        functions.stream().map(Operator::symbol).toList()));
        List<RowFilter> operands = list(() -> nested(this::or));
        if (function.isAggregate() && !(operands.get(0) instanceof FieldName)) {
            throw new FilterException(function.symbol() + " takes a field's name", name.position());
        }
        return node(function, name.position(), operands);
    }

    private RowFilter constant() {
        int position = next().position();
        RowFilter value = unary();
        if (!(value instanceof Constant)) {
            throw new FilterException("IN takes only constants", position);
        }
        return value;
    }

    private List<RowFilter> list(Supplier<RowFilter> element) {
        List<RowFilter> elements = new ArrayList<>();
        do {
            elements.add(element.get());
        } while (take(","));
        expect(")");
        return elements;
    }

    private RowFilter nested(Supplier<RowFilter> inner) {
        if (++nesting > MAX_NESTING) {
            throw new FilterException("the filter passes its limit of 100 levels of nesting", next().position());
        }
        RowFilter result = inner.get();
        nesting--;
        return result;
    }

    private RowFilter negatedIf(boolean negated, RowFilter filter, int position) {
        return negated ? node(Operator.NOT, position, List.of(filter)) : filter;
    }

    private RowFilter node(Operator operator, int position, List<RowFilter> operands) {
        int depth = 1
                + operands.stream()
                        .mapToInt(operand -> depths.getOrDefault(operand, 0))
                        .max()
                        .orElse(0);
        if (depth > MAX_DEPTH) {
            throw new FilterException("the filter passes its limit of 300 operations on one value", position);
        }
        Operation node = new Operation(operator, operands, position);
        depths.put(node, depth);
        return node;
    }

    private Token next() {
        return tokens.get(at);
    }

    private boolean take(String text) {
        boolean found = next().text().equals(text);
        at += found ? 1 : 0;
        return found;
    }

    private void expect(String text) {
        if (!take(text)) {
            throw expected(text);
        }
    }

    private FilterException expected(String what) {
        return new FilterException(
                next().text().isEmpty() ? "the filter ends" : "unexpected " + next().text(),
                next().position(),
                "expected " + what);
    }
}
