package org.precodec.channels.sampling;

import java.util.random.RandomGenerator;
import org.precodec.api.ComplexMatrix;

/** Draws CN(0, 1) by Marsaglia's polar method, because the JDK's own Gaussian differs between releases. */
public final class ComplexGaussian {
    private ComplexGaussian() {}

    /** Returns a new matrix of independent entries. */
    public static ComplexMatrix matrix(int rows, int columns, RandomGenerator random) {
        ComplexMatrix matrix = ComplexMatrix.zeros(rows, columns);
        double[] data = matrix.data();
        int filled = 0;
        while (filled < data.length) {
            double real = 2 * random.nextDouble() - 1;
            double imaginary = 2 * random.nextDouble() - 1;
            double squaredRadius = real * real + imaginary * imaginary;
            if (squaredRadius > 0 && squaredRadius < 1) {
                double scale = Math.sqrt(-StrictMath.log(squaredRadius) / squaredRadius);
                data[filled++] = scale * real;
                data[filled++] = scale * imaginary;
            }
        }
        return matrix;
    }
}
