package org.precodec.benchmarks;

/** The time for a count of words or frames, and the errors that were left in them. */
record Timing(long count, double seconds, long errors) {
    static final Timing NONE = new Timing(0, 0, 0);

    Timing plus(Timing other) {
        return new Timing(count + other.count, seconds + other.seconds, errors + other.errors);
    }

    double secondsEach() {
        return seconds / count;
    }
}
