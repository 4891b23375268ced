package org.precodec.channels.sampling;

/** Converts decibels. */
public final class Decibels {
    private Decibels() {}

    /** Returns the power ratio 10^(dB/10). */
    public static double toRatio(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }
}
