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

    /** 1 + the mean of ε²/σ². */
    private final double disturbance;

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
        forward = new double[height * height];
        backward = new double[height * height];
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
        disturbance = 1 + Arrays.stream(leaks).sum() / leaks.length;
    }

    /** Returns the squared singular value of a slot's real coordinate, against noise and estimation error. */
    public double gain(int coordinate) {
        return gains[coordinate] / disturbance;
    }

    /** Returns a threshold in units of the deviation of noise and estimation error. */
    public double whitened(double threshold) {
        return threshold * scale / Math.sqrt(disturbance);
    }

    /**
     * Returns, for each real received value of a slot, the unit vector of coordinates that moves it alone, or as nearly
     * as the channel's rank allows. These are the columns of the pseudo-inverse.
     */
    public double[][] soleDirections() {
        int width = gains.length;
        double[][] directions = new double[width][width];
        for (int axis = 0; axis < width; axis++) {
            double[] direction = directions[axis];
            double squaredNorm = 0;
            for (int j = 0; j < width; j++) {
                direction[j] = gains[j] > 0 ? backward[axis * ArrayKernel.padded(width) + j] / gains[j] : 0;
                squaredNorm += direction[j] * direction[j];
            }
            double inverseNorm = squaredNorm > 0 ? 1 / Math.sqrt(squaredNorm) : 0;
            Arrays.setAll(direction, j -> direction[j] * inverseNorm);
        }
        return directions;
    }
}
