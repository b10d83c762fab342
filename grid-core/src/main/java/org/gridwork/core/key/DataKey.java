package org.gridwork.core.key;

import java.util.List;
import java.util.UUID;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The identity of a row. Keys are equal when their text is, so the integer 5, the long 5, the decimal 5.00 and the
 * text "5" are one key. The text is the same on every run and in every locale.
 */
public final class DataKey {
    private static final String POSITION = "#";
    private static final String UNSAVED = "#u";
    private static final int SHORT_DIGITS = 18;

    /**
     * The stand-in for a row that is being added. It counts as a position.
     *
     * @hidden
     */
    @Internal
    public static final DataKey NEW_ROW = new DataKey(POSITION, null);

    private final String text;
    private final @Nullable Object value;

    private DataKey(String text, @Nullable Object value) {
        this.text = text;
        this.value = value;
    }

    /**
     * The key for a number, text, boolean, UUID, date, time, enum or byte array, or for a record, id class or list of those.
     *
     * @throws IllegalArgumentException for any other type, and for a null part
     */
    public static DataKey of(Object value) {
        return new DataKey(KeyText.write(value), value);
    }

    /**
     * The stand-in for a row that has no key: its index in the whole data set.
     *
     * @hidden
     */
    @Internal
    public static DataKey atPosition(long index) {
        return new DataKey(POSITION + index, null);
    }

    /**
     * A stand-in, unlike any other, for a row that has no key yet.
     *
     * @hidden
     */
    @Internal
    public static DataKey ofUnsavedRow() {
        return new DataKey(UNSAVED + UUID.randomUUID(), null);
    }

    /**
     * Whether it came from {@link #ofUnsavedRow}.
     *
     * @hidden
     */
    @Internal
    public boolean isOfUnsavedRow() {
        return text.startsWith(UNSAVED);
    }

    /**
     * The key whose {@link #text()} this is. It has no {@link #value()}; use {@link #as}.
     *
     * @hidden
     */
    @Internal
    public static DataKey ofText(String text) {
        return new DataKey(text, null);
    }

    public String text() {
        return text;
    }

    /**
     * Whether it is a position, which stands in for a key.
     *
     * @hidden
     */
    @Internal
    public boolean isPosition() {
        return text.startsWith(POSITION) && !isOfUnsavedRow();
    }

    /** What the key was made of: one value, or a list of them for a composite key. */
    public @Nullable Object value() {
        return value;
    }

    /**
     * The key as the type that the caller knows it to have. A composite key can be read as a record of its parts.
     *
     * @throws IllegalArgumentException if it is not one of that type
     */
    public <T> T as(Class<T> type) {
        return KeyText.read(text, type);
    }

    /** The parts of a composite key; a single key is its own only part. */
    public List<DataKey> parts() {
        return KeyText.split(text).stream().map(DataKey::ofText).toList();
    }

    /**
     * Digits that stand for this key and no other, fit for an element's id. They never start with 0. Anything but a
     * short number is hashed, so an e-mail address that serves as a key does not show in the page.
     *
     * @hidden
     */
    @Internal
    public String token() {
        if (isPosition()) {
            return "2" + text.substring(1);
        }
        boolean digits = text.length() <= SHORT_DIGITS;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits ? "1" + text : "3" + Fingerprint.of(text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DataKey key && text.equals(key.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
