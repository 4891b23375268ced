package org.precodec.precoders.objective;

import java.util.Arrays;
import org.precodec.api.ComplexMatrix;
import org.precodec.precoders.kernel.ArrayKernel;

/** The real matrix that takes a slot's coordinates to received values with unit noise on each axis. */
public final class WhitenedChannel {
    final double[] forward;
    final double[] backward;

    /** √2/σ. */
    final double scale;

    /** For each user, ε²/σ². */
    final double[] leaks;

    final boolean leaky;
    private final double[] gains;

    /**
     * Whitens a channel.
     *
     * @param errorVariances for each user, the ε² that the design should allow for
     */
    public WhitenedChannel(RowSpace space, double noiseVariance, double[] errorVariances) {
        ComplexMatrix mixing = space.mixing();
        int width = 2 * mixing.rows();
        int height = ArrayKernel.padded(width);
        scale = Math.sqrt(2 / noiseVariance);
        forward = new double[width * height];
        backward = new double[width * height];
        gains = new double[width];
        for (int row = 0; row < width; row++) {
            for (int column = 0; column < width; column++) {
                double entry = scale
                        * (row % 2 == column % 2
                                ? mixing.real(row / 2, column / 2)
                                : (row % 2 - column % 2) * mixing.imaginary(row / 2, column / 2));
                forward[column * height + row] = entry;
                backward[row * height + column] = entry;
                gains[column] += entry * entry;
            }
        }
        leaks = new double[errorVariances.length];
        Arrays.setAll(leaks, user -> errorVariances[user] / noiseVariance);
        leaky = Arrays.stream(leaks).anyMatch(leak -> leak > 0);
    }

    /** Returns the squared singular value of a slot's real coordinate, against noise and estimation error. */
    public double gain(int coordinate) {
        return gains[coordinate] / (1 + meanLeak());
    }

    /** Returns a threshold in units of the deviation of noise and estimation error. */
    public double whitened(double threshold) {
        return threshold * scale / Math.sqrt(1 + meanLeak());
    }

    private double meanLeak() {
        double sum = 0;
        for (double leak : leaks) {
            sum += leak;
        }
        return sum / leaks.length;
    }
}
