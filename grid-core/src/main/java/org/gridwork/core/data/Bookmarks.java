package org.gridwork.core.data;

import org.gridwork.core.Internal;

/**
 * Texts by which a source finds a window and its neighbours again, without counting its way there. They mean something
 * only to that source.
 *
 * @param same empty if the source has none
 * @param next empty if no rows follow
 */
public record Bookmarks(String previous, String same, String next) {
    public static final Bookmarks NONE = new Bookmarks("", "", "");

    /**
     * The bookmark for the window that lies so many further on; empty unless that is this one or a neighbour.
     *
     * @hidden
     */
    @Internal
    public String toward(long distance) {
        return distance == 0 ? same : distance == 1 ? next : distance == -1 ? previous : "";
    }
}
