package org.precodec.precoders.solver;

/** How several risks become the one number that a search minimises. Both come and go as logarithms. */
public enum Criterion {
    /** (1/8)·ln Σ risk⁸: a smooth stand-in for the largest of n risks, above it by at most (ln n)/8. */
    WORST {
        @Override
        double of(double[] logRisks, double[] weights) {
            double largest = logRisks[indexOfLargest(logRisks)];
            double sum = 0;
            for (int i = 0; i < logRisks.length; i++) {
                weights[i] = Math.exp(EXPONENT * (logRisks[i] - largest));
                sum += weights[i];
            }
            divide(weights, sum);
            return largest + Math.log(sum) / EXPONENT;
        }
    },

    /**
     * ln Σ ln(1 + risk). For odds of failure, the sum is −ln P[no user fails]. It is the sum of the risks while they are
     * small, and a hopeless user neither rules it nor drops out of it.
     */
    ALL {
        @Override
        double of(double[] logRisks, double[] weights) {
            double sum = 0;
            for (int i = 0; i < logRisks.length; i++) {
                double term = Math.max(logRisks[i], 0) + Math.log1p(Math.exp(-Math.abs(logRisks[i])));
                weights[i] = Math.exp(logRisks[i] - term);
                sum += term;
            }
            divide(weights, sum);
            return Math.log(sum);
        }
    };

    private static final double EXPONENT = 8;

    /** Returns the number, and writes its derivative by each ln risk. */
    abstract double of(double[] logRisks, double[] weights);

    static int indexOfLargest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        return largest;
    }

    private static void divide(double[] values, double divisor) {
        double factor = 1 / divisor;
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }
}
