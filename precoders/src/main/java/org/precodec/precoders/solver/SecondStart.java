package org.precodec.precoders.solver;

import org.precodec.precoders.objective.Candidate;
import org.precodec.precoders.objective.WhitenedChannel;

/**
 * Another start for the worst sub-blocks of a frame, in which each user's dearest bits are given up.
 *
 * <p>Giving a bit up and guarding it are separate valleys of the objective. A descent from a start that guards every
 * bit often stays in that valley, where the large steps of the paper's solver jump out of it.
 *
 * @param bits how many received values each user gives up
 * @param share the share of a frame's sub-blocks that get this start, rounded up
 */
public record SecondStart(int bits, double share) {
    /** No second start. */
    public static final SecondStart NONE = new SecondStart(0, 0);

    int count(int subBlocks) {
        return bits == 0 ? 0 : (int) Math.ceil(share * subBlocks);
    }

    /**
     * Frees received values one by one, each time the one that saves the most power. The signal moves along the direction
     * u that changes that value alone, to its least norm, which saves (x·u)²/‖u‖².
     */
    void loosen(WhitenedChannel channel, Candidate block) {
        int width = 2 * block.thresholds.length;
        double[][] directions = channel.soleDirections();
        double[] signal = block.signal;
        double[] overlaps = new double[block.size()];
        for (int start = 0; start < overlaps.length; start += width) {
            project(signal, start, directions, overlaps);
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
                signal[dearest - axis + j] -= overlaps[dearest] * directions[axis][j];
            }
            project(signal, dearest - axis, directions, overlaps);
            freed[axis / 2]++;
        }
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
