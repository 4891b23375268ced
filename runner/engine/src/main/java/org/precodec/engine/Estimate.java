package org.precodec.engine;

/**
 * A measured value with its two-sided 95% interval.
 *
 * @param value the measured value
 * @param low the lower end, which is negative infinity if the data set no bound
 * @param high the upper end, which is positive infinity if the data set no bound
 */
public record Estimate(double value, double low, double high) {
    /** Checks that low ≤ value ≤ high. */
    public Estimate {
        if (!(low <= value && value <= high)) {
            throw new IllegalArgumentException(value + " does not lie between " + low + " and " + high);
        }
    }
}
