package org.gridwork.core.format;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gridwork.core.Internal;

/**
 * A typed text means no value. The cause is a caption, whose first value is the field's label, and whose others are the details.
 *
 * @hidden
 */
@Internal
public final class UnreadableTextException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String caption;
    private final String[] details;

    public UnreadableTextException(String caption, Object... details) {
        super(caption, null, false, false); // readers try one form after another, so a stack trace would only cost
        this.caption = caption;
        this.details = Arrays.stream(details).map(String::valueOf).toArray(String[]::new);
    }

    public String caption() {
        return caption;
    }

    /** The values for the caption. */
    public Object[] values(String label) {
        return Stream.concat(Stream.of(label), Arrays.stream(details)).toArray();
    }
}
