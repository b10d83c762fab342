package org.gridwork.faces.lazy;

/**
 * What one {@code FilterMeta} says.
 *
 * @param mode the name of a {@code MatchMode}
 */
record Match(String field, String mode, Object value) {
    static final String GLOBAL_FIELD = "globalFilter";

    static Match global(String text) {
        return new Match(GLOBAL_FIELD, "GLOBAL", text);
    }
}
