package org.gridwork.samples.testing;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Something outside the repository that a test needs. */
final class Prerequisite {
    private Prerequisite() {}

    /** Skips the test with a reason if it is missing; with {@code CI=true}, fails instead. */
    static void require(boolean present, String reason) {
        if ("true".equals(System.getenv("CI"))) {
            Assertions.assertTrue(present, reason);
        }
        Assumptions.assumeTrue(present, reason);
    }
}
