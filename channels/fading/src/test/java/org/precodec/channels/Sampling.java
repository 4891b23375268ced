package org.precodec.channels;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.precodec.api.ComplexMatrix;

/** Seeded Monte Carlo means. */
final class Sampling {
    private static final int TRIALS = 40_000;

    private Sampling() {}

    static double mean(ToDoubleFunction<RandomGenerator> trial) {
        RandomGenerator random = new SplittableRandom(1);
        return DoubleStream.generate(() -> trial.applyAsDouble(random))
                        .limit(TRIALS)
                        .sum()
                / TRIALS;
    }

    /** Re(a·b*) for two entries, each given by its row and column. */
    static double product(ComplexMatrix matrix, int row, int column, int otherRow, int otherColumn) {
        return matrix.real(row, column) * matrix.real(otherRow, otherColumn)
                + matrix.imaginary(row, column) * matrix.imaginary(otherRow, otherColumn);
    }
}
