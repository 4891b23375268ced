package org.precodec.api.precoder;

import org.precodec.api.constellation.Constellation;

/** Divides by a gain and leaves the rest to the constellation. */
final class GainReceiver implements Receiver {
    /** A gain this far below the noise carries nothing, and dividing by it could overflow. */
    private static final double NEGLIGIBLE_SNR = 1e-100;

    private final Constellation constellation;
    private final double inverseReal;
    private final double inverseImaginary;
    private final double equalizedVariance;

    GainReceiver(Constellation constellation, double gainReal, double gainImaginary, double variance) {
        double squaredGain = gainReal * gainReal + gainImaginary * gainImaginary;
        if (!(variance > 0 && Double.isFinite(variance + squaredGain))) {
            throw new IllegalArgumentException("a receiver needs a finite gain and a positive, finite variance, not ("
                    + gainReal + ", " + gainImaginary + ") and " + variance);
        }
        boolean silent = squaredGain <= NEGLIGIBLE_SNR * variance;
        this.constellation = constellation;
        inverseReal = silent ? 0 : gainReal / squaredGain;
        inverseImaginary = silent ? 0 : -gainImaginary / squaredGain;
        equalizedVariance = silent ? 1 / NEGLIGIBLE_SNR : variance / squaredGain;
    }

    @Override
    public void equalize(double[] samples) {
        for (int i = 0; i < samples.length; i += 2) {
            double real = samples[i];
            samples[i] = real * inverseReal - samples[i + 1] * inverseImaginary;
            samples[i + 1] = real * inverseImaginary + samples[i + 1] * inverseReal;
        }
    }

    @Override
    public void decide(double[] samples, byte[] bits) {
        constellation.decide(samples, bits);
    }

    @Override
    public void llrs(double[] samples, double[] llrs) {
        constellation.llrs(samples, equalizedVariance, llrs);
    }
}
