package org.gridwork.javax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Copies a jar under the names of Java EE 8. The same jar gives the same bytes. */
public final class JavaxJar {
    private static final Pattern TEXT = Pattern.compile(".*\\.(js|xml|xhtml|properties|txt)|META-INF/services/.+");

    private final Hierarchy hierarchy = new Hierarchy(JavaxJar.class.getClassLoader());
    private final List<String> problems = new ArrayList<>();

    private JavaxJar() {}

    /**
     * Takes the jar to read, the jar to write, and {@code checked} to fail unless the copy links. The class path has the APIs
     * of Java EE 8, and then what the jar was compiled against, and the jar itself.
     */
    public static void main(String[] arguments) throws IOException {
        Path target = Path.of(arguments[1]);
        List<String> problems = copy(Path.of(arguments[0]), target);
        if (arguments.length > 2 && !problems.isEmpty()) {
            Files.delete(target);
            System.err.println("This would fail on Faces 2.3 and Java EE 8:\n  " + String.join("\n  ", problems));
            System.exit(1);
        }
    }

    /** Gives what in the copy does not link. */
    static List<String> copy(Path source, Path target) throws IOException {
        JavaxJar jar = new JavaxJar();
        try (ZipFile in = new ZipFile(source.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(target))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                ZipEntry copy = new ZipEntry(JavaxNames.inText(entry.getName()));
                copy.setTimeLocal(entry.getTimeLocal());
                out.putNextEntry(copy);
                try (InputStream content = in.getInputStream(entry)) {
                    out.write(jar.renamed(entry.getName(), content.readAllBytes()));
                }
            }
        }
        return jar.problems;
    }

    private byte[] renamed(String name, byte[] content) {
        if (name.endsWith(".class")) {
            ClassNode type = JavaxNames.inClass(content, 0);
            hierarchy.add(type);
            MethodBindings.addTo(type, hierarchy);
            problems.addAll(LinkCheck.problems(type, hierarchy));
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            return writer.toByteArray();
        } else if (!TEXT.matcher(name).matches() || name.startsWith("META-INF/maven/")) {
            return content;
        }
        // The names are ASCII, and this encoding leaves every other byte as it is.
        String text = JavaxNames.inText(new String(content, ISO_8859_1));
        if (name.endsWith(".js")) {
            problems.addAll(LinkCheck.problems(name, text));
        }
        return text.getBytes(ISO_8859_1);
    }
}
