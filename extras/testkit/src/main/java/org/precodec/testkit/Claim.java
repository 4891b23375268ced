package org.precodec.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;

/** Holds a claimed mean power against independent measurements of it. */
final class Claim {
    private static final double STANDARD_ERRORS = 5;
    /** Covers rounding, and the standard error's own shortfall where the measurements have a long tail. */
    private static final double SLACK = 0.01;

    private int count;
    private double claimedSum;
    private double excessSum;
    private double excessSquares;

    void add(double claimed, double measured) {
        count++;
        claimedSum += claimed;
        excessSum += measured - claimed;
        excessSquares += (measured - claimed) * (measured - claimed);
    }

    void requireTrue(String what) {
        double claimed = claimedSum / count;
        double excess = excessSum / count;
        double standardError = Math.sqrt(Math.max(0, excessSquares / count - excess * excess) / count);
        assertTrue(
                Math.abs(excess) <= STANDARD_ERRORS * standardError + SLACK * claimed,
                String.format(
                        Locale.ROOT,
                        "%s says %.4g, but %d frames measure %.4g with a standard error of %.2g",
                        what,
                        claimed,
                        count,
                        claimed + excess,
                        standardError));
    }
}
