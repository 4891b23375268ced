package org.precodec.precoders.symbollevel;

import java.util.Arrays;
import org.precodec.api.ComplexMatrix;
import org.precodec.precoders.symbollevel.Regions.Wall;

/**
 * Finds the least-power x that puts each user's received value hₖx in its region.
 *
 * <p>The answer is x = Σ λ·normal·hₖᴴ over all walls, with λ from the {@link DualProblem} whose matrix holds the real
 * inner products of those directions.
 */
final class SlotSolver {
    private final Regions regions;
    private final int users;
    private final int antennas;
    private final int[] owners;
    private final Wall[] walls;
    private final DualProblem dual;
    private double[] channel = {};
    private double[] gram = {};

    SlotSolver(Regions regions, int users, int antennas) {
        this.regions = regions;
        this.users = users;
        this.antennas = antennas;
        walls = new Wall[users * regions.wallsPerSymbol()];
        owners = new int[walls.length];
        Arrays.setAll(owners, wall -> wall / regions.wallsPerSymbol());
        dual = new DualProblem(walls.length);
    }

    void setChannel(ComplexMatrix matrix) {
        channel = matrix.data();
        gram = matrix.times(matrix.conjugateTranspose()).data();
    }

    /** Writes x, real and imaginary parts in turn, for one label of each user. */
    void solve(int[] labels, double[] signal) {
        pose(labels);
        double[] multipliers = dual.solve();
        Arrays.fill(signal, 0);
        for (int wall = 0; wall < walls.length; wall++) {
            double real = multipliers[wall] * walls[wall].real();
            double imaginary = multipliers[wall] * walls[wall].imaginary();
            int row = 2 * antennas * owners[wall];
            for (int i = 0; i < signal.length; i += 2) {
                signal[i] += real * channel[row + i] + imaginary * channel[row + i + 1];
                signal[i + 1] += imaginary * channel[row + i] - real * channel[row + i + 1];
            }
        }
    }

    private void pose(int[] labels) {
        int size = walls.length;
        for (int row = 0; row < size; row++) {
            Wall wall = regions.wall(labels[owners[row]], row - owners[row] * regions.wallsPerSymbol());
            walls[row] = wall;
            dual.bounds[row] = wall.bound();
            dual.exact[row] = wall.exact();
            for (int column = 0; column <= row; column++) {
                Wall other = walls[column];
                int at = 2 * (owners[row] * users + owners[column]);
                double entry = wall.real() * (gram[at] * other.real() - gram[at + 1] * other.imaginary())
                        + wall.imaginary() * (gram[at] * other.imaginary() + gram[at + 1] * other.real());
                dual.matrix[row * size + column] = entry;
                dual.matrix[column * size + row] = entry;
            }
        }
    }
}
