package org.gridwork.core.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A sequence of texts as one text. Each is written as its length, a colon and itself, so none needs escaping. */
final class Fields {
    private Fields() {}

    static final class Writer {
        private final StringBuilder out = new StringBuilder();

        Writer add(Object value) {
            String text = value.toString();
            out.append(text.length()).append(':').append(text);
            return this;
        }

        Writer add(int number) {
            if (number < 0 || number > 9) {
                return add(Integer.toString(number));
            }
            out.append("1:").append(number);
            return this;
        }

        <T> Writer addAll(Collection<T> values, Consumer<T> addOne) {
            add(values.size());
            values.forEach(addOne);
            return this;
        }

        @Override
        public String toString() {
            return out.toString();
        }
    }

    static final class Reader {
        private final String text;
        private int at;

        Reader(String text) {
            this.text = text;
        }

        String text() {
            int colon = text.indexOf(':', at);
            at = colon + 1 + Integer.parseInt(text, at, colon, 10);
            return text.substring(colon + 1, at);
        }

        int number() {
            return Integer.parseInt(text());
        }

        <T> List<T> list(Supplier<T> readOne) {
            List<T> values = new ArrayList<>();
            for (int left = number(); left > 0; left--) {
                values.add(readOne.get());
            }
            return values;
        }

        <T> Optional<T> optional(Supplier<T> readOne) {
            return list(readOne).stream().findFirst();
        }
    }
}
