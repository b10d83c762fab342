package org.gridwork.core.setting;

import org.jspecify.annotations.Nullable;

/** An author's mistake. The message names the tag or class, the attribute, and the valid choices. */
public final class SettingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What led to it is attached as suppressed: servers show the root cause, and only this message names the tag. */
    public SettingException(String message, @Nullable Throwable detail) {
        super(message);
        if (detail != null) {
            addSuppressed(detail);
        }
    }
}
