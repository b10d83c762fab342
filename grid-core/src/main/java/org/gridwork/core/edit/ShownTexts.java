package org.gridwork.core.edit;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.gridwork.core.Internal;
import org.gridwork.core.text.PageCharacters;

/**
 * What a page's inputs held when they were shown, as hashes. Text that comes back the same was not typed by the user,
 * whatever has happened to the data since.
 *
 * @hidden
 */
@Internal
public final class ShownTexts {
    private static final long FNV_START = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private final Map<Integer, Integer> byInput = new LinkedHashMap<>();

    /** The same for texts that a browser does not tell apart: it rewrites line ends, and may lose control characters. */
    public static int hash(String given) {
        String text = PageCharacters.kept(given.replace("\r\n", "\n").replace('\r', '\n'));
        long hash = FNV_START;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || !Character.isISOControl(c)) {
                hash = (hash ^ c) * FNV_PRIME;
            }
        }
        return Long.hashCode(hash);
    }

    public void put(String inputId, String text) {
        // With the id in it, two inputs whose ids collide cannot pass for each other.
        byInput.put(hash(inputId), hash(inputId + text));
    }

    public boolean knows(String inputId) {
        return byInput.containsKey(hash(inputId));
    }

    public boolean showed(String inputId, String text) {
        return Objects.equals(byInput.get(hash(inputId)), hash(inputId + text));
    }

    public void clear() {
        byInput.clear();
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        ByteBuffer bytes = ByteBuffer.allocate(byInput.size() * Long.BYTES);
        byInput.forEach((input, text) -> bytes.putInt(input).putInt(text));
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    public static ShownTexts parse(String text) {
        ShownTexts texts = new ShownTexts();
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text));
        while (bytes.hasRemaining()) {
            texts.byInput.put(bytes.getInt(), bytes.getInt());
        }
        return texts;
    }
}
