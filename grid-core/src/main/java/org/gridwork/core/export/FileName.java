package org.gridwork.core.export;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;

/**
 * Makes the name of an exported file from any text.
 *
 * @hidden
 */
@Internal
public final class FileName {
    private static final int MAX_LENGTH = 80;

    /** A dot is safe only after a word, where it can neither hide the file nor name a directory. */
    private static final Pattern UNSAFE =
            Pattern.compile("(?:[^\\p{L}\\p{M}\\p{N} ()_.-]|(?<![\\p{L}\\p{M}\\p{N})])\\.)++");

    private static final Pattern EXTENSION = Pattern.compile(
            Arrays.stream(ExportFormat.values())
                    .map(ExportFormat::extension)
                    .collect(Collectors.joining("|", "\\.(?:", ")$")),
            Pattern.CASE_INSENSITIVE);

    private FileName() {}

    /** The name with the format's extension, which takes the place of that of any format. */
    public static String of(String wanted, ExportFormat format) {
        String stem = EXTENSION.matcher(wanted.strip()).replaceFirst("");
        String kept = UNSAFE.matcher(stem)
                .replaceAll(" ")
                .strip()
                .codePoints()
                .limit(MAX_LENGTH)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceFirst("[. ]+$", "");
        return (kept.isEmpty() ? "export" : kept) + "." + format.extension();
    }
}
