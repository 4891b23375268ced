package org.precodec.kernels.codecs;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * How butterflies lie in lanes. Butterfly p leads from states p and p + 2^(m − 1) to states 2p and 2p + 1.
 *
 * <p>Its first successor is 2p in the lower half of the lanes, and 2p + 1 in the upper half. Then a shuffle of the first
 * successors, one of the second ones, and two blends put the new states in order.
 */
final class Butterflies {
    /** Eight lanes at most, in which 64 states fill eight registers. */
    static final VectorSpecies<Integer> SPECIES =
            IntVector.SPECIES_PREFERRED.length() > 8 ? IntVector.SPECIES_256 : IntVector.SPECIES_PREFERRED;

    static final int LANES = SPECIES.length();
    static final IntVector LANE_NUMBERS = IntVector.zero(SPECIES).addIndex(1);
    /** Lanes 0, L/2, 1, L/2 + 1 and so on. */
    static final VectorShuffle<Integer> LOWER_FIRST =
            VectorShuffle.fromOp(SPECIES, lane -> lane / 2 + lane % 2 * LANES / 2);
    /** Lanes L/2, 0, L/2 + 1, 1 and so on. */
    static final VectorShuffle<Integer> UPPER_FIRST =
            VectorShuffle.fromOp(SPECIES, lane -> lane / 2 + (1 - lane % 2) * LANES / 2);

    static final VectorMask<Integer> ODD_LANES = VectorMask.fromLong(SPECIES, 0xAA);

    private Butterflies() {}

    /** Returns, for each output and butterfly, all ones if the branch from p to its first successor emits a 1. */
    static int[] emissions(int outputs, int[] labels) {
        int half = labels.length / 4;
        int[] emissions = new int[outputs * half];
        for (int butterfly = 0; butterfly < half; butterfly++) {
            int label = labels[2 * butterfly + butterfly % LANES / (LANES / 2)];
            for (int output = 0; output < outputs; output++) {
                emissions[output * half + butterfly] = -((label >> output) & 1);
            }
        }
        return emissions;
    }

    /** Readies a row of metrics for a block: takes off state 0's, and puts each state's number in the low bits. */
    static void startBlock(int[] metrics, int row, int[] started) {
        int states = started.length;
        int reference = metrics[row] & -states;
        for (int state = 0; state != states; state += LANES) {
            IntVector.fromArray(SPECIES, metrics, row + state)
                    .and(-states)
                    .add(LANE_NUMBERS.add(state - reference))
                    .intoArray(started, state);
        }
    }
}
