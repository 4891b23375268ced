package org.precodec.precoders.solver;

/** (1/p)·ln Σ exp(p·value): a smooth stand-in for the largest of n values, above it by at most (ln n)/p. */
final class SoftMaximum {
    private SoftMaximum() {}

    /** Returns it, and writes its derivative by each value. */
    static double of(double[] values, double exponent, double[] weights) {
        double largest = values[indexOfLargest(values)];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            weights[i] = Math.exp(exponent * (values[i] - largest));
            sum += weights[i];
        }
        double share = 1 / sum;
        for (int i = 0; i < values.length; i++) {
            weights[i] *= share;
        }
        return largest + Math.log(sum) / exponent;
    }

    static int indexOfLargest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        return largest;
    }
}
