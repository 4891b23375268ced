package org.precodec.cli.results;

import org.precodec.engine.Estimate;

/** Errors among bits or blocks, with the ends of the 95% interval of their share. */
public record Rate(long trials, long errors, double low, double high) {
    /** Checks that the interval holds the share. */
    public Rate {
        double value = (double) errors / trials;
        if (!(0 <= low && low <= value && value <= high && high > 0 && high <= 1)) {
            throw new IllegalArgumentException(errors + " of " + trials + " is outside " + low + " to " + high);
        }
    }

    static Rate of(long trials, long errors, Estimate estimate) {
        double value = (double) errors / trials;
        return new Rate(trials, errors, Math.min(value, estimate.low()), Math.max(value, estimate.high()));
    }

    public double value() {
        return (double) errors / trials;
    }

    /** Returns where a figure marks this rate: at its value, or without errors at its upper bound. */
    public double shown() {
        return errors == 0 ? high : value();
    }

    Estimate estimate() {
        return new Estimate(value(), low, high);
    }
}
