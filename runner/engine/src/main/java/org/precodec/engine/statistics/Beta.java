package org.precodec.engine.statistics;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Quantiles of the beta law, with a relative accuracy that holds for the smallest error rates. */
final class Beta {
    /** The 97.5% quantile of the standard normal law. */
    static final double NORMAL_QUANTILE = 1.959963984540054;

    private static final double LEAST_LOG = -128;
    private static final int HALVINGS = 40;

    private Beta() {}

    static double quantile(double alpha, double beta, double probability) {
        double low = LEAST_LOG;
        double high = 0;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            if (RegularizedBeta.value(StrictMath.exp(middle), alpha, beta) < probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return StrictMath.exp((low + high) / 2);
    }
}
