package org.gridwork.core.data;

import org.jspecify.annotations.Nullable;

/**
 * A source cannot answer for now, as when its database is down or too slow. A control logs this, tells the user without
 * any of its words, keeps what they typed, and asks again at their next click.
 */
public class SourceUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SourceUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
