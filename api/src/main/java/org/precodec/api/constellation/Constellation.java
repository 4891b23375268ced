package org.precodec.api.constellation;

import org.precodec.api.Viewable;

/**
 * 2^m labelled points of unit mean energy, and the way back from samples to bits.
 *
 * <p>A label is a symbol's m bits read as a number, the first bit the most significant. Arrays of points and samples
 * hold real and imaginary parts in turn. The views are {@link AmplitudeAxes} and {@link PhaseRing}.
 */
public interface Constellation extends Viewable {
    /** The most bits that one symbol may carry. */
    int MAX_BITS = 12;

    /** Returns m. */
    int bitsPerSymbol();

    /** Returns a new array with the point of label l at indices 2l and 2l + 1. */
    double[] points();

    /**
     * Writes the label of the point nearest to each sample.
     *
     * @param samples complex samples on the scale of the points, left unchanged
     * @param bits receives m bits for each sample
     */
    void decide(double[] samples, byte[] bits);

    /**
     * Writes ln P(0)/P(1) for each bit of each sample.
     *
     * @param samples complex samples on the scale of the points, left unchanged
     * @param noiseVariance the positive variance of one complex sample's noise, on that scale
     * @param llrs receives m values for each sample
     */
    void llrs(double[] samples, double noiseVariance, double[] llrs);

    /**
     * Builds a constellation from distinct points in the order of their labels, scaled to unit mean energy. It searches
     * all points for each sample, gives exact LLRs, and offers each view that its points fit.
     *
     * @param points 2^m points of any scale, with real and imaginary parts in turn
     */
    static Constellation of(double... points) {
        return new PointSet(points);
    }
}
