package org.gridwork.core.edit;

import java.util.Locale;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.key.Fingerprint;
import org.jspecify.annotations.Nullable;

/**
 * A short text that changes whenever one of a row's {@linkplain FieldWriter#storedValues stored values} does.
 *
 * @hidden
 */
@Internal
public final class RowStamp {
    private static final int LENGTH = 12;

    private RowStamp() {}

    /** {@code secret} keeps a user who can read the stamp from trying out values for the fields that they are not shown. */
    public static String of(@Nullable Object row, String secret) {
        StringBuilder all = new StringBuilder(secret);
        FieldWriter.storedValues(row).forEach((field, value) -> {
            String text = TypedValues.text(value, Locale.ROOT);
            all.append(field).append('=').append(text.length()).append(':').append(text);
        });
        String hash = Fingerprint.of(all.toString()).toString(Character.MAX_RADIX);
        return hash.substring(Math.max(0, hash.length() - LENGTH));
    }
}
