package org.gridwork.core.item;

/** How a command button looks. Both kinds are submit buttons. */
public enum ButtonType {
    LINK_BUTTON,
    PUSH_BUTTON
}
