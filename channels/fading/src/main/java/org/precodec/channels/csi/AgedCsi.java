package org.precodec.channels.csi;

import org.precodec.api.provider.Parameter;

/** ĥ = r·(r·h + √(1 − r²)·w): a stationary Gauss-Markov process looks the same backwards, so the past follows from h. */
public final class AgedCsi extends LinearCsi {
    static final Parameter<Double> CORRELATION =
            Parameter.real("correlation", "The correlation of the channel that was seen with the present one.", 0, 1);

    private final double correlation;

    /** Takes r. */
    public AgedCsi(double correlation) {
        this.correlation = CORRELATION.read(correlation);
    }

    @Override
    double missedShare(double gain) {
        return 1 - correlation * correlation;
    }
}
