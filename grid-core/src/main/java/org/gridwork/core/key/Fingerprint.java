package org.gridwork.core.key;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.gridwork.core.Internal;

/**
 * A 128-bit hash of text, for which nobody can make up a second text.
 *
 * @hidden
 */
@Internal
public final class Fingerprint {
    private static final int BYTES = 16;

    private Fingerprint() {}

    public static BigInteger of(String text) {
        // The chars as they are: a charset would turn every lone surrogate into the same question mark.
        java.nio.ByteBuffer bytes = java.nio.ByteBuffer.allocate(text.length() * Character.BYTES);
        bytes.asCharBuffer().put(text);
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(bytes);
            return new BigInteger(1, digest.digest(), 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
