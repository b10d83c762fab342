package org.gridwork.core.sort;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.junit.jupiter.api.Test;

/** A sorted export takes no more room for one script than for another. */
class SortingHeapTest {
    /** A quarter of the million rows in 256 MB that the manual promises. */
    private static final int ROWS = 250_000;

    private static final String HEAP = "-Xmx64m";

    private static final List<String> SCRIPTS = List.of(
            "en abcdefghijklmnopé", "ru абвгдеёжзийклмнОП", "el αβγδεζηθάέΣΟΠσς", "zh 中文汉字龙山水火木金土", "th กขคงเแาิีุ่้");

    public record Row(int id, String name) {}

    @Test
    void everyScriptFitsTheHeapThatLatinDoes() throws Exception {
        Process sorting = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        HEAP,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(sorting.getInputStream().readAllBytes(), UTF_8);
        assertThat(sorting.waitFor()).as(output).isZero();
        assertThat(output.lines()).filteredOn((ROWS + " rows")::equals).hasSameSizeAs(SCRIPTS);
    }

    public static void main(String[] arguments) {
        Random random = new Random(1);
        for (String script : SCRIPTS) {
            AtomicInteger count = new AtomicInteger();
            List<Row> rows = Stream.iterate(0, id -> id + 1)
                    .limit(ROWS)
                    .map(id -> new Row(id, name(script.substring(3), random)))
                    .toList();
            Query query =
                    Query.all().sortedBy(SortExpression.parse("name"), Locale.forLanguageTag(script.substring(0, 2)));
            RowSource.of(rows).forEach(query, row -> count.incrementAndGet());
            System.out.println(count + " rows");
        }
    }

    private static String name(String letters, Random random) {
        StringBuilder name = new StringBuilder();
        random.ints(16, 0, letters.length()).forEach(index -> name.append(letters.charAt(index)));
        return name.toString();
    }
}
