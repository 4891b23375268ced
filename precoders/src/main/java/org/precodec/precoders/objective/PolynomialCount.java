package org.precodec.precoders.objective;

import java.util.Arrays;
import org.precodec.precoders.decision.Slicer;

/**
 * Each decision is a polynomial whose coefficient e is its chance of e wrong bits. Their product, cut at degree t, holds
 * S, and what is cut off sums to F. The products before and after a decision give the law of the others' errors.
 */
final class PolynomialCount implements ErrorCount {
    /** A product whose sum falls below this is scaled up, so that even a chance of 1e-300 cannot underflow it. */
    private static final double SMALL = 1e-6;

    /** The least chance of a right decision, as thresholds that lie close together can round it to 0. */
    private static final double LEAST_RIGHT = 1e-300;

    private final double[][] chances;
    private final double[][] costs;
    private final int[] decisions;
    private final int errors;

    /** The product of the decisions before each one, times 2^exponent. */
    private final double[][] prefixes;

    private final int[] exponents;
    private final double[] suffix;
    private double failure;
    private double scaledSuccess;

    PolynomialCount(Slicer slicer, int[] decisions, int errors) {
        chances = slicer.chances;
        costs = slicer.costs;
        this.decisions = decisions;
        this.errors = errors;
        prefixes = new double[decisions.length + 1][errors + 1];
        prefixes[0][0] = 1;
        exponents = new int[decisions.length + 1];
        suffix = new double[errors + 1];
    }

    @Override
    public double logOdds() {
        failure = 0;
        for (int i = 0; i < decisions.length; i++) {
            double cutOff = 0;
            double nearLimit = 0;
            for (int wrong = 1; wrong < chances.length; wrong++) {
                nearLimit += prefixes[i][errors + 1 - wrong];
                cutOff += chances[wrong][decisions[i]] * nearLimit;
            }
            failure += scaled(cutOff, -exponents[i]);
            exponents[i + 1] = exponents[i] + multiply(prefixes[i], decisions[i], prefixes[i + 1]);
        }
        scaledSuccess = 0;
        for (double coefficient : prefixes[decisions.length]) {
            scaledSuccess += coefficient;
        }
        return Math.log(Math.max(failure, Risk.LEAST) / scaledSuccess) + exponents[decisions.length] * Math.log(2);
    }

    @Override
    public void writeCosts(double weight) {
        double factor = failure < Risk.LEAST ? 0 : weight / (failure * scaledSuccess);
        Arrays.fill(suffix, 0);
        suffix[0] = 1;
        int exponent = 0;
        for (int i = decisions.length - 1; i >= 0; i--) {
            int shift = exponents[decisions.length] - exponents[i] - exponent;
            double others = 0;
            for (int wrong = 1; wrong < chances.length; wrong++) {
                int degree = errors + 1 - wrong;
                for (int before = 0; before <= degree; before++) {
                    others += prefixes[i][before] * suffix[degree - before];
                }
                costs[wrong][decisions[i]] = scaled(others * factor, shift);
            }
            exponent += multiply(suffix, decisions[i], suffix);
        }
    }

    /** Multiplies by a decision's polynomial, in place if need be, and returns the exponent of any rescaling. */
    private int multiply(double[] source, int decision, double[] target) {
        double right = chances[0][decision] + LEAST_RIGHT;
        double sum = 0;
        for (int degree = errors; degree >= 0; degree--) {
            double coefficient = source[degree] * right;
            for (int wrong = Math.min(degree, chances.length - 1); wrong > 0; wrong--) {
                coefficient += source[degree - wrong] * chances[wrong][decision];
            }
            target[degree] = coefficient;
            sum += coefficient;
        }
        if (!(sum < SMALL)) {
            return 0;
        }
        int exponent = -Math.getExponent(sum);
        for (int degree = 0; degree <= errors; degree++) {
            target[degree] = Math.scalb(target[degree], exponent);
        }
        return exponent;
    }

    private static double scaled(double value, int exponent) {
        return exponent == 0 ? value : Math.scalb(value, exponent);
    }
}
