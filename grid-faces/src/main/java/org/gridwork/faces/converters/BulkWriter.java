package org.gridwork.faces.converters;

import java.text.Format;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Writes as one of Faces' own converters does. Those make a new format for each value, which is too slow for a search in all rows. So
 * after more values than most pages have, a format takes over that is seen to write the same.
 */
@Internal
public final class BulkWriter implements Function<Object, String> {
    private static final int BY_CONVERTER = 1_000;

    private final Function<Object, String> converter;
    private final Supplier<Stream<? extends Format>> candidates;
    private final List<?> probes;

    private int written;
    private @Nullable Format format;

    /** {@code probes} are values that tell the candidates apart. */
    public BulkWriter(
            Function<Object, String> converter, Supplier<Stream<? extends Format>> candidates, List<?> probes) {
        this.converter = converter;
        this.candidates = candidates;
        this.probes = probes;
    }

    @Override
    public String apply(Object value) {
        if (format != null) {
            return format.format(value);
        }
        String text = converter.apply(value);
        if (++written == BY_CONVERTER) {
            format = candidates
                    .get()
                    .filter(each -> each.format(value).equals(text)
                            && probes.stream()
                                    .allMatch(probe -> each.format(probe).equals(converter.apply(probe))))
                    .findFirst()
                    .orElse(null);
        }
        return text;
    }
}
