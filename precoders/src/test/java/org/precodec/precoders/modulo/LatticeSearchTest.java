package org.precodec.precoders.modulo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LatticeSearchTest {
    private final Random random = new Random(1);

    private double[][] triangle(int size) {
        double[][] triangle = new double[size][size];
        for (int row = 0; row < size; row++) {
            triangle[row][row] = 0.3 + random.nextDouble();
            for (int column = row + 1; column < size; column++) {
                triangle[row][column] = random.nextGaussian();
            }
        }
        return triangle;
    }

    private static double cost(double[][] triangle, double[] point) {
        double sum = 0;
        for (double[] row : triangle) {
            double entry = 0;
            for (int i = 0; i < point.length; i++) {
                entry += row[i] * point[i];
            }
            sum += entry * entry;
        }
        return sum;
    }

    private static double searched(double[][] triangle, double[] start, int maxNodes) {
        double[] point = start.clone();
        new SphereSearch(Arrays.stream(triangle).map(double[]::clone).toArray(double[][]::new), maxNodes)
                .perturb(point);
        for (int i = 0; i < point.length; i++) {
            assertThat(point[i] - start[i]).isCloseTo(Math.rint(point[i] - start[i]), within(1e-9));
        }
        return cost(triangle, point);
    }

    /** Tries every whole vector whose rows each stay within the radius, on the basis as it is. */
    private static double enumerated(double[][] triangle, double[] point, int level, double radius) {
        if (level < 0) {
            return cost(triangle, point);
        }
        double start = point[level];
        double centre = -start - LatticeSearch.interference(triangle, point, level);
        double reach = radius / triangle[level][level];
        double least = Double.POSITIVE_INFINITY;
        for (double step = Math.ceil(centre - reach); step <= centre + reach; step++) {
            point[level] = start + step;
            least = Math.min(least, enumerated(triangle, point, level - 1, radius));
        }
        point[level] = start;
        return least;
    }

    @Test
    void agreesWithEnumeration() {
        for (int trial = 0; trial < 400; trial++) {
            int size = 1 + trial % 8;
            double[][] triangle = triangle(size);
            double[] start = random.doubles(size, -0.5, 0.5).toArray();
            double[] rounded = start.clone();
            LatticeSearch.successive(triangle).perturb(rounded);
            double least = enumerated(triangle, start, size - 1, Math.sqrt(cost(triangle, rounded)) + 1e-9);
            assertThat(searched(triangle, start, 1_000_000)).isCloseTo(least, within(1e-9));
        }
    }

    @Test
    void aTighterBoundOnNodesStillGivesALatticePointButSometimesAWorseOne() {
        int worse = 0;
        for (int trial = 0; trial < 50; trial++) {
            double[][] triangle = triangle(12);
            double[] start = random.doubles(12, -0.5, 0.5).toArray();
            double loss = searched(triangle, start, 1) - searched(triangle, start, 1_000_000);
            assertThat(loss).isGreaterThan(-1e-9);
            worse += loss > 1e-9 ? 1 : 0;
        }
        assertThat(worse).isBetween(5, 45);
    }
}
