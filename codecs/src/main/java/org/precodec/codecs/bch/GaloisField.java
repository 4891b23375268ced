package org.precodec.codecs.bch;

/** GF(2^m), with elements as bit vectors and α as a root of a primitive polynomial. */
final class GaloisField {
    /** For each degree from 2 to 10, the primitive polynomial with the smallest value. */
    private static final int[] POLYNOMIALS = {0x7, 0xb, 0x13, 0x25, 0x43, 0x83, 0x11d, 0x211, 0x409};

    private final int period;
    private final int[] powers;
    private final int[] logarithms;

    /** Builds the field in which α has the order {@code period}, which is 2^m − 1. */
    GaloisField(int period) {
        this.period = period;
        int polynomial = POLYNOMIALS[Integer.bitCount(period) - 2];
        powers = new int[2 * period];
        logarithms = new int[period + 1];
        int element = 1;
        for (int exponent = 0; exponent < period; exponent++) {
            powers[exponent] = element;
            powers[exponent + period] = element;
            logarithms[element] = exponent;
            element = 2 * element > period ? (2 * element) ^ polynomial : 2 * element;
        }
    }

    int period() {
        return period;
    }

    /** Returns α to an exponent from 0 to below twice the period. */
    int power(int exponent) {
        return powers[exponent];
    }

    int logarithm(int nonZero) {
        return logarithms[nonZero];
    }

    int multiply(int left, int right) {
        return left == 0 || right == 0 ? 0 : powers[logarithms[left] + logarithms[right]];
    }

    int divide(int nonZero, int divisor) {
        return powers[logarithms[nonZero] + period - logarithms[divisor]];
    }
}
