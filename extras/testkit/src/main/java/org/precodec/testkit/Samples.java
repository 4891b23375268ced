package org.precodec.testkit;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.precodec.api.ComplexMatrix;

/** Seeded inputs. */
final class Samples {
    private Samples() {}

    static RandomGenerator stream(long seed) {
        return new SplittableRandom(seed).split();
    }

    static byte[] bits(int length, RandomGenerator random) {
        byte[] bits = new byte[length];
        for (int i = 0; i < length; i++) {
            bits[i] = (byte) random.nextInt(2);
        }
        return bits;
    }

    /** Returns independent real values of mean 0. */
    static double[] gaussian(int length, double deviation, RandomGenerator random) {
        double[] values = new double[length];
        for (int i = 0; i < length; i++) {
            values[i] = deviation * random.nextGaussian();
        }
        return values;
    }

    /** Returns independent entries from CN(0, 1). */
    static ComplexMatrix rayleigh(int rows, int columns, RandomGenerator random) {
        return ComplexMatrix.wrap(rows, columns, gaussian(2 * rows * columns, Math.sqrt(0.5), random));
    }

    /** Returns orthogonal rows of unequal lengths, by Gram and Schmidt. There must be no more rows than columns. */
    static ComplexMatrix orthogonal(int rows, int columns, RandomGenerator random) {
        ComplexMatrix matrix = rayleigh(rows, columns, random);
        for (int row = 0; row < rows; row++) {
            for (int earlier = 0; earlier < row; earlier++) {
                ComplexMatrix direction = row(matrix, earlier);
                ComplexMatrix share = row(matrix, row)
                        .times(direction.conjugateTranspose())
                        .times(direction)
                        .scaled(1 / direction.squaredNorm());
                for (int i = 0; i < 2 * columns; i++) {
                    matrix.data()[2 * columns * row + i] -= share.data()[i];
                }
            }
        }
        return matrix;
    }

    static ComplexMatrix row(ComplexMatrix matrix, int row) {
        return ComplexMatrix.wrap(1, matrix.columns(), matrix.row(row));
    }
}
