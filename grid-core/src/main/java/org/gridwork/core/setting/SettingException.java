package org.gridwork.core.setting;

import org.jspecify.annotations.Nullable;

/** An author's mistake. The message names the tag or class, the attribute, and the valid choices. */
public final class SettingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SettingException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
