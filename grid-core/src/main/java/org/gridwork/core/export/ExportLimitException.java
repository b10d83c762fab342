package org.gridwork.core.export;

import java.util.Locale;
import org.gridwork.core.Internal;
import org.gridwork.core.caption.Captions;

/** The rows do not fit the format. What has been written by then is no whole file. */
public final class ExportLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String caption;
    private final int limit;

    ExportLimitException(String caption, int limit) {
        super(new Captions(Locale.ENGLISH).get(caption, limit));
        this.caption = caption;
        this.limit = limit;
    }

    /**
     * The message for the user.
     *
     * @hidden
     */
    @Internal
    public String message(Captions captions) {
        return captions.get(caption, limit);
    }
}
