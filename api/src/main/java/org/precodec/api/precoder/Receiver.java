package org.precodec.api.precoder;

import org.precodec.api.constellation.Constellation;

/**
 * One user's front end for one frame, made of what the precoder tells that user. It must not hold the user's data.
 *
 * <p>Samples are complex, with real and imaginary parts in turn, one for each slot. Outputs have m values for each
 * slot, the padding included. A receiver serves any number of noise draws.
 */
public interface Receiver {
    /** Brings received samples to the scale of the constellation's points, in place. */
    void equalize(double[] samples);

    /** Writes the decided bits of equalized samples, which it leaves unchanged. */
    void decide(double[] samples, byte[] bits);

    /** Writes a finite ln P(0)/P(1) for each bit of equalized samples, which it leaves unchanged. */
    void llrs(double[] samples, double[] llrs);

    /**
     * Returns the usual receiver, which takes a sample for gain × symbol + noise.
     *
     * @param gainReal the real part of the gain. With a gain of 0 every sample is equalized to 0.
     * @param gainImaginary its imaginary part
     * @param variance the positive variance of noise plus interference in one received complex sample
     */
    static Receiver of(Constellation constellation, double gainReal, double gainImaginary, double variance) {
        return new GainReceiver(constellation, gainReal, gainImaginary, variance);
    }
}
