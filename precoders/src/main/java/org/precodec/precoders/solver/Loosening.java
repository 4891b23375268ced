package org.precodec.precoders.solver;

import org.precodec.precoders.objective.Candidate;
import org.precodec.precoders.objective.WhitenedChannel;

/**
 * Makes a new start out of a design, by giving each user's dearest bits up.
 *
 * <p>Giving a bit up and guarding it are separate valleys of the objective. A descent from a start that guards every
 * bit often stays in that valley, where the large steps of the paper's solver jump out of it.
 */
final class Loosening {
    private Loosening() {}

    /**
     * Frees {@code bits} received values of each user, each time the one that saves the most power. The signal moves
     * along the unit vector u that changes that value alone, to its least norm, which saves (x·u)².
     */
    static Candidate of(Candidate design, WhitenedChannel channel, int bits) {
        Candidate loose = design.copy();
        double[][] directions = channel.soleDirections();
        int width = directions.length;
        double[] overlaps = new double[loose.size()];
        for (int start = 0; start < overlaps.length; start += width) {
            project(loose.signal, start, directions, overlaps);
        }
        int[] freed = new int[width / 2];
        for (int round = 0; round < bits * freed.length; round++) {
            int dearest = -1;
            for (int axis = 0; axis < width; axis++) {
                for (int i = axis; i < overlaps.length && freed[axis / 2] < bits; i += width) {
                    dearest = dearest < 0 || Math.abs(overlaps[i]) > Math.abs(overlaps[dearest]) ? i : dearest;
                }
            }
            int axis = dearest % width;
            for (int j = 0; j < width; j++) {
                loose.signal[dearest - axis + j] -= overlaps[dearest] * directions[axis][j];
            }
            project(loose.signal, dearest - axis, directions, overlaps);
            freed[axis / 2]++;
        }
        return loose;
    }

    private static void project(double[] signal, int start, double[][] directions, double[] overlaps) {
        for (int axis = 0; axis < directions.length; axis++) {
            double overlap = 0;
            for (int j = 0; j < directions.length; j++) {
                overlap += signal[start + j] * directions[axis][j];
            }
            overlaps[start + axis] = overlap;
        }
    }
}
